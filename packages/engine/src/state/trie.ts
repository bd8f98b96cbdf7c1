const BITS = 4;
const WIDTH = 1 << BITS;
const MASK = WIDTH - 1;

type Branch = readonly unknown[];

const EMPTY_BRANCH: Branch = Array.from({ length: WIDTH });

function withValue(branch: Branch, shift: number, index: number, value: unknown): Branch {
  const copy = branch.slice();
  const place = (index >>> shift) & MASK;
  copy[place] = shift === 0 ? value : withValue((copy[place] ?? EMPTY_BRANCH) as Branch, shift - BITS, index, value);
  return copy;
}

/** A sparse array of fixed size that is never changed. A write copies one short path and shares the rest. */
export class Trie<T> {
  readonly #root: Branch;
  readonly #shift: number;

  private constructor(root: Branch, shift: number) {
    this.#root = root;
    this.#shift = shift;
  }

  static ofSize<T>(size: number): Trie<T> {
    let shift = 0;
    while (WIDTH * 2 ** shift < size) shift += BITS;
    return new Trie(EMPTY_BRANCH, shift);
  }

  get(index: number): T | undefined {
    let branch = this.#root;
    for (let shift = this.#shift; shift > 0; shift -= BITS) {
      const child = branch[(index >>> shift) & MASK];
      if (child === undefined) return undefined;
      branch = child as Branch;
    }
    return branch[index & MASK] as T | undefined;
  }

  with(index: number, value: T | undefined): Trie<T> {
    return new Trie(withValue(this.#root, this.#shift, index, value), this.#shift);
  }

  /** Visits the values that are set, by rising index. */
  forEach(visit: (value: T, index: number) => void): void {
    const descend = (branch: Branch, shift: number, base: number): void => {
      for (let place = 0; place < WIDTH; place++) {
        const child = branch[place];
        if (child === undefined) continue;
        if (shift === 0) visit(child as T, base + place);
        else descend(child as Branch, shift - BITS, base + (place << shift));
      }
    };
    descend(this.#root, this.#shift, 0);
  }
}
