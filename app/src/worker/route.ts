import { resumeInterview, stepsOf, type SavedInterview, type Step, type Survey } from "@canvass/engine";
import type { Compilation, OutlineEntry } from "@canvass/language";
import { isProvable, routeFinder } from "@canvass/paths/proofs";
import type { Span } from "@canvass/source";
import { entryAt, isOnRoute } from "../analysis/places.ts";
import type { Circumstances, Jump } from "./protocol.ts";

/** A question in a loop is sought in this many rounds. */
const MAX_ROUNDS = 60;

function isWithin({ from, to }: Span, offset: number): boolean {
  return from <= offset && offset <= to;
}

/** The steps that an entry of the outline became: one for each round of its loops. */
function stepsFor(entry: OutlineEntry, steps: readonly Step[]): Step[] {
  const isQuestion = entry.kind === "question" || entry.kind === "variable";
  const inside = steps.filter(
    (step) => isWithin(entry.span, step.span.from) && (step.kind === "question" || !isQuestion),
  );
  const named = inside.filter((step) => step.kind !== "note" && step.name !== undefined);
  const shown = named.filter((step) => step.kind === "question" && !step.hidden);
  if (isQuestion) return shown.length > 0 ? shown : named;
  return named.filter((step) => step.span.from === named[0]?.span.from);
}

function targetAt({ survey, outline }: Compilation, offset: number): { name: string; steps: Step[] } | undefined {
  const steps = stepsOf(survey);
  const entry = outline[entryAt(outline, offset)];
  const notes = steps.filter((step) => step.kind === "note" && isWithin(step.span, offset));
  if (notes.length > 0 && entry?.kind !== "question") return { name: "this note", steps: notes };
  return entry && isOnRoute(entry) ? { name: entry.name, steps: stepsFor(entry, steps) } : undefined;
}

/** Keeps the tester's link parameters, unless they would lead elsewhere. */
function withParameters(survey: Survey, found: SavedInterview, wanted: Circumstances): SavedInterview {
  const needed = new Set(Object.keys(found.parameters).map((name) => name.toLowerCase()));
  const kept = Object.entries(wanted.parameters).filter(([name]) => !needed.has(name.toLowerCase()));
  if (kept.length === 0) return found;
  const both = { ...found, parameters: { ...Object.fromEntries(kept), ...found.parameters } };
  const [before, after] = [found, both].map((saved) =>
    resumeInterview(survey, saved).page?.items.map((item) => item.step),
  );
  return String(before) === String(after) ? both : found;
}

/** Looks for a respondent who has the question at an offset in front of them. */
export function jumpTo(compilation: Compilation, offset: number, wanted: Circumstances): Jump {
  const target = targetAt(compilation, offset);
  if (!target) return { kind: "no question" };
  const { name, steps } = target;
  const { survey, diagnostics } = compilation;
  const routeTo = routeFinder(survey);
  let proved = steps.length > 0 && steps.length <= MAX_ROUNDS;
  for (const step of steps.slice(0, MAX_ROUNDS)) {
    const route = routeTo(step.id, { seed: wanted.seed });
    if (route.kind === "found") return { kind: "found", interview: withParameters(survey, route.interview, wanted) };
    proved &&= route.kind === "nobody";
  }
  if (!isProvable(diagnostics)) return { kind: "errors", name };
  if (
    steps.every((step) => step.kind === "logic" || step.kind === "break" || (step.kind === "question" && step.hidden))
  ) {
    return { kind: proved || steps.length === 0 ? "no page" : "undecided", name };
  }
  return { kind: proved ? "nobody" : "undecided", name };
}
