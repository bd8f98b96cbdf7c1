import type { Interview, Value, Variable } from "@canvass/engine";
import type { DataRow } from "./protocol.ts";

function itemsOf(value: Value): readonly Value[] {
  return typeof value === "object" && value !== null ? value : [value];
}

function written(value: Value): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? value.map(written).join(", ") : String(value);
}

function labelsOf(interview: Interview, { options = [] }: Variable, value: Value): string {
  return itemsOf(value)
    .flatMap((id) => options.find((option) => String(option.id) === written(id)) ?? [])
    .map(({ text, span }) =>
      text.every((part) => typeof part === "string")
        ? text.join("").trim()
        : written(interview.evaluate({ kind: "words", text, span })),
    )
    .join(", ");
}

/** The record in the script's order, with what is entered on the open page. */
export function dataRows(interview: Interview): DataRow[] {
  const record = new Map(Object.entries(interview.record));
  const entered = new Map(Object.entries(interview.page?.entries ?? {}));
  const rows: DataRow[] = [];
  for (const variable of interview.survey.variables) {
    if (variable.internal) continue;
    const { name, span } = variable;
    const pending = written(entered.get(name)) !== "";
    const value = pending ? entered.get(name) : record.get(name);
    record.delete(name);
    if (value === undefined) continue;
    rows.push({ name, span, value: written(value), labels: labelsOf(interview, variable, value), pending });
  }
  for (const [name, value] of record) rows.push({ name, value: written(value), labels: "", pending: false });
  return rows;
}
