import { FileError } from "./file-error.ts";

const EXPORT_TEXT = "save it as plain text (a spreadsheet as CSV), or paste its text into a new file";
export const WRONG_FILE = "check that this is the right file";

/** The first bytes of the files that people mistake for text, as Latin-1. */
const SIGNATURES: readonly (readonly [start: string, kind: string, hint: string])[] = [
  ["PK\x03\x04", "a Word, Excel or zip file", EXPORT_TEXT],
  ["\xD0\xCF\x11\xE0", "a Word or Excel file", EXPORT_TEXT],
  ["{\\rtf", "a Rich Text document", EXPORT_TEXT],
  ["%PDF-", "a PDF", "paste its text into a new file"],
  ["\x1F\x8B", "a gzip archive", "unpack it first"],
  ["\x89PNG", "an image", WRONG_FILE],
  ["\xFF\xD8\xFF", "an image", WRONG_FILE],
];

export function startsWith(bytes: Uint8Array, start: string): boolean {
  return Array.from(start).every((character, i) => bytes[i] === character.charCodeAt(0));
}

export function refuseKnownFormats(bytes: Uint8Array): void {
  for (const [start, kind, hint] of SIGNATURES) {
    if (startsWith(bytes, start)) throw new FileError(`is ${kind}, not plain text`, hint);
  }
}
