import { stepsOf, type Interview, type Survey } from "@canvass/engine";
import type { Compilation } from "@canvass/language";
import { dataRows } from "./data.ts";
import { excerpt, pathRows } from "./path.ts";
import { countsOf, type CountRow, type Detail, type Screen, type Tab, type View } from "./protocol.ts";
import type { Walk } from "./walk.ts";

function showsNothing(survey: Survey): boolean {
  return !stepsOf(survey).some((step) => step.kind === "note" || (step.kind === "question" && !step.hidden));
}

function screenOf({ text }: Compilation, interview: Interview): Screen {
  const { page, status, route } = interview;
  if (page) {
    const steps = new Set(page.items.map((item) => item.step));
    const entries = route.filter((entry) => steps.has(entry.step));
    return { kind: "page", page, places: new Map(entries.map((entry) => [entry.step, entry.span])) };
  }
  if (status === "partial") throw new Error("a partial interview has no open page");
  if (route.length === 0 && showsNothing(interview.survey)) return { kind: "empty" };
  const reason = interview.record["disp"];
  const cause = route.findLast((entry) => entry.outcome === "ended")?.cause;
  return {
    kind: "ending",
    status,
    reason: typeof reason === "string" ? reason : undefined,
    cause: cause && excerpt(text, cause.span),
    canGoBack: route.some((entry) => entry.page !== undefined),
    claims: interview.claims,
  };
}

function countRows({ interview, respondent }: Walk): CountRow[] {
  const claims = new Set(interview.claims);
  const counts = new Map(Object.entries(countsOf(respondent)));
  return interview.survey.counters.map(({ key, span, kind, group, label, cap, tile, audience }) => {
    return {
      key,
      span,
      kind,
      group,
      label,
      cap,
      tile,
      audience,
      count: counts.get(key) ?? 0,
      claimed: claims.has(key),
    };
  });
}

function detailOf(compilation: Compilation, walk: Walk, tab: Tab): Detail {
  switch (tab) {
    case "path":
      return { tab, rows: pathRows(compilation, walk.interview) };
    case "data":
      return { tab, rows: dataRows(walk.interview) };
    case "counts":
      return { tab, rows: countRows(walk) };
  }
}

/** All that the page draws of the preview, as plain data. */
export function viewOf(compilation: Compilation, walk: Walk, tab: Tab): View {
  return { screen: screenOf(compilation, walk.interview), detail: detailOf(compilation, walk, tab) };
}
