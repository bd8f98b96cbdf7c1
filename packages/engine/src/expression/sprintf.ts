import { checkTextLength } from "../limits.ts";
import type { Value } from "../model/value.ts";
import { toNumber, toText } from "./values.ts";

const DIRECTIVE = /%([-+ 0]{0,4})(\d{0,9})(?:\.(\d{0,9}))?l?([%sdiufFeEgGxXob])/g;
const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, x: 16, o: 8, b: 2 };
const MAX_PRECISION = 100;

function withTwoDigitExponent(digits: string): string {
  return digits.replace(/e([-+])(\d)$/, "e$10$2");
}

function shortest(magnitude: number, precision: number): string {
  const [mantissa, exponent] = magnitude.toExponential(precision - 1).split("e");
  if (Number(exponent) >= -4 && Number(exponent) < precision) return String(Number(`${mantissa}e${exponent}`));
  return withTwoDigitExponent(`${Number(mantissa)}e${exponent}`);
}

function digitsOf(magnitude: number, conversion: string, precision: number | undefined): string {
  const radix = RADIXES[conversion];
  const places = Math.min(precision ?? (radix ? 0 : 6), MAX_PRECISION);
  if (radix) return Math.trunc(magnitude).toString(radix).padStart(places, "0");
  if (conversion === "f") return magnitude.toFixed(places);
  if (conversion === "e") return withTwoDigitExponent(magnitude.toExponential(places));
  return shortest(magnitude, Math.max(places, 1));
}

function formatNumber(number: number, flags: string, width: number, conversion: string, precision?: number): string {
  const lower = conversion.toLowerCase();
  const digits = digitsOf(Math.abs(number), lower, precision);
  const negative = (lower in RADIXES ? Math.trunc(number) : number) < 0;
  const sign = negative ? "-" : (["+", " "].find((flag) => flags.includes(flag)) ?? "");
  const padded = flags.includes("0") && !flags.includes("-") ? digits.padStart(width - sign.length, "0") : digits;
  return sign + (lower === conversion ? padded : padded.toUpperCase());
}

/** Perl's `sprintf`. A directive that it does not know stays as written. */
export function sprintf(format: string, values: readonly Value[]): string {
  let taken = 0;
  let length = format.length;
  return format.replace(DIRECTIVE, (_, flags: string, size: string, places: string | undefined, conversion: string) => {
    if (conversion === "%") return "%";
    const value = values[taken++];
    const width = Number(size);
    const precision = places === undefined ? undefined : Number(places);
    checkTextLength(width);
    const text =
      conversion === "s"
        ? toText(value).slice(0, precision)
        : formatNumber(toNumber(value), flags, width, conversion, precision);
    checkTextLength((length += Math.max(width, text.length)));
    return flags.includes("-") ? text.padEnd(width) : text.padStart(width, flags.includes("0") ? "0" : " ");
  });
}
