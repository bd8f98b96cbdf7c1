import type { Draws, FieldView } from "@canvass/engine";
import RandExp from "randexp";

const WORDS = (
  "amber basket bright candle clever daily easy fresh friendly garden gentle handy harbour honest kettle lemon " +
  "local market meadow modern orange pebble plain quick quiet river simple smooth steady sunny useful window"
).split(" ");

/** RE2's spellings that the generator lacks, each with a part of what it matches. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\\[Az]|\(\?[ims]+\)/g, ""],
  [/\(\?(?:[ims]+:|P?<\w+>)/g, "(?:"],
  [/\[:(?:alpha|alnum|lower|word|print|graph|ascii):\]/g, "a-z"],
  [/\[:upper:\]/g, "A-Z"],
  [/\[:x?digit:\]/g, "0-9"],
  [/\[:(?:space|blank):\]/g, " "],
  [/\[:punct:\]/g, "!?."],
  [/\\p(?:\{Lu\})/g, "Q"],
  [/\\p(?:L|\{L\w*\})/g, "e"],
  [/\\p(?:N|\{N\w?\})/g, "7"],
];

function word(draws: Draws): string {
  return WORDS[draws.integer(0, WORDS.length - 1)]!;
}

function digits(count: number, draws: Draws): string {
  return Array.from({ length: count }, (_, index) => draws.integer(index === 0 ? 1 : 0, 9)).join("");
}

function twoDigits(low: number, high: number, draws: Draws): string {
  return String(draws.integer(low, high)).padStart(2, "0");
}

function words(
  count: number,
  joiner: string,
  { minLength = 0, maxLength = Infinity }: FieldView,
  draws: Draws,
): string {
  let text = word(draws);
  for (let more = count - 1; more > 0 || text.length < minLength; more--) text += joiner + word(draws);
  // The engine trims an answer before it measures it.
  return text.slice(0, maxLength).replace(/ $/, "s");
}

/** An answer of the right form and length for a field that stores text. */
export function randomText(field: FieldView, draws: Draws): string {
  const { type, datatype, minLength = 0, maxLength = Infinity } = field;
  if (type === "date") return `${draws.integer(1950, 2024)}-${twoDigits(1, 12, draws)}-${twoDigits(1, 28, draws)}`;
  if (type === "video") return `${word(draws)}.webm`;
  if (type === "uszip5" || datatype === "zip") return digits(5, draws);
  switch (datatype) {
    case "email":
      return `${words(2, ".", { ...field, maxLength: Math.max(maxLength - 12, 1) }, draws).replace(/\.$/, "s")}@example.com`;
    case "url":
      return `example.com/${words(1, "-", field, draws)}`.slice(0, maxLength);
    case "phone":
      return digits(Math.min(Math.max(minLength, 10), maxLength), draws);
    case "word":
    case "alpha":
      return words(2, "", field, draws);
    default:
      return words(type === "textbox" ? draws.integer(4, 9) : 2, " ", field, draws);
  }
}

/** A text in which the pattern is likely to be found; nothing for a pattern that the generator cannot read. */
export function textMatching(pattern: string, draws: Draws): string | undefined {
  let generator: RandExp;
  try {
    generator = new RandExp(RESPELLINGS.reduce((text, [from, to]) => text.replace(from, to), pattern));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
  generator.max = draws.integer(1, 12);
  generator.randInt = (low, high) => draws.integer(low, high);
  return generator.gen();
}
