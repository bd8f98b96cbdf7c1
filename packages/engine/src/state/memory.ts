import { hashText } from "../draws.ts";
import type { Entries, Entry } from "../model/page.ts";
import { Trie } from "./trie.ts";

const BUCKETS = 4096;

type Pair = readonly [name: string, entry: Entry];

function bucketOf(name: string): number {
  return hashText(name, 0) & (BUCKETS - 1);
}

/** Entries that are not on the route, by name. It is never changed, and a write costs the same however full it is. */
export class Memory {
  static readonly empty = new Memory(Trie.ofSize(BUCKETS));

  readonly #buckets: Trie<readonly Pair[]>;

  private constructor(buckets: Trie<readonly Pair[]>) {
    this.#buckets = buckets;
  }

  get(name: string): Entry | undefined {
    if (this === Memory.empty) return undefined;
    return this.#buckets.get(bucketOf(name))?.find((pair) => pair[0] === name)?.[1];
  }

  /** Without an entry, it forgets the name. */
  with(name: string, entry: Entry | undefined): Memory {
    if (this.get(name) === entry) return this;
    const bucket = bucketOf(name);
    const pairs = this.#buckets.get(bucket)?.filter((pair) => pair[0] !== name) ?? [];
    if (entry !== undefined) pairs.push([name, entry]);
    return new Memory(this.#buckets.with(bucket, pairs));
  }

  withAll(entries: Entries): Memory {
    return Object.entries(entries).reduce<Memory>((memory, [name, entry]) => memory.with(name, entry), this);
  }

  toEntries(): Entries {
    const pairs: Pair[] = [];
    this.#buckets.forEach((bucket) => pairs.push(...bucket));
    return Object.fromEntries(pairs.toSorted(([left], [right]) => (left < right ? -1 : 1)));
  }
}
