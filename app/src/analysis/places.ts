import type { OutlineEntry } from "@canvass/language";

/** The index of the innermost entry that holds an offset, or -1. The outline is in source order. */
export function entryAt(outline: readonly OutlineEntry[], offset: number): number {
  let low = 0;
  let high = outline.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((outline[middle]?.span.from ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  for (let index = low - 1; index >= 0; index--) {
    const entry = outline[index];
    if (entry && offset <= entry.span.to) return index;
    if (entry?.depth === 0) break;
  }
  return -1;
}

/** Whether respondents come to it, as they do not to a list or a class. */
export function isOnRoute({ kind }: OutlineEntry): boolean {
  return kind === "question" || kind === "variable" || kind === "group" || kind === "label";
}
