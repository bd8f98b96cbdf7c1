import { ExternalTokenizer, type InputStream, type Stack } from "@lezer/lr";
import { FOREIGN_PERL, FUNCTIONS } from "../vocabulary/functions.ts";
import {
  charAt,
  isDigit,
  isLetter,
  isLineEnd,
  isQuote,
  isSpace,
  isWordChar,
  loopItemEnd,
  nameEnd,
  placeholderEnd,
  read,
  skip,
  startsWith,
} from "./characters.ts";
import * as terms from "./survey.grammar.terms";

const KEYWORDS = new Map<string, number>([
  ["if", terms.pIf],
  ["unless", terms.pUnless],
  ["elsif", terms.elsif],
  ["else", terms._else],
  ["my", terms.my],
  ["return", terms._return],
  ["or", terms.pOr],
  ["and", terms.pAnd],
  ["not", terms.pNot],
  ...["eq", "ne", "lt", "le", "gt", "ge"].map((word): [string, number] => [word, terms.pCompare]),
]);

export const PERL_KEYWORDS: readonly string[] = [...KEYWORDS.keys()];

/** Longest first. Of several with one spelling, the first that the grammar can take is meant. */
const SYMBOLS: readonly (readonly [string, number])[] = [
  ["<=>", terms.Foreign],
  ["[*", terms.codeOpen],
  ["*]", terms.codeClose],
  ["${", terms.openLookup],
  ["++", terms.Foreign],
  ["->", terms.Foreign],
  ["//", terms.Foreign],
  ["||", terms.orOr],
  ["&&", terms.andAnd],
  ["==", terms.pCompare],
  ["!=", terms.pCompare],
  ["<=", terms.pCompare],
  [">=", terms.pCompare],
  ["=~", terms.binds],
  ["!~", terms.binds],
  ["**", terms.pPower],
  ["..", terms.dots],
  ["=>", terms.arrow],
  ["+=", terms.pUpdate],
  ["-=", terms.pUpdate],
  ["*=", terms.pUpdate],
  ["/=", terms.pUpdate],
  [".=", terms.pUpdate],
  ["<", terms.pCompare],
  [">", terms.pCompare],
  ["=", terms.pAssign],
  ["!", terms.bang],
  ["+", terms.pPlus],
  ["-", terms.pMinus],
  [".", terms.dot],
  ["*", terms.star],
  ["/", terms.pTimes],
  ["%", terms.pTimes],
  ["%", terms.Foreign],
  ["?", terms.question],
  [":", terms.pColon],
  [",", terms.pComma],
  [";", terms.semicolon],
  ["(", terms.pOpen],
  [")", terms.pClose],
  ["{", terms.pOpenBrace],
  ["}", terms.pCloseBrace],
  ["[", terms.openSquare],
  ["]", terms.closeSquare],
  ["^", terms.First],
  ["$", terms.Last],
  ...["$", "`", "@", "&", "|", "\\"].map((char) => [char, terms.Foreign] as const),
];

/** These are taken apart where the grammar has no use for them: `[*]` in an order is three tokens. */
const OPTIONAL = new Set([terms.codeOpen, terms.codeClose, terms.Last]);

function isBlank(char: string): boolean {
  return isSpace(char) || char === "\n";
}

/** The offset after the `closer` that ends a string or a pattern, or the end of the input. */
function delimitedEnd(input: InputStream, start: number, closer: string): number {
  let end = start;
  for (let char = charAt(input, end); char !== "" && char !== closer; char = charAt(input, ++end)) {
    if (char === "\\" && charAt(input, end + 1) !== "") end++;
  }
  return charAt(input, end) === closer ? end + 1 : end;
}

function numberEnd(input: InputStream): number {
  const whole = skip(input, 0, isDigit);
  const end =
    charAt(input, whole) === "." && isDigit(charAt(input, whole + 1)) ? skip(input, whole + 1, isDigit) : whole;
  return end > 0 && charAt(input, end).toLowerCase() === "e" && isDigit(charAt(input, end + 1))
    ? skip(input, end + 1, isDigit)
    : end;
}

/** In a list of ids or names any word will do, `else` too. Only there may `*` stand where a word can. */
function expectsId(stack: Stack): boolean {
  return stack.canShift(terms.star) && stack.canShift(terms.Word);
}

function acceptWord(input: InputStream, stack: Stack, end: number): void {
  if (stack.canShift(terms.ListName)) {
    const dotted = charAt(input, end) === "." ? nameEnd(input, end + 1) : end;
    return input.acceptToken(terms.ListName, dotted);
  }
  const word = read(input, 0, end).toLowerCase();
  const after = skip(input, end, isBlank);
  const next = charAt(input, after);
  const keyword = KEYWORDS.get(word);
  if (keyword !== undefined && (stack.canShift(keyword) || !expectsId(stack))) return input.acceptToken(keyword, end);
  const isForeign =
    word === "s" || word === "tr" ? next === "/" : word === "x" ? !stack.canShift(terms.Word) : FOREIGN_PERL.has(word);
  if (isForeign && !expectsId(stack) && next !== "," && next !== ")" && !startsWith(input, after, "=>"))
    return input.acceptToken(terms.Foreign, end);
  const known = FUNCTIONS.find(word);
  if (next === "(") return input.acceptToken(known?.overLists ? terms.listFunctionName : terms.FunctionName, end);
  if (known?.arity[1] === 1 && (next === "$" || next === "[" || isQuote(next)))
    return input.acceptToken(terms.namedUnary, end);
  return input.acceptToken(loopItemEnd(input, 0) === end ? terms.Placeholder : terms.Word, end);
}

function acceptSymbol(input: InputStream, stack: Stack): void {
  const spelled = SYMBOLS.filter(
    ([text, term]) => startsWith(input, 0, text) && (!OPTIONAL.has(term) || stack.canShift(term)),
  );
  const [longest] = spelled;
  if (!longest) return;
  const [text, term] = spelled.find(([other, kind]) => other === longest[0] && stack.canShift(kind)) ?? longest;
  input.acceptToken(term, text.length);
}

export const inPerl: ExternalTokenizer = new ExternalTokenizer(
  (input, stack) => {
    const first = charAt(input, 0);
    if (first === "") return;
    if (isBlank(first)) return input.acceptToken(terms.perlSpace, skip(input, 0, isBlank));
    if (first === "#")
      return input.acceptToken(
        terms.PerlComment,
        skip(input, 0, (char) => !isLineEnd(char)),
      );
    if (isQuote(first)) return input.acceptToken(terms.pString, delimitedEnd(input, 1, first));
    if (first === "…") return input.acceptToken(terms.dots, 1);
    const slash = first === "m" ? 1 : 0;
    if (charAt(input, slash) === "/" && stack.canShift(terms.Pattern)) {
      return input.acceptToken(terms.Pattern, skip(input, delimitedEnd(input, slash + 1, "/"), isLetter));
    }
    if (first === "$" && (isLetter(charAt(input, 1)) || loopItemEnd(input, 1) > 1)) {
      return input.acceptToken(terms.Variable, nameEnd(input, 1, true));
    }
    if (placeholderEnd(input, 0) > 0 && stack.canShift(terms.Placeholder) && !stack.canShift(terms.First)) {
      return input.acceptToken(terms.Placeholder, placeholderEnd(input, 0));
    }
    const word = nameEnd(input, 0);
    const number = numberEnd(input);
    if (number > 0 && number >= word && (first !== "." || stack.canShift(terms.pNumber))) {
      return input.acceptToken(stack.canShift(terms.ListName) ? terms.ListName : terms.pNumber, number);
    }
    if (word > 0 && (isWordChar(first) || first === "%")) return acceptWord(input, stack, word);
    return acceptSymbol(input, stack);
  },
  { contextual: true },
);
