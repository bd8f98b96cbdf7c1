import type { Text } from "@canvass/engine";

const MAX_LENGTH = 160;

function wordsOf(text: Text): string {
  const words = text.map((part) => {
    if (typeof part === "string") return part;
    if (part.kind === "markup") return wordsOf(part.children) || " ";
    return part.kind === "pipe" && part.value.kind === "literal" ? String(part.value.value ?? "") : "…";
  });
  return words.join("");
}

/** On one line, and without the control characters that XML cannot hold. */
export function tidy(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, " ").trim();
}

export function shorten(text: string, length: number): string {
  const characters = Array.from(text);
  if (characters.length <= length) return text;
  const kept = characters.slice(0, Math.max(0, length - 1)).join("");
  return `${kept.trimEnd()}…`;
}

/** The start of a text, with `…` for what differs between respondents. */
export function summaryOf(text: Text): string {
  return shorten(tidy(wordsOf(text)), MAX_LENGTH);
}
