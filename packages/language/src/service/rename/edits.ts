import type { Edit, Span } from "@canvass/source";
import type { Compilation, Mention } from "../../compilation.ts";
import { closest, textOf } from "../nodes.ts";

/** One change of name, to one thing or to several that are matched by it. */
export interface Renaming {
  readonly kind: Mention["kind"];
  readonly declarations: ReadonlySet<number>;
  readonly from: string;
  readonly to: string;
}

interface Range extends Span {
  /** What would stand between its members as a list. */
  readonly separator: string;
  readonly members: readonly Mention[];
}

const BETWEEN_ENDS = /^\s*(-|:|\.\.|…)\s*(?:a|e|sq|p?q)?$/i;

/** The ranges of questions or of items. A run of questions in a `Group` goes by place, so it is not one; nor is the `1 : 2` of a `?`. */
function rangesOf({ text, tree, mentions }: Compilation, kind: Mention["kind"]): Range[] {
  const ofKind = mentions.filter((mention) => mention.kind === kind && !mention.declares);
  const ends = ofKind.filter(({ implied }) => !implied).sort((a, b) => a.span.from - b.span.from);
  const implied = ofKind.filter((mention) => mention.implied);
  return ends.flatMap((first, index): Range[] => {
    const last = ends[index + 1];
    if (!last || last.span.from <= first.span.to || last.span.from > first.span.to + 8) return [];
    const delimiter = BETWEEN_ENDS.exec(textOf(text, { from: first.span.to, to: last.span.from }))?.[1];
    const node = tree.resolveInner(first.span.from, 1);
    if (!delimiter || (closest(node, "Group") && !closest(node, "Balance"))) return [];
    if (delimiter === ":" && !closest(node, "Bracket")) return [];
    const [from, to] = [first.span.from, last.span.to];
    const atEnds = ends.filter(({ span }) => span.from === from || span.to === to);
    const between = implied.filter(({ span }) => span.from < to && from < span.to);
    const separator = delimiter === "-" && closest(node, "Bracket") ? "." : ",";
    const members = [
      ...atEnds.filter(({ span }) => span.from === from),
      ...between,
      ...atEnds.filter(({ span }) => span.to === to),
    ];
    return [{ from, to, separator, members }];
  });
}

function isPrequalifier(label: string): boolean {
  return /^pq\d/i.test(label);
}

/** A `PQ` label is a whole name, and any other follows a `Q`. */
function respell(text: string, { span, declares }: Mention, { kind, from, to }: Renaming): Edit {
  if (kind !== "question" || isPrequalifier(from) === isPrequalifier(to)) {
    const dropsQ = kind === "question" && declares && !/^\d/.test(to) && /q/i.test(text.charAt(span.from - 1));
    return { from: span.from - (dropsQ ? 1 : 0), to: span.to, insert: to };
  }
  const afterQ = /q/i.test(text.charAt(span.from - 1));
  if (isPrequalifier(to)) return { from: span.from - (afterQ ? 1 : 0), to: span.to, insert: to };
  return { from: span.from, to: span.to, insert: declares || afterQ ? to : `Q${to}` };
}

/**
 * Names in strings and placeholders, which have no mention: the question of `${"Q5R" . $n}`,
 * the list of `[SHOPS:id]`, the group of `%%WEEK:ID%%` and the text of `'__NOTE__'`.
 */
function builtReferences({ text, tree }: Compilation, { kind, from, to }: Renaming): Edit[] {
  const between = (before: string, after: string, ...inside: string[]): Edit[] =>
    Array.from(text.matchAll(new RegExp(`(?<=${before})${from}(?=${after})`, "gi")))
      .filter(({ index }) => inside.length === 0 || closest(tree.resolveInner(index, 1), ...inside))
      .map(({ index }) => ({ from: index, to: index + from.length, insert: to }));
  switch (kind) {
    case "question":
      return between(String.raw`["'{]\$?Q`, String.raw`["'\s.]|[RCO_][\d"'\s.[t]`, "Lookup", "Concatenate");
    case "list":
      return between(String.raw`\[|%%`, String.raw`:\w+(?:\]|%%)`);
    case "place":
      return between("%%", String.raw`:\w+%%`);
    case "text":
      return between("__", "__", "String");
    default:
      return [];
  }
}

/** Whether a new number would fall between a range's ends. */
function wouldCapture(text: string, { members }: Range, name: string): boolean {
  const [low = NaN, high = NaN] = [members[0], members.at(-1)].map((end) => Number(end && textOf(text, end.span)));
  return Math.min(low, high) <= Number(name) && Number(name) <= Math.max(low, high);
}

/**
 * The edits of a rename. A range that has the renamed thing among its members is written out as a list;
 * with `widely`, so is one that its new number would fall into.
 */
export function editsFor(compilation: Compilation, renaming: Renaming, widely: boolean): Edit[] {
  const { text, mentions } = compilation;
  const { kind, declarations, to } = renaming;
  const isRenamed = (mention: Mention): boolean => mention.kind === kind && declarations.has(mention.declaration);
  const names = new Map(
    mentions.filter((one) => one.kind === kind && one.declares).map((one) => [one.declaration, one.span]),
  );
  const nameOf = (member: Mention): string =>
    isRenamed(member)
      ? to
      : textOf(text, member.implied ? (names.get(member.declaration) ?? member.span) : member.span);
  const lists = (kind === "item" || kind === "question" ? rangesOf(compilation, kind) : [])
    .filter((range) => range.members.some(isRenamed) || (widely && wouldCapture(text, range, to)))
    .map(({ from, to: end, members, separator }) => ({
      from,
      to: end,
      insert: [...new Set(members.map(nameOf))].join(separator),
    }));
  const plain = mentions.filter((one) => isRenamed(one) && !one.implied).map((one) => respell(text, one, renaming));
  const edits: Edit[] = [];
  for (const edit of [...lists, ...plain, ...builtReferences(compilation, renaming)].sort(
    (a, b) => a.from - b.from || b.to - a.to,
  )) {
    if (edit.from >= (edits.at(-1)?.to ?? 0)) edits.push(edit);
  }
  return edits;
}

/** `edits` are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const kept = edits.map(({ from, insert }, index) => text.slice(edits[index - 1]?.to ?? 0, from) + insert);
  return kept.join("") + text.slice(edits.at(-1)?.to ?? 0);
}
