import { FileError } from "@canvass/source";
import { counted, quoted, type DataWarning, type RawColumn } from "../../build/raw.ts";
import { allocateCodes, CodeList, largestCode } from "../../model/codes.ts";
import type { Codes } from "../../model/column.ts";
import { CellDictionary } from "./dictionary.ts";
import type { Scanner } from "./scanner.ts";

const MAX_CELLS = 1_000_000_000;
const BLOCK_CELLS = 1 << 15;
const ZERO = 48;

export interface Columns {
  readonly count: number;
  readonly columns: RawColumn[];
  readonly place: (record: number) => string;
}

/** Reads the rest of a file into a column for each name. Blank rows are passed over, unless a cell in them is quoted. */
export function readColumns(scanner: Scanner, names: readonly string[], warnings: DataWarning[]): Columns {
  const width = names.length;
  const dictionaries = names.map(() => new CellDictionary());
  const digitCodes = new Uint32Array(width * 10);
  // Rows are read into a block that fits the cache, and then copied out one column at a time.
  const block = new Uint32Array(width * Math.ceil(BLOCK_CELLS / width));
  const lines = new CodeList();
  const short: { line: number; cells: number; record: number }[] = [];
  let [count, used, shortCount] = [0, 0, 0];
  const store = new ColumnStore(width, scanner.bytes.length - scanner.at);
  while (!scanner.done) {
    const { line } = scanner;
    const cells = readRow(scanner, dictionaries, digitCodes, block, used);
    if (cells === 0) continue;
    if (cells < width) {
      block.fill(0, used + cells, used + width);
      if (shortCount++ === 0) short.push({ line, cells, record: count });
    }
    lines.set(count++, line);
    if (count * width > MAX_CELLS) throw new FileError("has more than the limit of a billion cells", "split it");
    used += width;
    if (used < block.length) continue;
    store.append(block, used, dictionaries);
    used = 0;
  }
  store.append(block, used, dictionaries);
  const [first] = short;
  if (first) {
    const problem = `${counted(first.cells, "cell")} in line ${first.line}, where ${width} are expected`;
    if (first.record === count - 1)
      throw new FileError(`has ${problem}`, "the file may be cut short: save or download it again");
    warnings.push({
      code: "short-row",
      message: `${counted(shortCount, "row")} stopped short: first, ${problem}`,
      hint: "the missing cells are taken to be the last ones, and are Null",
    });
  }
  const columns = names.map((name, at) => ({ name, codes: store.finish(at), cells: dictionaries[at]!.cells }));
  return { count, columns, place: (record) => `line ${lines.get(record)}` };
}

/** Puts a row's codes into the block. Gives how many cells it has, or 0 if it is blank. */
function readRow(
  scanner: Scanner,
  dictionaries: readonly CellDictionary[],
  digitCodes: Uint32Array,
  block: Uint32Array,
  offset: number,
): number {
  const { bytes, delimiter, line } = scanner;
  const width = dictionaries.length;
  const safeEnd = bytes.length - 1;
  let at = scanner.at;
  let column = 0;
  let filled = 0;
  let more = true;
  for (; more && column < width; column++) {
    // Most of a survey's cells are blank or one digit.
    let digit = -1;
    if (at < safeEnd) {
      const byte = bytes[at]!;
      if (byte === delimiter) {
        block[offset + column] = 0;
        at++;
        continue;
      }
      if (bytes[at + 1] === delimiter && byte >= ZERO && byte <= ZERO + 9) {
        digit = column * 10 + byte - ZERO;
        const known = digitCodes[digit]!;
        if (known !== 0) {
          filled = block[offset + column] = known;
          at += 2;
          continue;
        }
      }
    }
    scanner.at = at;
    more = scanner.next();
    at = scanner.at;
    const code = (block[offset + column] = dictionaries[column]!.codeOf(scanner));
    if (digit >= 0) digitCodes[digit] = code;
    if (code !== 0 || scanner.quoted) filled = 1;
  }
  scanner.at = at;
  const extra = more ? scanner.row() : [];
  const stray = extra.find(Boolean);
  if (stray === undefined) return filled === 0 ? 0 : column;
  throw new FileError(
    `has ${counted(width + extra.length, "cell")} in line ${line}, where ${width} are expected: ${quoted(stray)} has no heading`,
    "a text that holds the separator needs double quotes around it",
  );
}

/** Each column's codes, as narrow as its dictionary allows. */
class ColumnStore {
  readonly #columns: Codes[];
  #count = 0;

  constructor(width: number, byteCount: number) {
    const guess = Math.min(Math.ceil(byteCount / (2 * width)), 1 << 17);
    this.#columns = Array.from({ length: width }, () => new Uint8Array(guess));
  }

  append(block: Uint32Array, used: number, dictionaries: readonly CellDictionary[]): void {
    const width = this.#columns.length;
    const start = this.#count;
    const count = (this.#count += used / width);
    for (let column = 0; column < width; column++) {
      let codes = this.#columns[column]!;
      const largest = dictionaries[column]!.cells.length - 1;
      if (count > codes.length || largest > largestCode(codes)) {
        const grown = allocateCodes(count > codes.length ? Math.ceil(count * 1.5) : codes.length, largest);
        grown.set(codes);
        codes = this.#columns[column] = grown;
      }
      for (let record = start, at = column; record < count; record++, at += width) codes[record] = block[at]!;
    }
  }

  finish(column: number): Codes {
    return (this.#columns[column] = this.#columns[column]!.slice(0, this.#count));
  }
}
