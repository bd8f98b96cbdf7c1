import {
  type Id,
  type Interview,
  type ItemView,
  type Page,
  type PageItem,
  plainText,
  resumeInterview,
  type RichText,
  type SavedInterview,
  type Survey,
} from "@canvass/engine";
import type { SavedPath, SeenItem, SeenPart } from "./path.ts";

function part(kind: SeenPart["kind"], place: readonly (Id | undefined)[], text: RichText | undefined): SeenPart[] {
  return text ? [{ kind, id: place.filter((id) => id !== undefined).join("/"), text: plainText(text) }] : [];
}

function parts(kind: SeenPart["kind"], items: readonly ItemView[], owner?: string): SeenPart[] {
  return items.flatMap(({ id, text }) => part(kind, [owner, id], text));
}

function seen(item: PageItem): SeenItem {
  const text = plainText(item.text);
  if (item.kind === "note") return { name: "", type: "note", text, parts: [] };
  return {
    name: item.name,
    type: item.type,
    text,
    parts: [
      ...part("preface", [], item.preface),
      ...part("instruction", [], item.instruction),
      ...(item.layout.headings ?? []).flatMap((heading, index) => part("heading", [index + 1], heading)),
      ...parts("row", item.rows),
      ...parts("column", item.columns),
      ...parts("option", item.options),
      ...item.fields.flatMap(({ name, options = [], prefix, postfix }) => [
        ...parts("option", options, name),
        ...part("prefix", [name], prefix),
        ...part("postfix", [name], postfix),
      ]),
      ...item.cells.flatMap((cell) => part("cell", [cell.row, cell.column, cell.option], cell.text)),
    ],
  };
}

/** Every page of the route so far, with its answers in place. */
export function pagesOf(last: Interview): Page[] {
  const pages = last.page ? [last.page] : [];
  for (let interview = last, before; (before = interview.back()) !== interview; interview = before) {
    if (before.page) pages.push(before.page);
  }
  return pages.toReversed();
}

export function pathOf(name: string, interview: Interview, pages: readonly Page[]): SavedPath {
  return {
    name,
    interview: interview.save(),
    pages: pages.map(({ items }) => items.map(seen)),
    status: interview.status,
    // As it will be read back from its file.
    data: JSON.parse(JSON.stringify(interview.record)) as SavedPath["data"],
  };
}

/** What a respondent, ended or part of the way through, gets from this survey. */
export function recordPath(survey: Survey, name: string, saved: SavedInterview): SavedPath {
  const interview = resumeInterview(survey, saved);
  return pathOf(name, interview, pagesOf(interview));
}
