/** Past this many, the values are hardly categories, and their order of appearance will do. */
const MAX_ORDERED = 2000;

/**
 * The numbers below `count` in an order that every list agrees with, and otherwise ascending.
 * There is none when the lists contradict each other, as rankings do.
 */
export function commonOrder(count: number, lists: readonly (readonly number[] | undefined)[]): number[] | undefined {
  if (count > MAX_ORDERED) return Array.from({ length: count }, (_, at) => at);
  const before = Array.from({ length: count }, () => new Set<number>());
  for (const list of lists) {
    list?.forEach((item, at) => at > 0 && list.indexOf(item) === at && before[item]!.add(list[at - 1]!));
  }
  const order = new Set<number>();
  const entered = new Set<number>();
  const place = (item: number): boolean => {
    if (entered.has(item)) return order.has(item);
    entered.add(item);
    return [...before[item]!].every(place) && Boolean(order.add(item));
  };
  return before.every((_, item) => place(item)) ? [...order] : undefined;
}
