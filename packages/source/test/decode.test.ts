import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeText, FileError, MAX_TEXT_BYTES } from "../src/index.ts";

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)!).buffer);
const latin1 = (text: string) => Buffer.from(text, "latin1");

const encoders = {
  "utf-8": (text: string) => Buffer.from(text),
  "utf-16le": utf16,
  "utf-16be": (text: string) => utf16(text).swap16(),
  "utf-32le": utf32,
  "utf-32be": (text: string) => utf32(text).swap32(),
};

describe.each(Object.entries(encoders))("%s", (encoding, encode) => {
  const text = "1. “Café” at €3? 你喝茶吗 🙂\ntype: radio\n";

  it.each([true, false])("is read when its byte-order mark is %s", (bom) => {
    expect(decodeText(encode((bom ? "\uFEFF" : "") + text))).toEqual({ text, encoding, bom, lineEnding: "\n" });
  });

  it("gives back any text with any line ending", () => {
    const lines = fc.array(fc.string({ unit: "grapheme", minLength: 1 }), { minLength: 2 });
    const property = fc.property(lines, fc.constantFrom("\n", "\r\n", "\r"), (written, lineEnding) => {
      const decoded = decodeText(encode(`\uFEFF${written.join(lineEnding)}`));
      expect(decoded).toMatchObject({ text: written.join("\n"), lineEnding });
    });
    fc.assert(property, { seed: 1 });
  });
});

it("reads Windows-1252, with the signs that Latin-1 lacks", () => {
  expect(decodeText(latin1("\x93Caf\xE9\x94 \x96 \x803\x85\x85\x85\x85\x85 p\xE4\xE4tt\xE4\xE4"))).toMatchObject({
    text: "“Café” – €3…………… päättää",
    encoding: "windows-1252",
  });
});

it("reads an empty file, mixed line ends and a DOS end-of-file mark", () => {
  expect(decodeText(new Uint8Array()).text).toBe("");
  expect(decodeText(latin1("a\r\nb\nc\rd\r\r\ne\x1A")).text).toBe("a\nb\nc\nd\ne");
});

it.each([
  ["a .docx", latin1("PK\x03\x04\x14\0"), /Word/],
  ["a .doc", latin1("\xD0\xCF\x11\xE0\xA1\xB1"), /Word/],
  ["rich text", latin1("{\\rtf1\\ansi 1. Age?}"), /Rich Text/],
  ["a PDF", latin1("%PDF-1.7\n"), /PDF/],
  ["a program", latin1("\x7FELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03"), /binary/],
  ["Windows-1251", latin1("1. Name\n2. \xD7\xE0\xE9"), /neither Unicode nor Windows-1252: line 2/],
  ["Shift-JIS", latin1("\x83\x52\x83\x74"), /neither Unicode nor Windows-1252: line 1/],
  ["Mac Roman", latin1("1. Caf\x8E?"), /neither Unicode nor Windows-1252: line 1/],
  ["UTF-8 with a stray byte", Buffer.concat([Buffer.from("é è\nà\n"), latin1("caf\xE9!")]), /UTF-8, but line 3/],
  ["UTF-16 cut short", utf16("\uFEFFone\ntwo").subarray(0, -1), /UTF-16LE, but line 2/],
  ["a file past the limit", new Uint8Array(MAX_TEXT_BYTES + 1), /is 20.1 MB, and the limit is 20 MB/],
])("refuses %s and names the cause", (_, bytes, cause) => {
  expect(() => decodeText(bytes)).toThrow(cause);
});

it("gives text or a FileError for any bytes", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => {
    try {
      return !/[\r\0]/.test(decodeText(bytes).text);
    } catch (error) {
      return error instanceof FileError && error.hint !== "";
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
