import type { InputStream } from "@lezer/lr";

/**
 * The character at an offset, or "" past the end. What a word processor puts in is read as what was
 * typed: non-breaking spaces, curly quotes and dashes.
 */
export function charAt(input: InputStream, offset: number): string {
  const code = input.peek(offset);
  if (code < 0) return "";
  const char = String.fromCharCode(code);
  return code < 0xa0 ? char : (TYPED_AS.get(char) ?? char);
}

const TYPED_AS = new Map<string, string>(
  Object.entries({
    " ": "\u00a0\u2007\u2009\u202f\u3000\u200b\ufeff",
    '"': "“”„‟",
    "'": "‘’‚‛",
    "-": "\u2011–—−",
  }).flatMap(([typed, forms]) => forms.split("").map((form): [string, string] => [form, typed])),
);

/** The same reading for a token's text. Offsets are kept. */
export function asTyped(text: string): string {
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) >= 0xa0)
      return text.replaceAll(/[\u00a0-\uffff]/g, (char) => TYPED_AS.get(char) ?? char);
  }
  return text;
}

export function isSpace(char: string): boolean {
  return char === " " || char === "\t" || char === "\r";
}

export function isLineEnd(char: string): boolean {
  return char === "\n" || char === "";
}

export function isDigit(char: string): boolean {
  const code = char.charCodeAt(0);
  return code >= 0x30 && code <= 0x39;
}

export function isLetter(char: string): boolean {
  const lowerCase = char.charCodeAt(0) | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x7a;
}

export function isWordChar(char: string): boolean {
  return isLetter(char) || isDigit(char) || char === "_";
}

export function isQuote(char: string): boolean {
  return char === '"' || char === "'";
}

/** The offset of the first character from `offset` that fails the test. */
export function skip(input: InputStream, offset: number, test: (char: string) => boolean): number {
  let end = offset;
  while (test(charAt(input, end))) end++;
  return end;
}

export function read(input: InputStream, from: number, to: number): string {
  let text = "";
  for (let offset = from; offset < to; offset++) text += charAt(input, offset);
  return text;
}

export function startsWith(input: InputStream, offset: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) if (charAt(input, offset + index) !== text[index]) return false;
  return true;
}

/** `to`, moved back over spaces but not past `from`. */
export function trimEnd(input: InputStream, from: number, to: number): number {
  let end = to;
  while (end > from && isSpace(charAt(input, end - 1))) end--;
  return end;
}

function isPlaceholderChar(char: string): boolean {
  return isWordChar(char) || char === ":";
}

/** The end of a `%%NAME%%` that starts at `offset`, or else `offset`. */
export function loopItemEnd(input: InputStream, offset: number): number {
  if (!startsWith(input, offset, "%%")) return offset;
  const end = skip(input, offset + 2, isPlaceholderChar);
  return end > offset + 2 && startsWith(input, end, "%%") ? end + 2 : offset;
}

/** The end of an `[id]` or a `[LIST:id]` that starts at `offset`, or else `offset`. */
export function placeholderEnd(input: InputStream, offset: number): number {
  if (charAt(input, offset) !== "[") return offset;
  const end = skip(input, offset + 1, isPlaceholderChar);
  return charAt(input, end) === "]" && skip(input, offset + 1, isDigit) < end ? end + 1 : offset;
}

/** The end of a run of letters, digits, underscores and `%%NAME%%`; with `placeholders`, of `[id]` too. */
export function nameEnd(input: InputStream, offset: number, placeholders = false): number {
  for (let end = offset; ;) {
    end = skip(input, end, isWordChar);
    const next = Math.max(loopItemEnd(input, end), placeholders && end > offset ? placeholderEnd(input, end) : end);
    if (next === end) return end;
    end = next;
  }
}

const LONGEST_SETTING_NAME = 40;

/** The end of the words at `offset` that could be the name of a tag or a decorator. */
export function settingNameEnd(input: InputStream, offset: number): number {
  if (!isLetter(charAt(input, offset))) return offset;
  let end = offset;
  for (let char = charAt(input, end); isWordChar(char) || isSpace(char); char = charAt(input, ++end)) {
    if (end - offset > LONGEST_SETTING_NAME) return offset;
  }
  return trimEnd(input, offset, end);
}

/** The offset after a colon that follows `offset`, give or take spaces; else `offset`. */
export function colonEnd(input: InputStream, offset: number): number {
  const colon = skip(input, offset, isSpace);
  return charAt(input, colon) === ":" ? skip(input, colon + 1, isSpace) : offset;
}
