import { NONE } from "../expression/values.ts";
import type { Entries, Entry, Page, PageError, PageItem } from "../model/page.ts";
import type { Objection } from "../question/checks.ts";
import { type Entered, entryFor } from "../question/readings.ts";
import { NO_SLOT } from "../question/screen.ts";
import { viewOf } from "../question/view.ts";
import { Memory } from "../state/memory.ts";
import { positionOf } from "./cursor.ts";
import { keyOfPage, type Layout, type Placed, type PlacedNote, type PlacedQuestion, type Start } from "./layout.ts";
import { readingsOf } from "./submit.ts";

export const NO_ENTRIES: Entries = Object.freeze({});

function isUntouched({ screen, reached }: PlacedQuestion, { draft, memory }: Entered): boolean {
  if (draft !== NO_ENTRIES || memory !== Memory.empty || screen.live || screen.boxes.length > 0) return false;
  for (const { field } of screen.asks)
    if (field.slot !== NO_SLOT && reached.read(field.slot) !== undefined) return false;
  return true;
}

function entriesOn({ placed, scope }: Layout, entered: Entered): Entries {
  let entries: Record<string, Entry> | undefined;
  for (const item of placed) {
    if (item.kind !== "question" || isUntouched(item, entered)) continue;
    entries ??= {};
    for (const { name, entry } of readingsOf(item, entered)) if (entry !== undefined) entries[name] = entry;
    for (const { name, field } of item.screen.asks) {
      if (field.live) entries[name] = entryFor(scope.read(field.slot), field.control, scope.survey.locale) ?? null;
    }
  }
  return entries ?? NO_ENTRIES;
}

/** Those that belong to something that is still on the page. */
function errorsOn(items: readonly PageItem[], objections: readonly Objection[]): readonly PageError[] {
  const names = new Set(items.flatMap((item) => (item.kind === "question" ? [item.name] : [])));
  return objections.map(({ error }) => error).filter(({ question }) => names.has(question));
}

function progressOf({ placed, scope }: Layout): number {
  const { plan } = scope.respondent;
  const [first] = placed;
  return first ? positionOf(first.cursor) / (plan.placeOf(plan.survey.flow).size - 1) : 1;
}

function isItem(placed: Placed): placed is PlacedQuestion | PlacedNote {
  return placed.kind !== "waiting";
}

function itemOf(placed: PlacedQuestion | PlacedNote): PageItem {
  if (placed.kind === "note") return { kind: "note", step: placed.note.id, text: placed.text };
  return placed.view ?? viewOf(placed.screen, placed.reached);
}

export function pageOf(start: Start, layout: Layout, entered: Entered, objections: readonly Objection[]): Page {
  const { placed } = layout;
  const items = (placed.every(isItem) ? placed : placed.filter(isItem)).map(itemOf);
  return {
    key: keyOfPage(start, layout),
    items,
    entries: entriesOn(layout, entered),
    errors: objections.length === 0 ? NONE : errorsOn(items, objections),
    live: layout.live,
    canGoBack: start.page > 0,
    progress: start.page === 0 ? 0 : progressOf(layout),
    locale: layout.scope.survey.locale,
  };
}
