import { cached } from "../cached.ts";
import type { Item } from "../model/list.ts";
import type { Sheet } from "../model/survey.ts";
import type { Slot, Value } from "../model/value.ts";
import type { Context } from "./context.ts";
import { idKey, isBlank, oxfordJoin, toList, toText } from "./values.ts";

const TEXT_SUFFIX = /_text$/i;

/** Where each item that can be chosen stands in a list, by `idKey`. */
export const indexesById = cached(
  (items: readonly Item[]): ReadonlyMap<string, number> =>
    new Map(items.flatMap((item, index) => (item.header ? [] : [[idKey(item.id), index] as const]))),
);

export function labelsOf(slot: Slot, context: Context): readonly Value[] {
  const held = toList(context.read(slot));
  const { options, others } = context.survey.variables[slot] ?? {};
  if (!options) return held;
  const indexes = indexesById(options);
  return held.map((id) => {
    const option = options[indexes.get(idKey(id)) ?? -1];
    if (!option) return toText(id);
    const other = others?.find((candidate) => candidate.option === option.id);
    const typed = other && context.read(other.slot);
    return isBlank(typed) ? context.words(option.text) : toText(typed);
  });
}

export function valueNamed(name: string, context: Context): Value {
  const slot = context.slotNamed(name);
  if (slot !== undefined) return context.read(slot);
  const labelled = TEXT_SUFFIX.test(name) ? context.slotNamed(name.replace(TEXT_SUFFIX, "")) : undefined;
  return labelled === undefined ? undefined : oxfordJoin(labelsOf(labelled, context), "and");
}

interface SheetIndex {
  readonly columns: ReadonlyMap<string, number>;
  readonly rows: ReadonlyMap<string, readonly string[]>;
}

const indexOfSheet = cached((sheet: Sheet): SheetIndex => {
  // Reversed, so that the first of two with one name wins.
  const columns = new Map(sheet.columns.map((name, index) => [idKey(name), index] as const).toReversed());
  const idColumn = columns.get("id") ?? 0;
  return { columns, rows: new Map(sheet.rows.map((row) => [idKey(row[idColumn]), row] as const).toReversed()) };
});

export function cellOf(sheet: Sheet | undefined, row: Value, column: Value): Value {
  if (!sheet) return undefined;
  const { columns, rows } = indexOfSheet(sheet);
  return rows.get(idKey(row))?.[columns.get(idKey(column)) ?? -1];
}
