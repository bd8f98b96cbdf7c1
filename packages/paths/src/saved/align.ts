import type { SavedPath, SeenItem } from "./path.ts";

/** An item at its place on a route. */
export interface Placed {
  readonly item: SeenItem;
  readonly page: number;
  /** Its place on the page. */
  readonly index: number;
  /** The last question before it. */
  readonly after: string;
}

/** Each item of the new route that the old one had, with its old self. */
export type Pairs = ReadonlyMap<Placed, Placed>;

export function placedIn({ pages }: SavedPath): Placed[] {
  let after = "";
  return pages.flatMap((items, page) =>
    items.map((item, index) => {
      const placed = { item, page, index, after };
      after = item.name || after;
      return placed;
    }),
  );
}

/** Questions go by name. Notes have none, so they go by their text, and failing that by their place. */
export function pairUp(before: readonly Placed[], now: readonly Placed[]): Pairs {
  const pairs = new Map<Placed, Placed>();
  const byName = ({ item }: Placed): string => item.name || ` ${item.text}`;
  const byPlace = ({ item, after }: Placed): string => item.name || ` ${after}`;
  for (const keyOf of [byName, byPlace]) {
    const taken = new Set(pairs.values());
    const free = new Map<string, Placed[]>();
    for (const old of before) {
      if (taken.has(old)) continue;
      const alike = free.get(keyOf(old)) ?? [];
      alike.push(old);
      free.set(keyOf(old), alike);
    }
    for (const placed of now) {
      const old = pairs.has(placed) ? undefined : free.get(keyOf(placed))?.shift();
      if (old) pairs.set(placed, old);
    }
  }
  return pairs;
}

/** The stretches of neighbours that pass a test. */
export function runsOf(route: readonly Placed[], test: (placed: Placed) => boolean): [Placed, ...Placed[]][] {
  const runs: [Placed, ...Placed[]][] = [];
  let run: [Placed, ...Placed[]] | undefined;
  for (const placed of route) {
    if (!test(placed)) run = undefined;
    else if (run) run.push(placed);
    else runs.push((run = [placed]));
  }
  return runs;
}
