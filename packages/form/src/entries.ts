import type { Entries, Entry, FieldView, Id, ItemView, Page, QuestionView } from "@canvass/engine";

export function idsOf(entry: Entry | undefined): readonly Id[] {
  if (entry == null || entry === "") return [];
  return typeof entry === "object" ? entry : [entry];
}

export function textOf(entry: Entry | undefined): string {
  return entry == null || typeof entry === "object" ? "" : String(entry);
}

/** The options that can be chosen in a field: no headers, and none that a cell replaced. */
export function offerOf(question: QuestionView, field: FieldView): readonly ItemView[] {
  const replaced = question.cells.filter(
    (cell) => cell.row === field.row && (cell.column === undefined || cell.column === field.column),
  );
  return (field.options ?? question.options).filter(
    (option) => !option.header && !replaced.some((cell) => cell.option === option.id),
  );
}

/** The names of all that can be entered in a question. */
export function namesOf(question: QuestionView): string[] {
  return [
    ...question.fields.flatMap((field) => [field.name, ...(field.others ?? []).map((other) => other.name)]),
    ...question.rows.flatMap((row) => row.other ?? []),
  ];
}

/** An entry as its field can hold it now, since the type or the options may have changed after it was made. */
function fit(question: QuestionView, field: FieldView, entry: Entry): Entry {
  const offered = (): Id[] => {
    const offer = new Map(offerOf(question, field).map(({ id }) => [String(id), id]));
    return idsOf(entry).flatMap((id) => offer.get(String(id)) ?? []);
  };
  switch (field.type) {
    case "radio":
    case "pulldown":
    case "autocomplete":
      return offered()[0] ?? null;
    case "checkbox":
    case "rank":
    case "side by side":
      return offered();
    default:
      return typeof entry === "object" ? null : entry;
  }
}

/** The page's entries under the respondent's newer `edits`: those that the form shows, and those that it hands on. */
export function mergeEntries(page: Page, edits: Entries): { shown: Entries; entered: Entries } {
  const entered: Record<string, Entry> = {};
  const fixed: Record<string, Entry> = {};
  const all = { ...page.entries, ...edits };
  for (const question of page.items) {
    if (question.kind !== "question") continue;
    const fields = new Map(question.fields.map((field) => [field.name, field]));
    for (const name of namesOf(question)) {
      const field = fields.get(name);
      const entry = all[name];
      if (field?.readOnly) fixed[name] = fit(question, field, page.entries[name] ?? null);
      else if (entry !== undefined) entered[name] = field ? fit(question, field, entry) : entry;
    }
  }
  return { shown: { ...entered, ...fixed }, entered };
}
