import type { Interview } from "@canvass/engine";
import type { Compilation } from "@canvass/language";
import type { Span } from "@canvass/source";
import { entryAt } from "../analysis/places.ts";
import type { Excerpt, PathRow } from "./protocol.ts";

const MAX_EXCERPT = 160;

export function excerpt(script: string, span: Span): Excerpt {
  const end = Math.min(span.to, span.from + MAX_EXCERPT);
  const text = script.slice(span.from, end).replace(/\s+/g, " ").trim();
  return { span, text: end < span.to ? `${text}…` : text };
}

/** The route so far, in the script's own words. */
export function pathRows({ text, outline }: Compilation, { route, page }: Interview): PathRow[] {
  const openPage = page && route.findLast((entry) => entry.page !== undefined)?.page;
  return route.map(({ name, span, outcome, page: shownOn, cause }, entry) => ({
    entry,
    name,
    span,
    outcome,
    page: shownOn,
    open: shownOn !== undefined && shownOn === openPage,
    summary: name === "" ? excerpt(text, span).text : (outline[entryAt(outline, span.from)]?.summary ?? ""),
    cause: cause && cause.span.from !== span.from ? excerpt(text, cause.span) : undefined,
  }));
}
