import { evaluate, holds } from "../expression/evaluate.ts";
import { idKey, NONE, toList, toNumber } from "../expression/values.ts";
import type { Axis } from "../model/expression.ts";
import type { Arrangement, Item, ItemList, Limit } from "../model/list.ts";
import type { Id } from "../model/value.ts";
import type { Scope } from "../state/scope.ts";
import { alphabetically, permute, rearrange } from "./order.ts";

/** A question's lists as they are shown, with their headers. */
export interface Lists extends Readonly<Record<Axis, readonly Item[]>> {
  /** The same before anything was dropped, for the questions that follow its order. */
  readonly arranged: Readonly<Record<Axis, readonly Item[]>>;
}

export function isMember(item: Item): boolean {
  return !item.header;
}

export function withoutHeaders(items: readonly Item[]): readonly Item[] {
  return items.every(isMember) ? items : items.filter(isMember);
}

export function withoutEmptyHeaders(items: readonly Item[]): readonly Item[] {
  if (items.every(isMember)) return items;
  const filled = new Set(items.filter(isMember).map((item) => item.collection));
  return items.filter((item) => isMember(item) || filled.has(item.id));
}

function ordered({ items, order }: ItemList, scope: Scope): readonly Item[] {
  return order === undefined ? items : permute(items, order, scope, (item) => item.text);
}

function withinCollections(
  items: readonly Item[],
  moves: (item: Item) => boolean,
  sort: (members: Item[]) => Item[],
): readonly Item[] {
  const collections = new Set<Id | undefined>(items.filter(isMember).map((item) => item.collection));
  let result = items;
  for (const collection of collections) {
    result = rearrange(result, (item) => isMember(item) && item.collection === collection && moves(item), sort);
  }
  return result;
}

/** Where each member goes: those that cannot move keep their places, then each takes the one it is given if that is free. */
function destinations(
  list: ItemList,
  items: readonly Item[],
  places: readonly number[],
  moves: (item: Item) => boolean,
): Map<Item, number> {
  const members = withoutHeaders(items);
  const seats = members.map((item) => (moves(item) ? undefined : item));
  const seated = new Set(seats);
  for (const [index, item] of withoutHeaders(list.items).entries()) {
    const seat = (places[index] ?? 0) - 1;
    if (!moves(item) || !(seat in seats) || seats[seat]) continue;
    seats[seat] = item;
    seated.add(item);
  }
  const standing = members.filter((item) => !seated.has(item));
  let taken = 0;
  return new Map(seats.map((item, seat) => [item ?? standing[taken++]!, seat]));
}

function underTheirHeaders(items: readonly Item[]): readonly Item[] {
  const headers = new Set<Id | undefined>(items.filter((item) => item.header).map((item) => item.id));
  if (headers.size === 0) return items;
  return items.flatMap((item) => {
    if (item.header) return [item, ...items.filter((member) => isMember(member) && member.collection === item.id)];
    return headers.has(item.collection) ? [] : [item];
  });
}

function following(
  { question, axis }: Extract<Arrangement, { kind: "follow" }>,
  items: readonly Item[],
  moves: (item: Item) => boolean,
  scope: Scope,
): readonly Item[] {
  const source = scope.respondent.plan.find(question)?.step;
  const list = source?.kind === "question" ? source[axis] : undefined;
  // A question that was not shown still has an order, so that all those that follow it agree.
  const model = scope.marks.get(question)?.lists?.arranged[axis] ?? (list ? ordered(list, scope) : NONE);
  const places = new Map(model.map((item, place) => [idKey(item.id), place]));
  const sort = (moved: Item[]): Item[] =>
    moved.sort((left, right) => places.get(idKey(left.id))! - places.get(idKey(right.id))!);
  const follows = (item: Item): boolean => moves(item) && places.has(idKey(item.id));
  if (items.some((item) => item.header && follows(item))) return underTheirHeaders(rearrange(items, follows, sort));
  return withinCollections(items, follows, sort);
}

function applyArrangement(
  list: ItemList,
  items: readonly Item[],
  arrangement: Arrangement,
  scope: Scope,
): readonly Item[] {
  const kept = new Set(arrangement.except?.map(idKey));
  const moves = (item: Item): boolean => !kept.has(idKey(item.id));
  switch (arrangement.kind) {
    case "a-z":
    case "z-a":
      return withinCollections(items, moves, (members) =>
        alphabetically(members, arrangement.kind, scope, (item) => item.text),
      );
    case "places": {
      const seats = destinations(list, items, toList(evaluate(arrangement.places, scope)).map(toNumber), moves);
      return withinCollections(items, moves, (members) =>
        members.sort((left, right) => seats.get(left)! - seats.get(right)!),
      );
    }
    case "follow":
      return following(arrangement, items, moves, scope);
  }
}

/** All of a list's items, in this respondent's order. */
export function arrange(list: ItemList | undefined, scope: Scope): readonly Item[] {
  if (!list) return NONE;
  let items = ordered(list, scope);
  for (const arrangement of list.arrangements ?? NONE) {
    if (holds(arrangement.condition, scope)) items = applyArrangement(list, items, arrangement, scope);
  }
  return items;
}

function applyLimit(items: readonly Item[], { end, count }: Limit, scope: Scope): readonly Item[] {
  const members = withoutHeaders(items);
  const most = Math.max(Math.floor(toNumber(evaluate(count, scope))), 0);
  const kept = new Set(end === "first" ? members.slice(0, most) : members.slice(Math.max(members.length - most, 0)));
  return items.filter((item) => item.header || kept.has(item));
}

export function isOffered(item: Item, scope: Scope): boolean {
  for (const condition of item.conditions) if (!holds(condition, scope)) return false;
  return true;
}

/** Those of the arranged items that are shown. */
export function sift(list: ItemList | undefined, arranged: readonly Item[], scope: Scope): readonly Item[] {
  if (!list) return NONE;
  let items: readonly Item[] = arranged.filter((item) => isOffered(item, scope));
  for (const limit of list.limits ?? NONE) if (holds(limit.condition, scope)) items = applyLimit(items, limit, scope);
  return withoutEmptyHeaders(items);
}
