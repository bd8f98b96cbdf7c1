import { decodeText, MAX_TEXT_BYTES } from "@canvass/source";
import type { DataWarning } from "../build/raw.ts";

export interface Decoder {
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
}

// Browsers and Node both have these; this package's tsconfig knows neither.
declare const TextDecoder: new (label: string, options?: { fatal?: boolean; ignoreBOM?: boolean }) => Decoder;
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** Throws a `RangeError` for an encoding that it does not know. */
export function createDecoder(label: string, fatal = false): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(label, { fatal, ignoreBOM: true });
  // Node 20 takes Windows-1252 for Latin-1, and so loses € and curly quotes, unless it is streaming.
  const options = { stream: /1252|8859-1$|latin1|ascii/i.test(label) };
  return (bytes) => decoder.decode(bytes, options);
}

export const fromUtf8 = createDecoder("utf-8");
const encoder = new TextEncoder();

export function utf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

const PIECE_BYTES = 1 << 22;

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (let at = 0, end; at < bytes.length; at = end) {
      end = Math.min(at + PIECE_BYTES, bytes.length);
      for (let extra = 0; extra < 3 && ((bytes[end] ?? 0) & 0xc0) === 0x80; extra++) end++;
      decoder.decode(bytes.subarray(at, end));
    }
    return !bytes.includes(0);
  } catch {
    return false;
  }
}

/** A text file of any size as UTF-8 without a byte-order mark, however it was saved. Its line ends may be of any kind. */
export function asUtf8(bytes: Uint8Array, warnings: DataWarning[]): Uint8Array {
  if (isUtf8(bytes)) {
    let start = 0;
    while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3;
    // Old DOS tools end a file with Ctrl-Z. A plain view keeps Node's slower `Buffer.subarray` out of the readers.
    return new Uint8Array(bytes.buffer, bytes.byteOffset + start, bytes.length - start - Number(bytes.at(-1) === 0x1a));
  }
  const pieces = piecesOf(bytes).map((piece) => decodeText(piece));
  if (pieces.some(({ encoding }) => encoding === "windows-1252")) {
    warnings.push({
      code: "guessed-encoding",
      message: "the file is not Unicode, so it is read as Windows-1252",
      hint: "if accented letters look wrong, save it as UTF-8",
    });
  }
  return concat(pieces.map(({ text }) => utf8(text)));
}

/** Whole lines, few enough for `decodeText`. */
function piecesOf(bytes: Uint8Array): Uint8Array[] {
  const isLittleEndian16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  const pieces: Uint8Array[] = [];
  let start = 0;
  while (bytes.length - start > MAX_TEXT_BYTES) {
    let end = bytes.lastIndexOf(10, start + MAX_TEXT_BYTES - 2);
    while (isLittleEndian16 && end > start && (end % 2 === 1 || bytes[end + 1] !== 0))
      end = bytes.lastIndexOf(10, end - 1);
    if (end <= start) break;
    pieces.push(bytes.subarray(start, (start = end + (isLittleEndian16 ? 2 : 1))));
  }
  return [...pieces, bytes.subarray(start)];
}

/** The lines of UTF-8 text, without their ends. */
export function* linesOf(bytes: Uint8Array): Generator<string> {
  for (let start = 0, end; start < bytes.length; start = end) {
    end = bytes.indexOf(10, start + PIECE_BYTES) + 1 || bytes.length;
    const lines = fromUtf8(bytes.subarray(start, end)).split(/\r\r\n|\r\n?|\n/);
    if (lines.at(-1) === "") lines.pop();
    yield* lines;
  }
}

/** Gathers lines into chunks of a size worth writing. */
export function* chunked(lines: Iterable<string>): Generator<Uint8Array> {
  let pending = "";
  for (const line of lines) {
    pending += line;
    if (pending.length < 1 << 16) continue;
    yield utf8(pending);
    pending = "";
  }
  if (pending) yield utf8(pending);
}
