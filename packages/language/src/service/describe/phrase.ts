import type { Value } from "@canvass/engine";

/** A run of words. A `label` is the survey's own wording, and `code` a name or a piece of script. */
export interface Segment {
  readonly text: string;
  readonly style?: "label" | "code";
}

export type Phrase = readonly Segment[];

type Part = Phrase | string | number;

/** A template whose parts may be phrases. Neighbouring plain words become one segment. */
export function say(words: TemplateStringsArray, ...parts: readonly Part[]): Phrase {
  return merged(words.flatMap((text, index) => [text, parts[index] ?? ""]));
}

function merged(parts: readonly Part[]): Phrase {
  const segments: Segment[] = [];
  for (const segment of parts.flatMap((part) => (typeof part === "object" ? part : [{ text: String(part) }]))) {
    const last = segments.at(-1);
    if (last && !last.style && !segment.style) segments[segments.length - 1] = { text: last.text + segment.text };
    else if (segment.text !== "") segments.push(segment);
  }
  return segments;
}

export function label(text: string): Phrase {
  return [{ text, style: "label" }];
}

export function code(text: string): Phrase {
  return [{ text, style: "code" }];
}

/** A line of help, whose code stands in backticks. */
export function fromHelp(help: string): Phrase {
  return merged(help.split("`").map((text, index) => (index % 2 === 1 ? code(text) : text)));
}

export function joined(parts: readonly Phrase[], separator: string): Phrase {
  return merged(parts.flatMap((part, index) => (index === 0 ? [part] : [separator, part])));
}

const MOST_LISTED = 8;

/** `a`, `a or b`, `a, b or c`; a long list is cut short. */
export function listed(parts: readonly Phrase[], conjunction: string): Phrase {
  const [last] = parts.slice(-1);
  if (!last || parts.length === 1) return last ?? [];
  if (parts.length <= MOST_LISTED) return say`${joined(parts.slice(0, -1), ", ")} ${conjunction} ${last}`;
  const shown = parts.slice(0, MOST_LISTED - 2);
  return say`${joined(shown, ", ")} ${conjunction} ${parts.length - shown.length} more`;
}

/** An opening and then a condition, with a comma between them where the condition starts with a place. */
export function withCondition(opening: Phrase, condition: Phrase): Phrase {
  return condition[0]?.text.startsWith("at ") ? say`${opening}, ${condition}` : say`${opening} ${condition}`;
}

export function phraseText(phrase: Phrase): string {
  return phrase.map((segment) => segment.text).join("");
}

export function valuePhrase(value: Value): Phrase {
  if (value === undefined) return say`no value`;
  if (value === null || value === "") return say`blank`;
  if (typeof value === "string") return say`“${value}”`;
  if (typeof value !== "object") return say`${String(value)}`;
  return value.length === 0 ? say`an empty list` : listed(value.map(valuePhrase), "and");
}
