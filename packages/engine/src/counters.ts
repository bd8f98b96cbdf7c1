import type { Counters } from "./model/interview.ts";

/** Counts held in memory, for the preview and for simulations. */
export interface MemoryCounters extends Counters {
  set(key: string, count: number): void;
  /** Counts one more respondent under each key, as in an ended interview's `claims`. */
  add(keys: Iterable<string>): void;
  snapshot(): Record<string, number>;
}

export function createCounters(initial: Readonly<Record<string, number>> = {}): MemoryCounters {
  const counts = new Map(Object.entries(initial));
  return {
    count: (key) => counts.get(key) ?? 0,
    set(key, count) {
      counts.set(key, count);
    },
    add(keys) {
      for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
    },
    snapshot: () => Object.fromEntries(counts),
  };
}
