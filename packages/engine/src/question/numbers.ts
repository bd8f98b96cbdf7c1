interface Notation {
  readonly decimal: string;
  /** Captures the sign, the whole part with its group marks, and the decimals. */
  readonly pattern: RegExp;
}

/** The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];
const notations = new Map<string, Notation>();

/** The locale, or English where the platform does not know it: the platform's own must never decide. */
export function knownLocale(locale: string): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale)[0] ?? "en";
  } catch {
    return "en";
  }
}

function describeNotation(locale: string): Notation {
  // Loading the platform's locale data takes longer than starting an interview does.
  const english = locale === "en" || locale === "en-US" || locale === "en-GB";
  const sample = english ? "1,234,567.5" : (1234567.5).toLocaleString(knownLocale(locale), { numberingSystem: "latn" });
  const decimal = sample.at(-2) === "," ? "," : ".";
  const mark = decimal === "," ? "[. ']" : "[, ']";
  const inLakhs = /^12\D34\D/.test(sample) ? String.raw`|[1-9]\d?(?:${mark}\d\d)+${mark}\d{3}` : "";
  const whole = String.raw`\d*|[1-9]\d{0,2}(?:${mark}\d{3})+${inLakhs}`;
  return { decimal, pattern: new RegExp(String.raw`^([-+]?) ?(${whole})(?:[${decimal}](\d*))?$`) };
}

function notationOf(locale: string): Notation {
  const notation = notations.get(locale) ?? describeNotation(locale);
  notations.set(locale, notation);
  return notation;
}

function inPlainCharacters(typed: string, decimal: string): string {
  return typed.replace(/[^ -~]/g, (character) => {
    const code = character.charCodeAt(0);
    const zero = ZEROS.find((first) => code >= first && code < first + 10);
    if (zero) return String(code - zero);
    if (character === "−" || character === "–") return "-";
    if (character === "’" || character === "٬") return "'";
    if (character === "٫") return decimal;
    // Full-width forms are plain characters at a fixed distance.
    if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - 0xfee0);
    return /\s/.test(character) ? " " : character;
  });
}

/** Reads a number as it is typed under a locale. It gives nothing for a text that could be misread, such as `1,23` in English. */
export function parseNumber(typed: string, locale: string): number | undefined {
  const { decimal, pattern } = notationOf(locale);
  const [, sign = "", whole = "", decimals = ""] = pattern.exec(inPlainCharacters(typed, decimal).trim()) ?? [];
  if (whole === "" && decimals === "") return undefined;
  const number = Number(`${sign}0${whole.replace(/\D/g, "")}.${decimals}0`);
  return number === 0 ? 0 : number;
}

/** Writes a number so that `parseNumber` reads it back. */
export function formatNumber(number: number, locale: string): string {
  const plain = String(number);
  const digits = plain.includes("e")
    ? number.toLocaleString("en", { useGrouping: false, maximumFractionDigits: 20 })
    : plain;
  return digits.replace(".", notationOf(locale).decimal);
}
