import { checkArrayLength, checkTextLength } from "../limits.ts";
import type { Builtin } from "../model/expression.ts";
import type { Value } from "../model/value.ts";
import type { Context } from "./context.ts";
import { sprintf } from "./sprintf.ts";
import {
  charactersOf,
  compareInOrder,
  equalLoosely,
  exactNumber,
  idKey,
  isBlank,
  oxfordJoin,
  isList,
  joinTexts,
  tidy,
  toList,
  toNumber,
  toText,
} from "./values.ts";

const ORDINALS = (
  "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth " +
  "fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
).split(" ");
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** One list, without the values that are missing. */
export function spread(values: readonly Value[]): Value[] {
  const items: Value[] = [];
  for (const value of values) {
    if (isList(value)) for (const item of value) items.push(item);
    else if (value !== undefined) items.push(value);
    checkArrayLength(items.length);
  }
  return items;
}

function toInteger(value: Value): number {
  return Math.trunc(toNumber(value));
}

function filled(list: Value): Value[] {
  return toList(list).filter((item) => !isBlank(item));
}

/** Moves the decimal point in the written number, which multiplying would not do exactly. */
function shift(number: number, places: number): number {
  const [mantissa, exponent] = number.toExponential().split("e");
  return Number(`${mantissa}e${Number(exponent) + places}`);
}

function rounding(toWhole: (number: number) => number): (args: readonly Value[]) => Value {
  return ([number, digits]) => tidy(shift(toWhole(shift(toNumber(number), toInteger(digits))), -toInteger(digits)));
}

function extreme(pick: (left: number, right: number) => number): (args: readonly Value[]) => Value {
  return ([list]) => {
    const numbers = filled(list).map(toNumber);
    return numbers.length > 0 ? numbers.reduce((best, number) => pick(best, number)) : undefined;
  };
}

function substr([text, offset, length]: readonly Value[]): Value {
  const characters = charactersOf(toText(text));
  const start = toInteger(offset) + (toInteger(offset) < 0 ? characters.length : 0);
  if (start > characters.length) return undefined;
  const count = length === undefined ? Infinity : toInteger(length);
  const end = count < 0 ? characters.length + count : start + count;
  return characters.slice(Math.max(start, 0), Math.max(end, 0)).join("");
}

function index([subject, sought, from]: readonly Value[]): number {
  const text = toText(subject);
  const passed = charactersOf(text).slice(0, Math.max(toInteger(from), 0));
  const found = text.indexOf(toText(sought), passed.join("").length);
  return found < 0 ? -1 : charactersOf(text.slice(0, found)).length;
}

function sort([list]: readonly Value[]): Value {
  const items = toList(list);
  if (items.every((item) => typeof item === "number")) return items.toSorted((left, right) => left - right);
  return items.toSorted((left, right) => compareInOrder(toText(left), toText(right)));
}

/** The same for values that are loosely equal. */
function looseKey(value: Value): string {
  return idKey(exactNumber(value) ?? value);
}

function unique([list]: readonly Value[]): Value {
  const seen = new Set<string>();
  return toList(list).filter((item) => seen.size < seen.add(toText(item)).size);
}

function distinct([list]: readonly Value[]): boolean {
  const keys = toList(list)
    .map((item) => idKey(item).trim())
    .filter((key) => key !== "");
  return new Set(keys).size === keys.length;
}

function isIn([value, list]: readonly Value[]): boolean {
  const items = toList(list);
  if (!isList(value)) return !isBlank(value) && items.some((item) => equalLoosely(value, item));
  const keys = new Set(items.map(looseKey));
  return value.some((one) => keys.has(looseKey(one)));
}

function holdsAsWords(text: string, words: string): boolean {
  for (let at = text.indexOf(words); at >= 0; at = text.indexOf(words, at + 1)) {
    if (!WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + words.length))) return true;
  }
  return false;
}

function like([value, list]: readonly Value[]): boolean {
  const textsOf = (values: Value): string[] =>
    toList(values)
      .map((item) => idKey(item).trim())
      .filter((text) => text !== "");
  const items = textsOf(list);
  return textsOf(value).some((text) => items.some((item) => item.includes(text) || holdsAsWords(text, item)));
}

function sameItems([left, right]: readonly Value[]): boolean {
  const keysOf = (list: Value): string[] => toList(list).map(looseKey).toSorted();
  return equalLoosely(keysOf(left), keysOf(right));
}

function replace([subject, from, to]: readonly Value[]): string {
  if (toText(from) === "") return toText(subject);
  const pieces = toText(subject).split(toText(from));
  checkTextLength((pieces.length - 1) * toText(to).length);
  return joinTexts(pieces, toText(to));
}

function ordinal([value]: readonly Value[]): Value {
  const place = toInteger(value);
  if (place < 1) return undefined;
  const teen = place % 100 > 10 && place % 100 < 14;
  return ORDINALS[place - 1] ?? `${place}${(teen ? undefined : ["th", "st", "nd", "rd"][place % 10]) ?? "th"}`;
}

export const builtins: Readonly<Record<Builtin, (args: readonly Value[], context: Context) => Value>> = {
  concat: (parts) => joinTexts(parts, ""),
  number: ([value]) => toNumber(value),
  length: ([text]) => charactersOf(toText(text)).length,
  substr,
  lc: ([text]) => toText(text).toLowerCase(),
  uc: ([text]) => toText(text).toUpperCase(),
  index,
  abs: ([number]) => Math.abs(toNumber(number)),
  int: ([number]) => tidy(toInteger(number)),
  sqrt: ([number]) => tidy(Math.sqrt(toNumber(number))),
  sprintf: ([format, ...values]) => sprintf(toText(format), values),
  join: ([separator, ...values]) => joinTexts(spread(values), toText(separator)),
  defined: ([value]) => value !== undefined && value !== null,
  exp: ([number]) => tidy(Math.exp(toNumber(number))),
  round: rounding((number) => Math.sign(number) * Math.round(Math.abs(number))),
  ceil: rounding(Math.ceil),
  floor: rounding(Math.floor),
  parameter: ([name], context) => context.parameter(toText(name)),
  count: ([list]) => toList(list).length,
  reverse: ([list]) => toList(list).toReversed(),
  unique,
  sort,
  sum: ([list]) => tidy(filled(list).reduce<number>((sum, item) => sum + toNumber(item), 0)),
  min: extreme(Math.min),
  max: extreme(Math.max),
  distinct,
  item: ([list, place]) => toList(list)[toNumber(place) - 1],
  placeOf: ([list, value]) => toList(list).findIndex((item) => equalLoosely(item, value)) + 1 || undefined,
  in: isIn,
  like,
  sameItems,
  oxfordJoin: ([list, conjunction]) => oxfordJoin(list, toText(conjunction)),
  replace,
  ordinal,
};
