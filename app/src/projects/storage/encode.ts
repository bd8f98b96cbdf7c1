import type { DecodedText, Encoding } from "@canvass/source";
import { contentOf } from "../content.ts";

export type TextFormat = Omit<DecodedText, "text">;

function wide(units: readonly number[], width: 2 | 4, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(units.length * width));
  units.forEach((unit, index) => view[width === 2 ? "setUint16" : "setUint32"](index * width, unit, littleEndian));
  return new Uint8Array(view.buffer);
}

function encodeAs(encoding: Encoding, text: string): Uint8Array {
  const littleEndian = encoding.endsWith("le");
  switch (encoding) {
    case "utf-8":
      return new TextEncoder().encode(text);
    case "utf-16le":
    case "utf-16be": {
      const units = Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
      return wide(units, 2, littleEndian);
    }
    case "utf-32le":
    case "utf-32be": {
      const points = Array.from(text, (character) => character.codePointAt(0) ?? 0);
      return wide(points, 4, littleEndian);
    }
    case "windows-1252": {
      const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
      const characters = new TextDecoder(encoding).decode(everyByte, { stream: true });
      return Uint8Array.from(text, (character) => Math.max(characters.indexOf(character), 0));
    }
  }
}

/** The text as a file in the given format, or `undefined` if that file would not read back as the same text. */
export function encodeText(text: string, { encoding, bom, lineEnding }: TextFormat): Uint8Array | undefined {
  const bytes = encodeAs(encoding, (bom ? "\uFEFF" : "") + text.replaceAll("\n", lineEnding));
  return encoding === "utf-8" || bom || contentOf("", bytes) === text ? bytes : undefined;
}
