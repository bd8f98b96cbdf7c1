import type { ReactNode } from "react";
import { Dialog, Keys } from "../design/index.ts";
import { useCommands } from "./commands.ts";
import { showDialog } from "./dialogs.tsx";

function ShortcutsDialog({ close }: { readonly close: () => void }): ReactNode {
  const commands = useCommands().filter((command) => command.shortcut);
  const groups = [...new Set(commands.map((command) => command.group))].sort();
  return (
    <Dialog title="Keyboard shortcuts" onClose={close} wide>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard has to be able to scroll it */}
      <div className="shortcuts" tabIndex={0}>
        {groups.map((group) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {commands
                .filter((command) => command.group === group)
                .map(({ id, title, shortcut = "" }) => (
                  <div key={id}>
                    <dt>{title}</dt>
                    <dd>
                      <Keys shortcut={shortcut} />
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}

export function showShortcuts(): void {
  showDialog((close) => <ShortcutsDialog close={close} />);
}
