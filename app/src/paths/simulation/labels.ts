import { stepsOf, type Text } from "@canvass/engine";
import type { Compilation } from "@canvass/language";
import { entryAt } from "../../analysis/places.ts";

function wordsOf(text: Text): string {
  return text
    .map((part) => {
      if (typeof part === "string") return part;
      return part.kind === "markup" ? wordsOf(part.children) : "…";
    })
    .join("");
}

/** The words that a report leaves out. A question's key is its step; an item's is as in `12 options 3`. */
export function labelsOf({ survey, outline }: Compilation): Map<string, string> {
  const labels = new Map<string, string>();
  for (const step of stepsOf(survey)) {
    if (step.kind !== "question") continue;
    labels.set(String(step.id), outline[entryAt(outline, step.span.from)]?.summary ?? "");
    for (const axis of ["options", "rows", "columns"] as const) {
      for (const { id, text } of step[axis]?.items ?? []) labels.set(`${step.id} ${axis} ${id}`, wordsOf(text));
    }
  }
  return labels;
}
