import { charactersOf } from "../expression/values.ts";
import { MAX_ENTRY_LENGTH } from "../limits.ts";
import type { Control, Datatype, Range } from "../model/question.ts";
import { formatNumber, parseNumber } from "./numbers.ts";
import { takesNumber } from "./screen.ts";

/** What a typed answer comes to. With a `problem`, the value is as near as it can be, for validations to read. */
export interface Typed {
  readonly value: string | number | null;
  readonly problem: string | undefined;
}

/** Beyond this, a number is not stored digit for digit. */
const MAX_MAGNITUDE = 1e15;
const WHOLE_NUMBER = "Please enter a whole number.";

const formats: Readonly<Partial<Record<Datatype, readonly [pattern: RegExp, problem: string]>>> = {
  whole: [/^\d+$/, "Please use digits only."],
  word: [/^[\p{L}\p{M}\p{N}]+$/u, "Please use only letters and digits."],
  alpha: [/^[\p{L}\p{M}]+$/u, "Please use only letters."],
  email: [
    /^[^\s@,;<>]+@(?:[^\s@.,;<>]+\.)+[^\s@.,;<>]{2,}$/,
    "Please enter an email address, such as name@example.com.",
  ],
  url: [
    /^(?:https?:\/\/)?(?:[\p{L}\p{N}-]+\.)+[\p{L}\p{N}-]{2,}(?::\d+)?(?:[/?#]\S*)?$/iu,
    "Please enter a web address, such as example.com.",
  ],
  phone: [/^\+?(?:[ ().-]*\d){7,15}$/, "Please enter a phone number."],
  zip: [/^\d{5}$/, "Please enter a five-digit ZIP code."],
};

function isDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const date = new Date(`${text}T00:00:00Z`);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text);
}

function rangeProblem(number: number, { min, max, aboveMin, belowMax }: Range, locale: string): string | undefined {
  const tooLow = min !== undefined && (aboveMin ? number <= min : number < min);
  const tooHigh = max !== undefined && (belowMax ? number >= max : number > max);
  if (!tooLow && !tooHigh) return undefined;
  const [low, high] = [min, max].map((bound) => (bound === undefined ? undefined : formatNumber(bound, locale)));
  if (low && high && !aboveMin && !belowMax) return `Please enter a number from ${low} to ${high}.`;
  const bounds = [
    low && `${aboveMin ? "more than" : "at least"} ${low}`,
    high && `${belowMax ? "less than" : "at most"} ${high}`,
  ];
  return `Please enter a number that is ${bounds.filter(Boolean).join(" and ")}.`;
}

function numberProblem(number: number | undefined, control: Control, locale: string): string | undefined {
  const { type, datatype, range, step } = control;
  const whole = type === "integer" || datatype === "integer" || datatype === "whole" || (type === "stars" && !step);
  if (number === undefined)
    return whole ? WHOLE_NUMBER : `Please enter a number, such as ${formatNumber(1234.5, locale)}.`;
  if (!(Math.abs(number) < MAX_MAGNITUDE)) return "Please enter a number with at most 15 digits.";
  if (whole && !Number.isInteger(number)) return WHOLE_NUMBER;
  const outOfRange = range && rangeProblem(number, range, locale);
  if (outOfRange) return outOfRange;
  if (datatype === "whole" && number < 0) return "Please enter a whole number that is not negative.";
  if (!step) return undefined;
  const steps = (number - (range?.min ?? 0)) / step;
  return Math.abs(steps - Math.round(steps)) < 1e-6
    ? undefined
    : `Please answer in steps of ${formatNumber(step, locale)}.`;
}

function characters(count: number): string {
  return `${count} ${count === 1 ? "character" : "characters"}`;
}

function lengthProblem(text: string, { minLength = 0, maxLength = Infinity }: Control): string | undefined {
  if (minLength === 0 && text.length <= maxLength) return undefined;
  const { length } = charactersOf(text);
  if (length >= minLength && length <= maxLength) return undefined;
  if (minLength === maxLength) return `Please enter exactly ${characters(minLength)}.`;
  return length < minLength
    ? `Please enter at least ${characters(minLength)}.`
    : `Please enter at most ${characters(maxLength)}.`;
}

function formatProblem(text: string, { type, datatype }: Control): string | undefined {
  if (type === "date") return isDate(text) ? undefined : "Please enter a complete date, with day, month and year.";
  const format = type === "uszip5" ? formats.zip : datatype && formats[datatype];
  return format && !format[0].test(text) ? format[1] : undefined;
}

function numberIn(entry: string | number, { type }: Control, locale: string): number | undefined {
  if (typeof entry === "number") return Number.isFinite(entry) ? entry : undefined;
  // Nobody types into a slider: its value comes from the browser, which always writes a point.
  return parseNumber(entry, type === "slider" || type === "stars" ? "en" : locale);
}

/** Checks an entry that is not blank. */
export function readTyped(entry: string | number, control: Control, locale: string): Typed {
  const text = String(entry).trim();
  if (text.length > MAX_ENTRY_LENGTH) {
    return { value: null, problem: `Please keep your answer to ${characters(MAX_ENTRY_LENGTH)} or fewer.` };
  }
  if (takesNumber(control)) {
    const number = numberIn(entry, control, locale);
    // Separators between thousands take up none of a number's length.
    const figures =
      number !== undefined && Math.abs(number) >= 1000 && text.length > String(number).length && !text.startsWith("0")
        ? String(number)
        : text;
    return {
      value: number ?? null,
      problem: numberProblem(number, control, locale) ?? lengthProblem(figures, control),
    };
  }
  const { datatype, range, type } = control;
  const numeric = datatype === "integer" || datatype === "number" || (range !== undefined && type !== "date");
  const problem =
    formatProblem(text, control) ??
    (numeric ? numberProblem(numberIn(entry, control, locale), control, locale) : undefined) ??
    lengthProblem(text, control);
  return { value: text, problem };
}
