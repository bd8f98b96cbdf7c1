import type { Span } from "@canvass/engine";

/** A fault in the line that is being read. */
export class Slip extends Error {
  readonly hint: string;

  constructor(message: string, hint: string) {
    super(message);
    this.hint = hint;
  }
}

interface Shape {
  /** How many words stand between the keyword and the value. */
  readonly labels: number;
  /** Absent where the line has no value. */
  readonly accepts?: (value: unknown) => boolean;
  readonly example: string;
}

const MAX_DEPTH = 100;
const STATUSES: readonly unknown[] = ["complete", "terminated", "overquota", "bad", "partial"];

const isText = (value: unknown): boolean => typeof value === "string";
const isId = (value: unknown): boolean => isText(value) || Number.isFinite(value);
const isEntry = (value: unknown): boolean => value === null || (Array.isArray(value) ? value.every(isId) : isId(value));

function isValue(value: unknown, depth = 0): boolean {
  if (Array.isArray(value)) return depth < MAX_DEPTH && value.every((inner) => isValue(inner, depth + 1));
  return value === null || typeof value === "boolean" || isId(value);
}

const SHAPES = {
  name: { labels: 0, accepts: isText, example: '"Tea drinker"' },
  seed: { labels: 0, accepts: Number.isFinite, example: "1" },
  parameter: { labels: 1, accepts: isText, example: 'source "panel"' },
  count: { labels: 1, accepts: Number.isFinite, example: '"its key" 12' },
  page: { labels: 0, example: "" },
  open: { labels: 0, accepts: isText, example: '"its key"' },
  note: { labels: 0, accepts: isText, example: '"Welcome."' },
  question: { labels: 2, accepts: isText, example: 'Q1 radio "Tea or coffee?"' },
  preface: { labels: 0, accepts: isText, example: '"Now, drinks."' },
  instruction: { labels: 0, accepts: isText, example: '"Choose one."' },
  heading: { labels: 1, accepts: isText, example: '1 "Never"' },
  option: { labels: 1, accepts: isText, example: '1 "Tea"' },
  row: { labels: 1, accepts: isText, example: '1 "Tea"' },
  column: { labels: 1, accepts: isText, example: '1 "At home"' },
  cell: { labels: 1, accepts: isText, example: '1/2 "n/a"' },
  prefix: { labels: 1, accepts: isText, example: 'Q1 "$"' },
  postfix: { labels: 1, accepts: isText, example: 'Q1 "cups"' },
  answer: { labels: 1, accepts: isEntry, example: "Q2 [1,3]" },
  remembered: { labels: 1, accepts: isEntry, example: 'Q3 "oat milk"' },
  data: { labels: 1, accepts: isValue, example: "Q1 2" },
  status: { labels: 0, accepts: (value) => STATUSES.includes(value), example: '"complete"' },
} satisfies Record<string, Shape>;

export interface Line {
  readonly keyword: keyof typeof SHAPES;
  readonly labels: readonly string[];
  /** Of the kind that the keyword takes. */
  readonly value: unknown;
}

/** The lines that are not blank, without the space around them. */
export function* linesOf(text: string): Generator<{ text: string; span: Span }> {
  for (const { 0: found, index } of text.matchAll(/\S[^\r\n]*/g)) {
    const trimmed = found.trimEnd();
    yield { text: trimmed, span: { from: index, to: index + trimmed.length } };
  }
}

function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads a keyword, its labels (bare or in quotes), and a JSON value. */
export function readLine(text: string): Line {
  const words = /("(?:[^"\\]|\\.){0,10000}"|[^\s"]+)(?:\s+|$)/y;
  const keyword = words.exec(text)?.[1] ?? "";
  if (!Object.hasOwn(SHAPES, keyword)) {
    const keywords = Object.keys(SHAPES).join(", ");
    throw new Slip("this is not a line of a saved path", `start it with one of ${keywords}`);
  }
  const known = keyword as Line["keyword"];
  const { labels: wanted, accepts, example }: Shape = SHAPES[known];
  const slip = (): Slip =>
    new Slip(
      `this \`${keyword}\` line cannot be read${/[“”]/.test(text) ? ", perhaps for its curly quotes" : ""}`,
      `write it like \`${`${keyword} ${example}`.trim()}\``,
    );
  const labels = Array.from({ length: wanted }, () => {
    const written = words.exec(text)?.[1];
    const label = written?.startsWith('"') ? fromJson(written) : written;
    if (typeof label !== "string") throw slip();
    return label;
  });
  const rest = text.slice(words.lastIndex);
  const value = accepts && fromJson(rest);
  if (accepts ? !accepts(value) : rest !== "") throw slip();
  return { keyword: known, labels, value };
}
