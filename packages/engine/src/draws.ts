import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";

const GOLDEN_RATIO = 0x9e3779b9 | 0;

/** Spreads each bit of a 32-bit word over all of them. */
function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}

export function hashText(text: string, salt: number): number {
  let hash = salt;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return mix(hash);
}

/** A stream of random draws that depends on a seed and a key alone. Neighbouring seeds give unrelated streams. */
export class Draws {
  readonly #generator: RandomGenerator;

  constructor(seed: number, key: string) {
    const salt = mix((seed + GOLDEN_RATIO) | 0) ^ Math.floor(seed / 2 ** 32);
    const first = hashText(key, salt);
    const second = mix((first + GOLDEN_RATIO) | 0);
    this.#generator = xoroshiro128plusFromState([first, second, mix(second ^ salt) | 1, mix((second + salt) | 0)]);
  }

  /** A whole number from `low` to `high`, inclusive. */
  integer(low: number, high: number): number {
    return uniformInt(this.#generator, low, high);
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items.length === 0 ? undefined : items[this.integer(0, items.length - 1)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = items.slice();
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.integer(0, last);
      const moved = result[last]!;
      result[last] = result[other]!;
      result[other] = moved;
    }
    return result;
  }
}
