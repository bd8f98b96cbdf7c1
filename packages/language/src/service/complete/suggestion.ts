import type { Span } from "@canvass/source";
import type { Term } from "../../vocabulary/term.ts";

export interface Suggestion {
  readonly label: string;
  /** Shown beside the label: the survey's own wording, or else the help. */
  readonly detail?: string;
  /** One line, with code in backticks. */
  readonly help: string;
  readonly usage?: string;
  /** What it is listed under. */
  readonly section: string;
  /** What accepting it writes in place of `from`…`to`. */
  readonly insert: string;
  readonly from: number;
  readonly to: number;
  /** How far before the end of `insert` the cursor goes. */
  readonly back?: number;
  /** Whether accepting it leads to a next step. */
  readonly continues?: boolean;
  /** Whether it is already typed in full, so that Enter should start a new line. */
  readonly written?: boolean;
}

/** A suggestion before it is matched against what has been typed. Its `insert` is its label unless given. */
export interface Candidate extends Omit<Suggestion, "insert" | "from" | "to" | "written"> {
  readonly insert?: string;
  readonly aliases?: readonly string[];
  /** Whether the words of `detail` find it too. */
  readonly searchable?: boolean;
  /** Whether its label alone says something whole, though `insert` goes on. */
  readonly whole?: boolean;
}

/** What stands before the cursor, and would be replaced. */
export interface Typed extends Span {
  readonly text: string;
}

/** The end of `before` that matches, or nothing. */
export function typedAt(before: string, offset: number, pattern: RegExp): Typed {
  const text = pattern.exec(before.slice(-200))?.[0] ?? "";
  return { text, from: offset - text.length, to: offset };
}

export function fromTerm(term: Term, section: string, insert: (name: string) => string = (name) => name): Candidate {
  const { name, help, usage, aliases } = term;
  return { label: name, help, usage, aliases, section, insert: insert(name), continues: insert(name) !== name };
}

function fold(text: string): string {
  return text.toLowerCase().replaceAll(" ", "");
}

const SHORTEST_SEARCH = 3;

/** 0 for the very word, then a word's start, then its wording; `undefined` for no match. */
function rankOf({ label, aliases = [], detail = "", searchable }: Candidate, typed: string): number | undefined {
  const names = [label, ...aliases].map(fold);
  if (names.includes(typed)) return 0;
  if (names.some((name) => name.startsWith(typed))) return 1;
  if (!searchable || typed.length < SHORTEST_SEARCH) return undefined;
  return detail
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .some((word) => word.startsWith(typed))
    ? 2
    : undefined;
}

/** The candidates that match what is typed, best first, and otherwise in the order given. */
export function matching(candidates: readonly Candidate[], typed: Typed): Suggestion[] {
  const sought = fold(typed.text);
  const ranks: Suggestion[][] = [[], [], []];
  const seen = new Set<string>();
  for (const candidate of candidates) {
    const rank = rankOf(candidate, sought);
    const { label, detail, help, usage, section, insert = label, back, continues, whole } = candidate;
    if (rank === undefined || seen.has(label)) continue;
    seen.add(label);
    const written = rank === 0 && (whole ?? !continues);
    const { from, to } = typed;
    ranks[rank]?.push({ label, detail, help, usage, section, insert, from, to, back, continues, written });
  }
  return ranks.flat();
}
