import { CodeList } from "./codes.ts";
import { EMPTY_CODE, FIRST_CATEGORY_CODE, type Codes } from "./column.ts";

/** Makes a categorical column's dictionary, giving each distinct answer its code. */
export class AnswerTable {
  readonly #starts = [0, 0, 0];
  readonly #members = new CodeList();
  readonly #combinations = new Map<string, number>();

  constructor(categoryCount: number) {
    for (let index = 0; index < categoryCount; index++) this.#append([index]);
  }

  /** How many codes there are. */
  get size(): number {
    return this.#starts.length - 1;
  }

  /** `indexes` are categories without repeats, in the order in which they are to be stored. */
  codeOf(indexes: readonly number[]): number {
    if (indexes.length < 2) return indexes[0] === undefined ? EMPTY_CODE : FIRST_CATEGORY_CODE + indexes[0];
    const key = indexes.join();
    let code = this.#combinations.get(key);
    if (code === undefined) this.#combinations.set(key, (code = this.#append(indexes)));
    return code;
  }

  finish(): { starts: Uint32Array; members: Codes } {
    return { starts: Uint32Array.from(this.#starts), members: this.#members.finish(this.#starts.at(-1)!) };
  }

  #append(indexes: readonly number[]): number {
    let end = this.#starts.at(-1)!;
    for (const index of indexes) this.#members.set(end++, index);
    return this.#starts.push(end) - 2;
  }
}
