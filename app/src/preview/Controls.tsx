import {
  Dices,
  FastForward,
  Link,
  LocateFixed,
  Monitor,
  RotateCcw,
  Smartphone,
  WandSparkles,
  type LucideIcon,
} from "lucide-react";
import { useId, type ReactNode } from "react";
import { IconButton, Segmented } from "../design/index.ts";
import type { Command } from "../shell/commands.ts";
import { setParameters, setSeed } from "./actions.ts";
import { COMMANDS } from "./commands.ts";
import { DraftInput } from "./DraftInput.tsx";
import { readParameters, writeParameters } from "./link.ts";
import { usePreview } from "./store.ts";

const WIDTHS = [
  { value: "desktop", label: "Desktop width", icon: Monitor },
  { value: "phone", label: "Phone width", icon: Smartphone },
] as const;

interface CommandButtonProps {
  readonly command: Command;
  readonly icon: LucideIcon;
  readonly disabled?: boolean;
}

function CommandButton({ command, ...rest }: CommandButtonProps): ReactNode {
  return <IconButton label={command.title} shortcut={command.shortcut} onClick={command.run} {...rest} />;
}

function seedProblem(text: string): string | undefined {
  return /^\s*-?\d{1,15}\s*$/.test(text) ? undefined : "A seed is a whole number of up to 15 digits, such as 42.";
}

/** The tester's controls, above the form. */
export function Controls(): ReactNode {
  const id = useId();
  const width = usePreview((state) => state.width);
  const isOpen = usePreview((state) => state.screen?.kind === "page");
  const seeking = usePreview((state) => state.seeking);
  const seed = usePreview((state) => state.respondent.interview.seed);
  const parameters = usePreview((state) => writeParameters(state.respondent.interview.parameters));
  return (
    <>
      <div className="panel-header">
        <h2 className="panel-title">Preview</h2>
        {seeking && <span className="preview-seeking muted truncate">Finding answers…</span>}
        <div className="panel-actions">
          <CommandButton command={COMMANDS.fromCursor} icon={LocateFixed} />
          <CommandButton command={COMMANDS.fillPage} icon={WandSparkles} disabled={!isOpen} />
          <CommandButton command={COMMANDS.fillToEnd} icon={FastForward} disabled={!isOpen} />
          <CommandButton command={COMMANDS.restart} icon={RotateCcw} />
          <Segmented
            label="Width"
            options={WIDTHS}
            value={width}
            onChange={(to) => usePreview.setState({ width: to })}
          />
        </div>
      </div>
      <div className="preview-link">
        <label className="preview-field preview-parameters" htmlFor={`${id}-link`}>
          <Link size={13} />
          <DraftInput
            id={`${id}-link`}
            aria-label="Link parameters"
            placeholder="Link parameters: gender=f&age=30"
            value={parameters}
            onCommit={(text) => setParameters(readParameters(text))}
          />
        </label>
        <label className="preview-field preview-seed" htmlFor={`${id}-seed`}>
          Seed
          <DraftInput
            id={`${id}-seed`}
            inputMode="numeric"
            value={String(seed)}
            problemOf={seedProblem}
            onCommit={(text) => setSeed(Number(text))}
          />
        </label>
        <CommandButton command={COMMANDS.newSeed} icon={Dices} />
      </div>
    </>
  );
}
