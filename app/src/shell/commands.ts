import { create } from "zustand";
import { IS_APPLE, partsOf } from "../design/shortcut.ts";

export interface Command {
  readonly id: string;
  readonly title: string;
  /** Its heading in the list of shortcuts. */
  readonly group: string;
  /** In CodeMirror's notation: `Mod-Shift-p`, `Alt-r`, `F8`. */
  readonly shortcut?: string;
  /** Left out for keys that their own component handles, which are then only listed. */
  readonly run?: () => void;
}

export const useCommands = create<readonly Command[]>(() => []);

/** Adds commands to the one table. Returns what takes them out again, so it suits an effect. */
export function registerCommands(commands: readonly Command[]): () => void {
  const ids = new Set(commands.map((command) => command.id));
  useCommands.setState((all) => [...all.filter((command) => !ids.has(command.id)), ...commands], true);
  return () => useCommands.setState((all) => all.filter((command) => !commands.includes(command)), true);
}

function matches(shortcut: string, event: KeyboardEvent): boolean {
  const parts = partsOf(shortcut);
  const key = parts.pop()?.toLowerCase();
  const held = { Ctrl: event.ctrlKey, Meta: event.metaKey, Alt: event.altKey, Shift: event.shiftKey };
  if (Object.entries(held).some(([modifier, down]) => parts.includes(modifier) !== down)) return false;
  // Option and Shift change the character that a key gives, so then its place on the keyboard decides.
  const changed = (event.altKey || event.shiftKey) && !/^[a-z]$/i.test(event.key);
  return event.key.toLowerCase() === key || (changed && event.code.replace(/^(Key|Digit)/, "").toLowerCase() === key);
}

/** Runs the command for a key that nothing nearer to the focus has used. */
export function runShortcut(event: KeyboardEvent): void {
  const typing = !IS_APPLE && event.getModifierState("AltGraph");
  if (event.defaultPrevented || typing || document.querySelector("dialog[open]")) return;
  const command = useCommands.getState().find(({ shortcut, run }) => run && shortcut && matches(shortcut, event));
  if (!command) return;
  event.preventDefault();
  command.run?.();
}
