import type { SeenItem } from "./path.ts";

const MOST_NAMED = 4;
const NOTE_LENGTH = 30;

export function titleOf({ name, text }: SeenItem): string {
  if (name) return `\`${name}\``;
  const letters = Array.from(text);
  return `the note "${letters.slice(0, NOTE_LENGTH).join("")}${letters.length > NOTE_LENGTH ? "…" : ""}"`;
}

/** As in "`Q1` is" and "`Q1`, `Q2`, `Q3` and 9 more are". */
export function theseAre(titles: readonly string[]): string {
  const all = [...new Set(titles)];
  if (all.length === 1) return `${all[0]} is`;
  const named = all.slice(0, Math.min(all.length, MOST_NAMED) - 1);
  return `${named.join(", ")} and ${all.length > MOST_NAMED ? `${all.length - named.length} more` : all.at(-1)} are`;
}
