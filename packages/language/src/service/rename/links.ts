import { type Expression, type Id, type Item, operandsOf, type Survey } from "@canvass/engine";
import type { Compilation } from "../../compilation.ts";
import { catalogueOf, sameId } from "../catalogue.ts";
import { itemListsOf } from "../names.ts";

/** The items with this id that an expression asks about: options that it tests, and rows and columns that it reads. */
function itemsRead(survey: Survey, expression: Expression, id: Id): Item[] {
  const inner = operandsOf(expression).flatMap((operand) => itemsRead(survey, operand, id));
  if (expression.kind !== "variable") return inner;
  const { question, field } = catalogueOf(survey).bySlot.get(expression.slot) ?? {};
  return [
    ...(survey.variables[expression.slot]?.options ?? []),
    ...(sameId(field?.row, id) ? (question?.rows?.items ?? []) : []),
    ...(sameId(field?.column, id) ? (question?.columns?.items ?? []) : []),
  ].filter((item) => sameId(item.id, id));
}

/**
 * The declarations of the items that are matched with this one by their id: through a mask, an `[id]`,
 * an `orderfrom`, or a reference that spans several questions. Its own is among them.
 */
export function matchedItems({ survey, mentions }: Compilation, declaration: number, id: Id): Set<number> {
  const withId = (items: readonly Item[] = []): Item[] => items.filter((item) => sameId(item.id, id));
  const declared = (items: readonly Item[]): number[] => items.map(({ span }) => span.from);
  const { questions, byStep } = catalogueOf(survey);
  const byConditions = withId(itemListsOf(survey).flat()).map((item) =>
    declared([item, ...item.conditions.flatMap((condition) => itemsRead(survey, condition, id))]),
  );
  const byOrder = questions
    .flatMap(({ options, rows, columns }) => [options, rows, columns])
    .flatMap((list) =>
      (list?.arrangements ?? []).flatMap((order) =>
        order.kind === "follow"
          ? [declared([...withId(list?.items), ...withId(byStep.get(order.question)?.[order.axis]?.items)])]
          : [],
      ),
    );
  const bySpan = new Map<number, number[]>();
  for (const { kind, implied, span, declaration: one } of mentions) {
    if (kind === "item" && !implied) bySpan.set(span.from, [...(bySpan.get(span.from) ?? []), one]);
  }
  const links = [...byConditions, ...byOrder, ...bySpan.values()].filter((link) => link.length > 1);
  const matched = new Set([declaration]);
  for (const one of matched) {
    for (const link of links) if (link.includes(one)) for (const other of link) matched.add(other);
  }
  return matched;
}
