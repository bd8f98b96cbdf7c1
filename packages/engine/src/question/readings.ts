import { isBlank, isList, NONE, sameId, toList, toText } from "../expression/values.ts";
import type { Item } from "../model/list.ts";
import type { Entries, Entry } from "../model/page.ts";
import type { Control } from "../model/question.ts";
import type { Slot, Value } from "../model/value.ts";
import { fit } from "../state/fit.ts";
import type { Memory } from "../state/memory.ts";
import type { Scope } from "../state/scope.ts";
import { choiceProblem, findOption } from "./choices.ts";
import { formatNumber } from "./numbers.ts";
import { type Ask, type Box, choosesOne, NO_SLOT, type Screen, takesNumber } from "./screen.ts";
import { readTyped } from "./typed.ts";

/** What stands in the open page's fields: first the draft, else what is remembered, else what logic assigned. */
export interface Entered {
  readonly draft: Entries;
  /** An id in here that is no longer on offer is dropped, where one that is only in the draft is refused. */
  readonly memory: Memory;
}

/** What one field or other-specify box holds. */
export interface Reading {
  readonly name: string;
  readonly slot: Slot;
  /** As the form shows it, without what does not apply; absent when nothing is entered. */
  readonly entry: Entry | undefined;
  /** Absent for the box of an option that is not chosen. */
  readonly value: Value;
  readonly problem: string | undefined;
}

export const NOT_OFFERED = "Please choose from the answers that are shown.";
const WRONG_SHAPE = "That answer could not be read. Please enter it again.";
const OTHER_BOX: Control = { type: "text", required: false };

function reading(name: string, slot: Slot, entry: Entry | undefined, value: Value, problem?: string): Reading {
  return { name, slot, entry, value, problem };
}

function isEmpty(entry: Value): boolean {
  return isBlank(entry) || (typeof entry === "string" && entry.trim() === "");
}

/** A value as it would be entered. */
export function entryFor(value: Value, { type }: Control, locale: string): Entry | undefined {
  if (value === undefined || value === null) return value;
  if (isList(value)) return value.map((id) => (typeof id === "number" ? id : toText(id)));
  if (typeof value !== "number") return toText(value);
  return type === "number" && !Number.isInteger(value) ? formatNumber(value, locale) : value;
}

function keptFor(name: string, slot: Slot, control: Control, scope: Scope, { memory }: Entered): Entry | undefined {
  const remembered = memory.get(name);
  if (remembered !== undefined || slot === NO_SLOT) return remembered;
  return entryFor(scope.read(slot), control, scope.survey.locale);
}

function missing({ row, field }: Ask): string {
  if (!row) return "Please answer this question.";
  return field.column === undefined ? "Please answer this row." : "Please answer this part of the row.";
}

function readChoice(ask: Ask, offered: readonly Item[], required: boolean, scope: Scope, entered: Entered): Reading {
  const { name, field } = ask;
  const { slot, control } = field;
  const drafted = entered.draft[name];
  const single = choosesOne(control);
  const kept = keptFor(name, slot, control, scope, entered);
  const given = drafted === undefined ? kept : drafted;
  const chosen = new Set<Item>();
  let problem: string | undefined;
  for (const id of toList(given)) {
    const item = findOption(offered, id);
    if (item) chosen.add(item);
    else if (!toList(kept).some((earlier) => sameId(earlier, id))) problem = NOT_OFFERED;
  }
  if (chosen.size > 0) problem ??= choiceProblem([...chosen], offered, control);
  else if (required) problem ??= missing(ask);
  const ids = [...chosen].map(({ id }) => id);
  const entry = single ? (ids[0] ?? null) : ids;
  const value = control.type === "checkbox" ? fit(scope.survey.variables[slot]!, ids) : entry;
  // An answer of which nothing is on offer any more counts as never given.
  const neverGiven = given === undefined || (ids.length === 0 && !isBlank(given));
  return reading(name, slot, neverGiven ? undefined : entry, value, problem);
}

function readText(
  name: string,
  slot: Slot,
  control: Control,
  ifMissing: string | undefined,
  scope: Scope,
  entered: Entered,
): Reading {
  const drafted = entered.draft[name];
  const given = drafted === undefined ? keptFor(name, slot, control, scope, entered) : drafted;
  const blank = takesNumber(control) ? null : "";
  if (isEmpty(given)) return reading(name, slot, isList(given) ? null : given, blank, ifMissing);
  if (typeof given !== "string" && typeof given !== "number") {
    return reading(name, slot, undefined, blank, drafted === undefined ? ifMissing : WRONG_SHAPE);
  }
  const { value, problem } = readTyped(given, control, scope.survey.locale);
  return reading(name, slot, given, value ?? blank, problem);
}

function readAsk(ask: Ask, required: boolean, scope: Scope, entered: Entered): Reading {
  const { name, field, offered } = ask;
  if (!offered) return readText(name, field.slot, field.control, required ? missing(ask) : undefined, scope, entered);
  // By far the commonest answer, and one that needs no more checks.
  const picked = choosesOne(field.control) ? findOption(offered, entered.draft[name]) : undefined;
  return picked ? reading(name, field.slot, picked.id, picked.id) : readChoice(ask, offered, required, scope, entered);
}

function readBox(
  { name, slot, option, asks }: Box,
  answers: ReadonlyMap<Ask, Reading>,
  scope: Scope,
  entered: Entered,
): Reading {
  const wanted = asks.some((ask) => {
    const { value } = answers.get(ask) ?? {};
    return option === undefined ? !isBlank(value) : toList(value).some((id) => sameId(id, option));
  });
  const read = readText(
    name,
    slot,
    OTHER_BOX,
    wanted ? "Please say what your other answer is." : undefined,
    scope,
    entered,
  );
  return wanted || option === undefined ? read : reading(name, slot, read.entry, undefined);
}

function readWithBoxes({ asks, boxes }: Screen, scope: Scope, entered: Entered): Reading[] {
  const unusedRows = new Set(
    boxes
      .filter(
        ({ name, slot, option }) =>
          option === undefined && isEmpty(readText(name, slot, OTHER_BOX, undefined, scope, entered).entry),
      )
      .flatMap((box) => box.asks),
  );
  const answers = new Map<Ask, Reading>();
  for (const ask of asks) {
    const { live, control } = ask.field;
    if (!live) answers.set(ask, readAsk(ask, control.required && !unusedRows.has(ask), scope, entered));
  }
  return asks.flatMap((ask) => [
    ...(answers.has(ask) ? [answers.get(ask)!] : NONE),
    ...boxes.filter((box) => box.asks.at(-1) === ask).map((box) => readBox(box, answers, scope, entered)),
  ]);
}

/** Reads and checks all that a respondent can enter on a screen. `reached` holds the values that logic assigned. */
export function readScreen(screen: Screen, reached: Scope, entered: Entered): Reading[] {
  if (screen.boxes.length > 0) return readWithBoxes(screen, reached, entered);
  const asks = screen.live ? screen.asks.filter(({ field }) => !field.live) : screen.asks;
  return asks.map((ask) => readAsk(ask, ask.field.control.required, reached, entered));
}

export function storeReadings(readings: readonly Reading[], scope: Scope): void {
  for (const { slot, value } of readings) if (slot !== NO_SLOT) scope.write(slot, value);
}
