import type { Span, Step } from "@canvass/engine";
import type { PathChange, SeenItem, SeenPart } from "./path.ts";
import { titleOf } from "./wording.ts";

const LISTS = [
  ["row", "rows"],
  ["column", "columns"],
  ["option", "options"],
] as const;

function partsOf({ parts }: SeenItem): Map<string, SeenPart> {
  return new Map(parts.map((part) => [part.id === "" ? `the ${part.kind}` : `${part.kind} \`${part.id}\``, part]));
}

function spanOf({ kind, id }: SeenPart, step: Step | undefined): Span | undefined {
  const list = LISTS.find(([one]) => one === kind)?.[1];
  const items = list && step?.kind === "question" ? step[list]?.items : undefined;
  return items?.find((item) => String(item.id) === id)?.span ?? step?.span;
}

/** An editor may have respelt a file's accents and spaces, which a reader cannot see. */
function asRead(text: string | undefined): string | undefined {
  return text?.normalize().replace(/\s+/g, " ");
}

/** The ids of one kind that both have, in the order of the first. */
function orderOf(kind: SeenPart["kind"], parts: Map<string, SeenPart>, others: Map<string, SeenPart>): string {
  return [...parts].flatMap(([title, part]) => (part.kind === kind && others.has(title) ? part.id : [])).join(", ");
}

/** How one question or note reads differently. */
export function textChanges(old: SeenItem, now: SeenItem, step: Step | undefined, page: number): PathChange[] {
  const changes: PathChange[] = [];
  const compare = (message: string, before?: string, after?: string, span = step?.span): void => {
    if (asRead(before) !== asRead(after)) changes.push({ kind: "text", message, before, after, page, span });
  };
  const title = titleOf(now);
  compare(`the type of ${title} has changed`, old.type, now.type);
  compare(`the text of ${now.name ? title : "a note"} has changed`, old.text, now.text);
  const [were, are] = [partsOf(old), partsOf(now)];
  for (const [name, part] of new Map([...were, ...are])) {
    const [before, after] = [were.get(name)?.text, are.get(name)?.text];
    let what = "has changed";
    if (before === undefined) what = "is now shown";
    if (after === undefined) what = "is no longer shown";
    if (before !== after) compare(`${name} of ${title} ${what}`, before, after, spanOf(part, step));
  }
  for (const [kind, plural] of LISTS)
    compare(`the ${plural} of ${title} are in another order`, orderOf(kind, were, are), orderOf(kind, are, were));
  return changes;
}
