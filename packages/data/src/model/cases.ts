import {
  NULL_CODE,
  type Case,
  type CaseValue,
  type CategoricalColumn,
  type LeafColumn,
  type Level,
  type LoopColumn,
} from "./column.ts";
import { formatDate } from "./dates.ts";
import type { Category } from "./field.ts";

export function categoriesAt({ field, starts, members }: CategoricalColumn, code: number): Category[] {
  const chosen: Category[] = [];
  for (let at = starts[code]!; at < starts[code + 1]!; at++) chosen.push(field.categories[members[at]!]!);
  return chosen;
}

/** What a code means, as in a case. */
export function valueOfCode(column: LeafColumn, code: number): string[] | string | number | boolean | undefined {
  if (code === NULL_CODE) return undefined;
  if (column.kind === "text") return column.texts[code];
  if (column.kind === "categorical") return categoriesAt(column, code).map(({ name }) => name);
  const value = column.values[code]!;
  if (column.field.kind === "date") return formatDate(value, column.field.part);
  return column.field.kind === "boolean" ? value !== 0 : value;
}

/** One record as a fresh object, without its Nulls. A gap in a numeric loop is `{}`. */
export function caseAt(level: Level, record: number): Case {
  const entries: [string, CaseValue][] = [];
  for (const column of level.columns) {
    const value = column.kind === "loop" ? loopAt(column, record) : valueOfCode(column, column.codes[record]!);
    if (value !== undefined) entries.push([column.field.name, value]);
  }
  return Object.fromEntries(entries);
}

function loopAt(loop: LoopColumn, parent: number): CaseValue {
  const [start, end] = [loop.offsets[parent]!, loop.offsets[parent + 1]!];
  if (start === end) return undefined;
  const records = Array.from(loop.iterations.subarray(start, end), (at, i) => [at, caseAt(loop, start + i)] as const);
  const { iterations } = loop.field;
  if (iterations) return Object.fromEntries(records.map(([at, record]) => [iterations[at]!.name, record]));
  const numbered = new Map(records);
  return Array.from({ length: loop.iterations[end - 1]! + 1 }, (_, at) => numbered.get(at) ?? {});
}

export function* casesOf(level: Level): Generator<Case> {
  for (let record = 0; record < level.count; record++) yield caseAt(level, record);
}
