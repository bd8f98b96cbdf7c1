import {
  stepsOf,
  type Expression,
  type Interview,
  type Item,
  type Slot,
  type Value,
  type Variable,
} from "@canvass/engine";
import type { DataRow } from "./protocol.ts";

function itemsOf(value: Value): readonly Value[] {
  return typeof value === "object" && value !== null ? value : [value];
}

export function written(value: Value): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? value.map(written).join(", ") : String(value);
}

type Evaluate = (expression: Expression) => Value;

/** An item's words, with its pipes filled. */
export function textOf(evaluate: Evaluate, { text, span }: Item): string {
  const isPlain = text.every((part) => typeof part === "string");
  return (isPlain ? text.join("") : written(evaluate({ kind: "words", text, span }))).trim();
}

export function labelsOf(evaluate: Evaluate, { options = [] }: Variable, value: Value): string {
  return itemsOf(value)
    .flatMap((id) => options.find((option) => String(option.id) === written(id)) ?? [])
    .map((option) => textOf(evaluate, option))
    .join(", ");
}

/** The slots that `dvalue` recomputes as a page is filled in. */
function liveSlots({ survey, page }: Interview): ReadonlySet<Slot> {
  const fields = page?.live ? stepsOf(survey).flatMap((step) => (step.kind === "question" ? step.fields : [])) : [];
  return new Set(fields.filter((field) => field.live).map((field) => field.slot));
}

/** The record in the script's order, with what is entered on the open page and what follows from it. */
export function dataRows(interview: Interview): DataRow[] {
  const record = new Map(Object.entries(interview.record));
  const entered = new Map(Object.entries(interview.page?.entries ?? {}));
  const live = liveSlots(interview);
  const evaluate: Evaluate = (expression) => interview.evaluate(expression);
  const rows: DataRow[] = [];
  for (const [slot, variable] of interview.survey.variables.entries()) {
    if (variable.internal) continue;
    const { name, span } = variable;
    const draft = live.has(slot) ? evaluate({ kind: "variable", slot, span }) : entered.get(name);
    const pending = written(draft) !== "" && written(draft) !== written(record.get(name));
    const value = pending ? draft : record.get(name);
    record.delete(name);
    if (value === undefined) continue;
    rows.push({ name, span, value: written(value), labels: labelsOf(evaluate, variable, value), pending });
  }
  for (const [name, value] of record) rows.push({ name, value: written(value), labels: "", pending: false });
  return rows;
}
