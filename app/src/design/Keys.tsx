import type { ReactNode } from "react";
import { IS_APPLE, partsOf } from "./shortcut.ts";

const KEY_NAMES: Readonly<Record<string, string>> = {
  ...(IS_APPLE && { Meta: "⌘", Alt: "⌥", Shift: "⇧", Ctrl: "⌃" }),
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
};

/** A shortcut, drawn as this platform's keys. */
export function Keys({ shortcut }: { readonly shortcut: string }): ReactNode {
  return (
    <span className="keys">
      {partsOf(shortcut).map((part) => (
        <kbd key={part}>{KEY_NAMES[part] ?? (part.length === 1 ? part.toUpperCase() : part)}</kbd>
      ))}
    </span>
  );
}
