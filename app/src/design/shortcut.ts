export const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** The modifiers and then the key of a shortcut in CodeMirror's notation, such as `Mod-Shift-p`, on this platform. */
export function partsOf(shortcut: string): string[] {
  const parts = shortcut.split(/-(?!$)/).map((part) => (part === "Mod" ? (IS_APPLE ? "Meta" : "Ctrl") : part));
  // On a Mac, Option with a letter or a digit types a character, such as `#` or `[`, so Control goes with it.
  return IS_APPLE && /^Alt-(Shift-)?.$/.test(shortcut) ? ["Ctrl", ...parts] : parts;
}
