const BITS = 4;
const WIDTH = 1 << BITS;
const MASK = WIDTH - 1;

type Branch = readonly unknown[];

const EMPTY_BRANCH: Branch = Array.from({ length: WIDTH });

function withLeaf(branch: Branch, shift: number, leafIndex: number, leaf: Branch): Branch {
  const copy = branch.slice();
  const place = (leafIndex >>> shift) & MASK;
  copy[place] = shift === 0 ? leaf : withLeaf((copy[place] ?? EMPTY_BRANCH) as Branch, shift - BITS, leafIndex, leaf);
  return copy;
}

function leafIn(root: Branch, rootShift: number, leafIndex: number): Branch {
  let branch = root;
  for (let shift = rootShift; shift >= 0; shift -= BITS) {
    const child = branch[(leafIndex >>> shift) & MASK];
    if (child === undefined) return EMPTY_BRANCH;
    branch = child as Branch;
  }
  return branch;
}

/**
 * A sparse array of fixed size that is never changed. A write copies one short path and shares the rest.
 * An interview mostly writes next to where it last did, so that leaf is kept out of the tree until it moves on.
 */
export class Trie<T> {
  readonly #root: Branch;
  readonly #shift: number;
  readonly #leafIndex: number;
  readonly #leaf: Branch;

  private constructor(root: Branch, shift: number, leafIndex: number, leaf: Branch) {
    this.#root = root;
    this.#shift = shift;
    this.#leafIndex = leafIndex;
    this.#leaf = leaf;
  }

  static ofSize<T>(size: number): Trie<T> {
    let shift = 0;
    while (WIDTH * WIDTH * 2 ** shift < size) shift += BITS;
    return new Trie(EMPTY_BRANCH, shift, 0, EMPTY_BRANCH);
  }

  get(index: number): T | undefined {
    return this.#leafAt(index >>> BITS)[index & MASK] as T | undefined;
  }

  with(index: number, value: T | undefined): Trie<T> {
    const leafIndex = index >>> BITS;
    const leaf = this.#leafAt(leafIndex).slice();
    leaf[index & MASK] = value;
    return new Trie(leafIndex === this.#leafIndex ? this.#root : this.#whole(), this.#shift, leafIndex, leaf);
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
    descend(this.#whole(), this.#shift + BITS, 0);
  }

  #leafAt(leafIndex: number): Branch {
    return leafIndex === this.#leafIndex ? this.#leaf : leafIn(this.#root, this.#shift, leafIndex);
  }

  #whole(): Branch {
    return withLeaf(this.#root, this.#shift, this.#leafIndex, this.#leaf);
  }
}
