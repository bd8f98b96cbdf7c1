import type { Expression, Id, Item, ItemList, Question, Survey, Value } from "@canvass/engine";
import { catalogueOf, labelOf, sameId } from "../catalogue.ts";
import { code, label, type Phrase, say } from "./phrase.ts";

export function itemPhrase(items: readonly Item[] | undefined, id: unknown): Phrase {
  const item = items?.find((one) => sameId(id, one.id));
  return item ? label(labelOf(item)) : code(String(id));
}

/** `Q3`, or `Q3 for Tea`. */
export function placePhrase(question: Question | undefined, row?: Id, column?: Id): Phrase {
  if (!question) return say`a question`;
  const along = (list: ItemList | undefined, id: Id | undefined, word: string): Phrase =>
    id === undefined ? [] : say` ${word} ${itemPhrase((list ?? question.options)?.items, id)}`;
  return say`${code(question.name.replace(/^Q(?=PQ\d)/, ""))}${along(question.rows, row, "for")}${along(question.columns, column, "under")}`;
}

/** Where a variable's value comes from: its question, or else its own name. */
export function slotPlace(survey: Survey, slot: number): Phrase {
  const owner = catalogueOf(survey).bySlot.get(slot);
  if (owner) return placePhrase(owner.question, owner.field.row, owner.field.column);
  const variable = survey.variables[slot];
  return variable && !variable.internal ? code(variable.name) : say`its result`;
}

export function slotPhrase(survey: Survey, slot: number): Phrase {
  const { bySlot, byStep } = catalogueOf(survey);
  const owner = bySlot.get(slot);
  if (owner) return owner.question.hidden ? slotPlace(survey, slot) : say`the answer to ${slotPlace(survey, slot)}`;
  for (const field of byStep.get(survey.variables[slot]?.question ?? -1)?.fields ?? []) {
    const other = field.others?.find((one) => one.slot === slot);
    if (!other) continue;
    const option = itemPhrase(survey.variables[field.slot]?.options, other.option);
    return say`what was typed for ${option} at ${slotPlace(survey, field.slot)}`;
  }
  return slotPlace(survey, slot);
}

/** The options of the choice that an expression reads as it stands. */
export function optionsOf(survey: Survey, expression: Expression): readonly Item[] | undefined {
  return expression.kind === "variable" ? survey.variables[expression.slot]?.options : undefined;
}

export function flatValues(value: Value): Value[] {
  return typeof value === "object" && value !== null ? value.flatMap(flatValues) : [value];
}

/** The values of literals, with lists spread; `undefined` when any is worked out. */
export function writtenValues(expressions: readonly Expression[]): Value[] | undefined {
  const values: Value[] = [];
  for (const expression of expressions) {
    const inner = expression.kind === "list" ? writtenValues(expression.items) : undefined;
    if (expression.kind === "literal") values.push(...flatValues(expression.value));
    else if (inner) values.push(...inner);
    else return undefined;
  }
  return values;
}
