import type { Axis, Expression, Item, Picture, Slot } from "@canvass/engine";
import type { Mutable } from "../draft.ts";
import { keyOf, not } from "../expressions.ts";
import { lowerCondition } from "../perl/piece.ts";
import type { Scope } from "../scope.ts";
import type { Host } from "../statements.ts";
import { checkImage } from "../text/images.ts";
import { choiceOf, plainOf } from "../values.ts";
import { entryConditions, entryText } from "./entry-text.ts";
import { boundValue, type Entry, entrySummary, isExclusive } from "./entry.ts";

const DISPLAYS: readonly Picture["display"][] = ["plain", "expandable", "scrolling"];

export function entryPicture(entry: Entry, scope: Scope): Picture | undefined {
  return boundValue(entry, "image", scope, (setting, inner) => {
    const written = plainOf(setting, inner);
    if (!written) return undefined;
    const display = boundValue(entry, "image style", scope, (style) => choiceOf(style, DISPLAYS, scope)) ?? "plain";
    return {
      source: checkImage(written, setting.value?.span ?? setting.span, scope),
      alt: entrySummary(entry),
      display,
    };
  });
}

/** The conditions that a row's own tags set, in a `start table`. */
function rowConditions({ tags = [] }: Entry, scope: Scope): Expression[] {
  return tags.flatMap((tag) => {
    if (!["showif", "condition", "skipif"].includes(tag.term.name)) return [];
    scope.draft.used.add(tag);
    const condition = lowerCondition(tag, scope);
    return !condition ? [] : tag.term.name === "skipif" ? not(condition) : condition;
  });
}

/** The slot that an item's conditions require it to have been chosen in: it is an answer carried forward from there. */
export function carriedFrom({ id, conditions }: Item): Slot | undefined {
  for (const condition of conditions) {
    if (condition.kind !== "chosen" || condition.source.kind !== "variable") continue;
    const [only, second] = condition.ids;
    const value = only?.kind === "literal" && !second ? only.value : undefined;
    if ((typeof value === "string" || typeof value === "number") && keyOf(value) === keyOf(id))
      return condition.source.slot;
  }
  return undefined;
}

export function lowerItem(
  entry: Entry,
  axis: Axis,
  host: Pick<Host, "statements">,
  chosen: NonNullable<Host["item"]>["chosen"],
  scope: Scope,
): Mutable<Item> {
  const conditions = entryConditions(entry, scope);
  if (entry.tags?.length) conditions.push(...rowConditions(entry, scope));
  const text = entryText(entry, scope, { statements: host.statements, item: { entry, conditions, axis, chosen } });
  const item: Mutable<Item> = { id: entry.id, text, span: entry.span, conditions };
  if (entry.header) item.header = true;
  if (entry.collection !== undefined) item.collection = entry.collection;
  if (entry.data) item.data = { ...entry.data };
  if (axis === "options" && isExclusive(entry, scope)) item.exclusive = true;
  if (entry.decorators.length === 0) return item;
  item.picture = entryPicture(entry, scope);
  item.description = boundValue(entry, "desc", scope, plainOf);
  if (entry.decorators.some(({ setting }) => setting.term.name === "autoother"))
    item.placeholder = boundValue(entry, "placeholder", scope, plainOf);
  return item;
}
