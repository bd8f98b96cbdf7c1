import { checkTextLength } from "../limits.ts";
import type { Value } from "../model/value.ts";

/** Shared by everything that is empty. */
export const NONE: readonly never[] = [];

const LEADING_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/i;

export function isList(value: unknown): value is readonly Value[] {
  return Array.isArray(value);
}

export function isBlank(value: Value): boolean {
  return value === undefined || value === null || value === "" || (isList(value) && value.length === 0);
}

export function isTrue(value: Value): boolean {
  if (typeof value === "boolean") return value;
  return isList(value) ? value.length > 0 : Boolean(value) && value !== "0";
}

export function toNumber(value: Value): number {
  if (typeof value === "number") return value;
  if (typeof value === "string") return tidy(Number(LEADING_NUMBER.exec(value.trimStart())?.[0] ?? 0)) ?? 0;
  if (isList(value)) return value.length === 1 ? toNumber(value[0]) : value.length;
  return value ? 1 : 0;
}

export function toText(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return String(value);
  if (isList(value)) return joinTexts(value, ",");
  return value ? "1" : "";
}

export function toList(value: Value): readonly Value[] {
  if (isList(value)) return value;
  return isBlank(value) ? NONE : [value];
}

export function joinTexts(values: readonly Value[], separator: string): string {
  let joined = "";
  for (let index = 0; index < values.length; index++) {
    joined += (index > 0 ? separator : "") + toText(values[index]);
    checkTextLength(joined.length);
  }
  return joined;
}

/** Keeps a result to 15 significant digits, so that 0.1 + 0.2 is 0.3. One that is not finite is no value. */
export function tidy(result: number): number | undefined {
  if (Number.isInteger(result) && Math.abs(result) < 1e15) return result === 0 ? 0 : result;
  const kept = Number(result.toPrecision(15));
  return Number.isFinite(kept) ? kept : undefined;
}

/** The number that a value is, where the whole of it is one. */
export function exactNumber(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value !== "string") return undefined;
  const text = value.trim();
  return LEADING_NUMBER.exec(text)?.[0] === text ? tidy(Number(text)) : undefined;
}

/** What ids are matched by. */
export function idKey(id: Value): string {
  return toText(id).toLowerCase();
}

export function sameId(left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left === right;
  return left === right || idKey(left) === idKey(right);
}

/** Negative, zero or positive, as a sort wants. Texts go by code unit. */
export function compareInOrder<T extends number | string>(left: T, right: T): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

function looseNumber(value: Value): number | undefined {
  return isBlank(value) || typeof value === "boolean" ? toNumber(value) : exactNumber(value);
}

function looseScalar(value: Value): Value {
  if (!isList(value)) return value;
  return value.length > 1 ? value.length : value[0];
}

export function compareLoosely(left: Value, right: Value): number {
  const [first, second] = [looseScalar(left), looseScalar(right)];
  const [firstNumber, secondNumber] = [looseNumber(first), looseNumber(second)];
  if (firstNumber !== undefined && secondNumber !== undefined) return compareInOrder(firstNumber, secondNumber);
  return compareInOrder(idKey(first), idKey(second));
}

export function equalLoosely(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (isList(left) && isList(right)) {
    return left.length === right.length && left.every((item, index) => equalLoosely(item, right[index]));
  }
  if ((isList(left) && left.length > 1) || (isList(right) && right.length > 1)) return false;
  return compareLoosely(left, right) === 0;
}

/** Counts as people do: a character outside the basic plane is one. */
export function charactersOf(text: string): string[] {
  return Array.from(text);
}

/** `a`, `a and b`, `a, b, and c`. */
export function oxfordJoin(list: Value, conjunction: string): string {
  const items = toList(list);
  const word = conjunction.trim();
  const link = word === "" ? " " : ` ${word} `;
  if (items.length < 3) return joinTexts(items, link);
  return joinTexts([joinTexts(items.slice(0, -1), ", "), items.at(-1)], `,${link}`);
}
