import { Draws } from "../draws.ts";
import type { Text } from "../model/expression.ts";
import type { Order } from "../model/list.ts";
import type { Scope } from "../state/scope.ts";

/** Sorts the things that `movable` picks among their own places. The others stay where they are. */
export function rearrange<T>(
  things: readonly T[],
  movable: (thing: T, index: number) => boolean,
  sort: (things: T[]) => readonly T[],
): T[] {
  const moves = things.map(movable);
  const sorted = sort(things.filter((_, index) => moves[index]));
  let taken = 0;
  return things.map((thing, index) => (moves[index] ? sorted[taken++]! : thing));
}

export function alphabetically<T>(
  things: readonly T[],
  direction: "a-z" | "z-a",
  scope: Scope,
  textOf: (thing: T) => Text,
): T[] {
  const { collator } = scope.respondent.plan;
  const sign = direction === "a-z" ? 1 : -1;
  return things
    .map((thing) => ({ thing, words: scope.words(textOf(thing)) }))
    .sort((left, right) => sign * collator.compare(left.words, right.words))
    .map(({ thing }) => thing);
}

/** Puts things in the order that this respondent gets. */
export function permute<T>(things: readonly T[], order: Order, scope: Scope, textOf: (thing: T) => Text): T[] {
  const addAll = (parts: readonly Order[], result: T[]): T[] => {
    for (const part of parts) add(part, result);
    return result;
  };
  const add = (part: Order, result: T[]): T[] => {
    if (typeof part === "number") {
      if (part < things.length) result.push(things[part]!);
      return result;
    }
    switch (part.kind) {
      case "sequence":
        return addAll(part.parts, result);
      case "either":
        return addAll(new Draws(scope.seed, part.key).shuffled(part.parts).slice(0, 1), result);
      case "shuffle": {
        const shuffle = (parts: readonly Order[]): Order[] => new Draws(scope.seed, part.key).shuffled(parts);
        const { parts, fixed } = part;
        return addAll(fixed ? rearrange(parts, (_, index) => !fixed.includes(index), shuffle) : shuffle(parts), result);
      }
      case "a-z":
      case "z-a": {
        const runs = part.parts.map((inner) => add(inner, [])).filter((run) => run.length > 0);
        for (const run of alphabetically(runs, part.kind, scope, ([first]) => textOf(first!))) {
          for (const thing of run) result.push(thing);
        }
        return result;
      }
    }
  };
  return add(order, []);
}
