import { useState, type ComponentProps, type ReactNode } from "react";
import { notify } from "../shell/notices.ts";

interface DraftInputProps extends Omit<ComponentProps<"input">, "value"> {
  readonly value: string;
  /** What is wrong with a text, if anything. */
  readonly problemOf?: (text: string) => string | undefined;
  readonly onCommit: (text: string) => void;
}

/** A box whose text takes effect on Enter or on leaving it. Escape puts the old value back. */
export function DraftInput({ value, problemOf, onCommit, ...rest }: DraftInputProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const problem = draft === undefined ? undefined : problemOf?.(draft);

  function commit(): void {
    if (problem !== undefined) notify(problem);
    else if (draft !== undefined && draft !== value) onCommit(draft);
    setDraft(undefined);
  }

  return (
    <input
      {...rest}
      autoComplete="off"
      spellCheck={false}
      value={draft ?? value}
      aria-invalid={problem !== undefined}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === "Enter") commit();
        if (event.key === "Escape") setDraft(undefined);
      }}
    />
  );
}
