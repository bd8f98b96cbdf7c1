import { NONE } from "../expression/values.ts";
import { checkScreen, needsChecks, type Objection } from "../question/checks.ts";
import { type Entered, type Reading, readScreen, storeReadings } from "../question/readings.ts";
import type { Screen } from "../question/screen.ts";
import { continueSeries } from "../question/series.ts";
import type { Scope } from "../state/scope.ts";
import { applyFallbacks, type Decision, prevailing, runActions } from "./actions.ts";
import { type Cursor, positionOf } from "./cursor.ts";
import { keyOfPage, type Layout, type Placed, type PlacedQuestion, type Start } from "./layout.ts";

/** A page with its answers in place. */
export interface Answered {
  readonly scope: Scope;
  readonly readings: readonly Reading[];
  readonly objections: readonly Objection[];
  /** The question on it that has another screen to come. */
  readonly unfinished: { readonly placed: PlacedQuestion; readonly screen: Screen } | undefined;
}

export function readingsOf(placed: PlacedQuestion, entered: Entered): readonly Reading[] {
  return placed.readings ?? readScreen(placed.screen, placed.reached, entered);
}

/** The state with what is entered on the page in place. */
export function withAnswers(layout: Layout, entered: Entered): Scope {
  const scope = layout.scope.branch();
  for (const placed of layout.placed) {
    if (placed.kind === "question" && !placed.readings) storeReadings(readingsOf(placed, entered), scope);
  }
  return scope;
}

function objectionsTo(
  layout: Layout,
  entered: Entered,
  scope: Scope,
  unfinished: PlacedQuestion | undefined,
): Objection[] {
  return layout.placed.flatMap((placed) =>
    placed.kind === "question"
      ? checkScreen(placed.screen, readingsOf(placed, entered), scope, placed !== unfinished)
      : [],
  );
}

export function checkPage(layout: Layout, entered: Entered): Answered {
  const scope = layout.scope.branch();
  let readings: readonly Reading[] = NONE;
  let unfinished: Answered["unfinished"];
  let doubtful = false;
  for (const placed of layout.placed) {
    if (placed.kind !== "question") continue;
    const { screen } = placed;
    const own = readingsOf(placed, entered);
    readings = readings.length === 0 ? own : readings.concat(own);
    if (!placed.readings) storeReadings(own, scope);
    doubtful ||= needsChecks(screen, own);
    const next = screen.series ? continueSeries(screen, screen.series, own[0]!, scope) : screen.next;
    if (next) unfinished = { placed, screen: next };
  }
  const objections = doubtful ? objectionsTo(layout, entered, scope, unfinished?.placed) : NONE;
  return { scope, readings, objections, unfinished };
}

function runWaiting(placed: Placed, scope: Scope, next: Cursor, diverted: boolean): Decision | undefined {
  if (placed.kind === "note") return runActions(placed.note.onSubmit, placed.note, scope, next);
  if (placed.kind === "question") {
    const { question } = placed.screen;
    applyFallbacks(question, scope);
    return runActions(question.onSubmit, question, scope, next);
  }
  // What was shown has been answered, and its logic runs whatever. The route never came to the rest.
  if (diverted) return undefined;
  const { step, decision } = placed;
  return step.kind === "logic" ? runActions(step.actions, step, scope, next) : decision;
}

/** Runs the logic that waited for an accepted page, in page order. */
export function leavePage(start: Start, layout: Layout, { scope, unfinished }: Answered): Start {
  const next = layout.cursor;
  let decision: Decision | undefined;
  let landing = 0;
  for (const placed of layout.placed) {
    if (placed === unfinished?.placed) continue;
    const position = positionOf(placed.cursor);
    const taken = runWaiting(placed, scope, next, decision !== undefined || position < landing);
    const target = taken?.target ? positionOf(taken.target) : -1;
    // A jump further down the same page must not show that part of it again.
    if (target > position && target < positionOf(next)) landing = Math.max(landing, target);
    else if (taken?.action.kind !== "require") decision = prevailing(decision, taken);
  }
  const goesOn = decision ? undefined : unfinished;
  return {
    scope,
    cursor: goesOn ? goesOn.placed.cursor : next,
    trail: layout.trail,
    page: start.page + 1,
    previousKey: keyOfPage(start, layout),
    decision,
    rest: goesOn && { screen: goesOn.screen, reached: goesOn.placed.reached },
  };
}
