import { ExternalTokenizer, type InputStream } from "@lezer/lr";
import { DECORATORS } from "../vocabulary/decorators.ts";
import { charAt, colonEnd, isLineEnd, isSpace, isWordChar, read, settingNameEnd, skip, trimEnd } from "./characters.ts";
import * as terms from "./survey.grammar.terms";

function isIf(input: InputStream, offset: number): boolean {
  return read(input, offset, offset + 2).toLowerCase() === "if" && !isWordChar(charAt(input, offset + 2));
}

/** The end of the name of a setting that starts at `offset`, or else `offset`. */
function nameAt(input: InputStream, offset: number): number {
  if (isIf(input, offset)) return offset + 2;
  const end = settingNameEnd(input, offset);
  return end > offset && colonEnd(input, end) > end ? end : offset;
}

/** An option data label may be any words, `2text` too. */
function dataLabelAt(input: InputStream, offset: number): number {
  const end = trimEnd(
    input,
    offset,
    skip(input, offset, (char) => isWordChar(char) || isSpace(char)),
  );
  return end > offset && colonEnd(input, end) > end ? end : offset;
}

export interface Decoration {
  readonly kind: "decorator" | "data" | "comment";
  /** The end of its opening, or of the whole of a comment. */
  readonly end: number;
}

/** What a brace at `offset` opens. Any other brace is text or code: `{2}`, `${…}`, `{"Q" . $n}`. */
export function decorationAt(input: InputStream, offset: number): Decoration | undefined {
  if (charAt(input, offset) !== "{" || charAt(input, offset - 1) === "\\") return undefined;
  if (charAt(input, offset + 1) === "{") {
    const label = skip(input, offset + 2, isSpace);
    return dataLabelAt(input, label) > label ? { kind: "data", end: label } : undefined;
  }
  const start = skip(input, offset + 1, isSpace);
  if (charAt(input, start) === "#") {
    const end = skip(input, start, (char) => char !== "}" && !isLineEnd(char));
    return { kind: "comment", end: charAt(input, end) === "}" ? end + 1 : end };
  }
  return nameAt(input, start) > start ? { kind: "decorator", end: start } : undefined;
}

/** The offset after a `;` at `offset` that is followed by a decorator's name, or else `offset`. */
function breakEnd(input: InputStream, offset: number): number {
  if (charAt(input, offset) !== ";") return offset;
  const start = skip(input, offset + 1, isSpace);
  return DECORATORS.find(read(input, start, nameAt(input, start))) ? start : offset;
}

function valueEnd(input: InputStream, splits: boolean): number {
  let braces = 0;
  let parentheses = 0;
  let end = 0;
  for (let char = charAt(input, end); !isLineEnd(char); char = charAt(input, ++end)) {
    if (char === "\\" && !isLineEnd(charAt(input, end + 1))) end++;
    else if (char === "(") parentheses++;
    else if (char === ")") parentheses--;
    else if (char === "{" && braces === 0 && decorationAt(input, end)) break;
    else if (char === "{") braces++;
    else if (char === "}" && braces-- === 0) break;
    else if (splits && parentheses <= 0 && braces === 0 && breakEnd(input, end) > end) break;
  }
  return trimEnd(input, 0, end);
}

export const inDecorator: ExternalTokenizer = new ExternalTokenizer(
  (input, stack) => {
    if (stack.canShift(terms.SettingName)) {
      const end = nameAt(input, 0) || dataLabelAt(input, 0);
      return input.acceptToken(terms.SettingName, end);
    }
    // After `if` the colon is only spaces, or nothing at all.
    if (stack.canShift(terms.settingColon)) {
      return input.acceptToken(terms.settingColon, colonEnd(input, 0) || skip(input, 0, isSpace));
    }
    const splits = stack.canShift(terms.settingBreak);
    const start = skip(input, 0, isSpace);
    if (charAt(input, start) === "}") {
      if (splits) input.acceptToken(terms.CloseBrace, start + 1);
      else if (charAt(input, start + 1) === "}") input.acceptToken(terms.CloseData, start + 2);
    } else if (splits && breakEnd(input, start) > start) {
      input.acceptToken(terms.settingBreak, breakEnd(input, start));
    } else if (stack.canShift(terms.settingValue)) {
      const end = valueEnd(input, splits);
      if (end > 0) input.acceptToken(terms.settingValue, end);
    }
  },
  { contextual: true },
);
