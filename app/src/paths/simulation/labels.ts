import { stepsOf, type Survey } from "@canvass/engine";
import { summaryOf } from "../summary.ts";

/** The words that a report leaves out. A question's key is its step; an item's is as in `12 options 3`. */
export function labelsOf(survey: Survey): Map<string, string> {
  const labels = new Map<string, string>();
  for (const step of stepsOf(survey)) {
    if (step.kind !== "question") continue;
    labels.set(String(step.id), summaryOf(step.text));
    for (const axis of ["options", "rows", "columns"] as const) {
      for (const { id, text } of step[axis]?.items ?? []) labels.set(`${step.id} ${axis} ${id}`, summaryOf(text));
    }
  }
  return labels;
}
