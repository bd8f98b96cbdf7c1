import { INPUT, type Bit, type Circuit } from "./circuit.ts";
import type { Model } from "./search.ts";

/** Thirty-two respondents at once, one in each bit of a word: they agree with a model, and are otherwise random. */
export class Sample {
  readonly #words: Int32Array;
  #state: number;

  constructor(circuit: Circuit, model: Model, seed: number) {
    const { left, right, odds, size } = circuit;
    const words = (this.#words = new Int32Array(size));
    this.#state = Math.imul(seed + 1, 0x9e3779b1) | 1;
    const fixed = new Uint8Array(size);
    for (const bit of model) {
      fixed[bit >> 1] = 1;
      words[bit >> 1] = (bit & 1) - 1;
    }
    for (let node = 1; node < size; node++) {
      const one = left[node]!;
      const other = right[node]!;
      if (one !== INPUT) words[node] = (words[one >> 1]! ^ -(one & 1)) & (words[other >> 1]! ^ -(other & 1));
      else if (!fixed[node]) words[node] = this.#draw(odds[node]!);
    }
  }

  /** Whether it holds for the first of them. */
  holds(bit: Bit): boolean {
    return ((this.#words[bit >> 1]! ^ bit) & 1) === 1;
  }

  /** Notes, by bit, each that holds for one of them. */
  markPossible(possible: Uint8Array): void {
    for (let node = 0; node < this.#words.length; node++) {
      if (this.#words[node] !== 0) possible[node * 2] = 1;
      if (this.#words[node] !== -1) possible[node * 2 + 1] = 1;
    }
  }

  /** A word whose bits are set with those odds, to the nearest sixteenth. */
  #draw(odds: number): number {
    const sixteenths = Math.ceil(odds * 16);
    if (sixteenths === 0 || sixteenths === 16) return -(sixteenths >> 4);
    let word = 0;
    for (let digit = 1; digit < 16; digit *= 2) {
      this.#state ^= this.#state << 13;
      this.#state ^= this.#state >>> 17;
      this.#state ^= this.#state << 5;
      word = sixteenths & digit ? word | this.#state : word & this.#state;
    }
    return word;
  }
}
