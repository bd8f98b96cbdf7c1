import type { Interview, Step, StepId, Survey } from "@canvass/engine";
import { encode, type Encoding } from "./flow/walk.ts";
import type { Route, RouteOptions } from "./results.ts";
import { finish } from "./slices.ts";
import { FALSE, TooLarge } from "./solver/circuit.ts";
import { Budget, Oracle } from "./solver/oracle.ts";
import { seek, showing, type Visit } from "./witness.ts";

/** The steps that would show that the route has come to this one, in the order to try them. */
function pagesFor({ outline }: Encoding, step: Step): Step[] {
  const shows = (candidate: Step): boolean =>
    candidate.kind === "note" || (candidate.kind === "question" && !candidate.hidden);
  if (shows(step)) return [step];
  return (step.kind === "group" ? outline.within(step) : outline.steps.slice(outline.positionOf(step.id))).filter(
    shows,
  );
}

function routeTo(encoding: Encoding, oracle: Oracle, id: StepId, seed: number | undefined): Route {
  const { outline, ledger, circuit } = encoding;
  const step = outline.find(id);
  if (!step) return { kind: "nobody" };
  const reached = (target: StepId): number => ledger.reached.get(target) ?? FALSE;
  const pages = pagesFor(encoding, step);
  const anyPage = circuit.any(pages.map((page) => reached(page.id)));
  const goal = step.kind === "group" ? anyPage : circuit.and(reached(id), anyPage);
  const verdict = oracle.check(goal);
  if (verdict !== "possible") return { kind: verdict === "impossible" ? "nobody" : "undecided" };
  const recognise = (visit: Visit): Interview | undefined => {
    for (const page of pages) if (showing(visit, page.id)) return showing(visit, page.id);
    return undefined;
  };
  const interview = finish(seek(encoding, oracle, { goals: [goal], step: id, seed, recognise }));
  return interview ? { kind: "found", interview: interview.save() } : { kind: "undecided" };
}

/** `findRoute` for many steps of one survey, which is analysed once. Each call has a budget of its own. */
export function routeFinder(survey: Survey): (step: StepId, options?: RouteOptions) => Route {
  let analysis: { readonly encoding: Encoding; readonly oracle: Oracle } | "too large" | undefined;
  return (step, { seed, budget } = {}) => {
    try {
      if (analysis === "too large") return { kind: "undecided" };
      if (!analysis) {
        const encoding = finish(encode(survey));
        analysis = { encoding, oracle: new Oracle(encoding.circuit, new Budget()) };
      }
      analysis.oracle.budget = new Budget(budget);
      return routeTo(analysis.encoding, analysis.oracle, step, seed);
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      analysis = "too large";
      return { kind: "undecided" };
    }
  };
}

/**
 * Answers that open the page of a question or note, checked in the real engine. For a group it is a page inside
 * it, and for a label or a hidden variable the first page from there on.
 */
export function findRoute(survey: Survey, step: StepId, options?: RouteOptions): Route {
  return routeFinder(survey)(step, options);
}
