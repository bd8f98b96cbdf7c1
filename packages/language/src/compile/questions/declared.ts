import type { Axis, Id, ItemList, Slot, Span, StepId } from "@canvass/engine";
import { listed, nearest, replaceWith, type Advice } from "../../script/suggest.ts";
import type { Widget } from "../../script/widget.ts";
import type { Node } from "../../syntax/node.ts";
import type { TypeTerm } from "../../vocabulary/question-types.ts";
import type { Mutable } from "../draft.ts";
import type { Entry, Listing } from "../lists/entry.ts";
import type { Round, Scope } from "../scope.ts";
import type { Settings } from "../settings.ts";

export interface DeclaredField {
  readonly slot: Slot;
  readonly row?: Entry;
  readonly column?: Entry;
  readonly type: TypeTerm;
  /** The question's options, or the row's own. */
  readonly options?: Listing;
  readonly others: { readonly option: Id; readonly slot: Slot }[];
  /** The row's tags over the question's. */
  readonly settings: Settings;
}

/** A question's names, lists and variables, which are all known before any logic is lowered. */
export interface DeclaredQuestion {
  readonly id: StepId;
  readonly position: number;
  /** As written, in upper case, without `Q` or a loop's suffix. */
  readonly label: string;
  name: string;
  readonly span: Span;
  /** Where its label is written; absent when a placeholder is part of it. */
  readonly declaration?: number;
  readonly widget: Widget;
  readonly round?: Round;
  readonly settings: Settings;
  readonly type: TypeTerm;
  readonly hidden: boolean;
  /** Set when a slip in it has been reported. It is left out, and logic that reads it fails quietly. */
  broken: boolean;
  /** The lists before the question's own ordering, which is what `Q1.options` gives. */
  readonly sources: Partial<Record<Axis, Listing>>;
  options?: Listing;
  rows?: Listing;
  columns?: Listing;
  /** The model's lists, which `Sort` and `Glue` reach from anywhere in the script. */
  readonly lists: Partial<Record<Axis, Mutable<ItemList>>>;
  readonly fields: DeclaredField[];
  /** Its variables, by what follows its name: ``, `R2`, `R2C3`, `O97`, `_QUOTA`. */
  readonly slots: Map<string, Slot>;
  /** The other-specify text of each option or row, by its key; for one carried forward, that of its source. */
  readonly typedSlots: Map<string, Slot>;
}

/** By its name in upper case, with the `Q` or without. */
export function findQuestion(name: string, { draft, round }: Scope): DeclaredQuestion | undefined {
  return (
    (name.startsWith("Q") ? draft.questions.find(name.slice(1), round) : undefined) ?? draft.questions.find(name, round)
  );
}

/** The span of the question's label in a name that starts at `offset` of the node, if it is spelled out there. */
export function labelSpan(question: DeclaredQuestion, node: Node, offset: number): Span | undefined {
  const written = node.typed.slice(offset).toUpperCase();
  const start = written.startsWith(`Q${question.label}`)
    ? offset + 1
    : written.startsWith(question.label)
      ? offset
      : -1;
  return start < 0 || !node.inScript ? undefined : node.part(start, start + question.label.length);
}

export function mentionQuestion(question: DeclaredQuestion, node: Node, offset: number, scope: Scope): void {
  const span = labelSpan(question, node, offset);
  if (!span) return;
  scope.report.mention("question", span, question.declaration);
  for (const { entry, from, to } of roundsNamed(question, node.typed, span.to - node.from))
    scope.report.mention("item", node.part(from, to), entry.declaration);
}

/** The loop items that the suffix at `offset` of a name spells out: the `2` of `Q5_2`. */
export function roundsNamed(question: DeclaredQuestion, name: string, offset: number): (Span & { entry: Entry })[] {
  const entries: Entry[] = [];
  for (let round = question.round; round; round = round.outer) entries.unshift(round.item.entry);
  const rest = name.slice(offset).toUpperCase();
  while (entries.length > 0 && !rest.startsWith(entries.map(({ key }) => `_${key}`).join(""))) entries.shift();
  return entries.map((entry) => ({ entry, from: offset + 1, to: (offset += 1 + entry.key.length) }));
}

/** What to try in place of `name`, a question that does not exist. */
export function questionAdvice(name: string, span: Span, scope: Scope): Advice {
  const { questionList } = scope.draft;
  const looped = questionList.find((question) => `Q${question.label}` === name && question.name !== name);
  if (looped) return { hint: `it is inside a loop: outside it, name a round, as in \`${looped.name}\`` };
  const names = questionList.map((question) => question.name);
  const meant = /^Q\d+$/.test(name) ? undefined : nearest(name, names);
  if (meant) return { hint: `did you mean \`${meant}\`?`, fixes: [replaceWith(span, meant)] };
  return { hint: names.length > 0 ? `the questions are ${listed(names)}` : "there are no questions yet" };
}

/** The fields at a row and a column; either may be left open. */
export function fieldsAt(question: DeclaredQuestion, row?: Entry, column?: Entry): readonly DeclaredField[] {
  if (!row && !column) return question.fields;
  return question.fields.filter(
    (field) => (!row || field.row?.key === row.key) && (!column || field.column?.key === column.key),
  );
}
