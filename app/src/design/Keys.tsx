import type { ReactNode } from "react";

export const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

const KEY_NAMES: Readonly<Record<string, string>> = {
  ...(IS_APPLE ? { Mod: "⌘", Alt: "⌥", Shift: "⇧", Ctrl: "⌃" } : { Mod: "Ctrl" }),
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
};

/** The modifiers and then the key of a shortcut in CodeMirror's notation, such as `Mod-Shift-p`. */
export function partsOf(shortcut: string): string[] {
  return shortcut.split(/-(?!$)/);
}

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
