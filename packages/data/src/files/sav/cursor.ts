import { FileError } from "@canvass/source";

export const SAVE_AGAIN = "save or download it again";

export function damaged(at: number, problem: string): FileError {
  return new FileError(`is damaged at byte ${at}: ${problem}`, SAVE_AGAIN);
}

/** Reads a system file's numbers in its byte order, and never past its end. */
export class Cursor {
  readonly bytes: Uint8Array;
  readonly littleEndian: boolean;
  readonly #view: DataView;
  at = 0;

  constructor(bytes: Uint8Array, littleEndian: boolean) {
    this.bytes = bytes;
    this.littleEndian = littleEndian;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.#advance(length), this.at);
  }

  int(): number {
    return this.#view.getInt32(this.#advance(4), this.littleEndian);
  }

  long(): number {
    return Number(this.#view.getBigInt64(this.#advance(8), this.littleEndian));
  }

  double(): number {
    return this.#view.getFloat64(this.#advance(8), this.littleEndian);
  }

  /** Bytes that follow their length. */
  counted(): Uint8Array {
    return this.take(this.int());
  }

  over(bytes: Uint8Array): Cursor {
    return new Cursor(bytes, this.littleEndian);
  }

  #advance(length: number): number {
    if (length < 0 || this.at < 0) throw damaged(this.at, "a length is negative");
    if (this.at + length > this.bytes.length) {
      throw new FileError(`is cut short or damaged: the record at byte ${this.at} runs past its end`, SAVE_AGAIN);
    }
    return (this.at += length) - length;
  }
}
