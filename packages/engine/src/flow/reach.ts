import { holds } from "../expression/evaluate.ts";
import type { Action } from "../model/action.ts";
import type { Question } from "../model/question.ts";
import type { Step } from "../model/survey.ts";
import type { StepId } from "../model/value.ts";
import { type Offer, offerOf } from "../question/offer.ts";
import type { Scope } from "../state/scope.ts";
import { type Decision, runActions } from "./actions.ts";
import type { Cursor } from "./cursor.ts";

/** What the route finds when it comes to a question. */
export type Reached =
  | Offer
  | { readonly kind: "decided"; readonly decision: Decision }
  | { readonly kind: "punched"; readonly action: Action }
  | { readonly kind: "variable" | "empty" };

const VARIABLE: Reached = { kind: "variable" };
const EMPTY: Reached = { kind: "empty" };
/** Asking whether a question is available runs its logic, which may ask the same of others, or of itself. */
const MAX_NESTED_TRIALS = 3;

let nestedTrials = 0;

function offerUnlessPunched(question: Question, scope: Scope): Reached {
  const punches = scope.marks.get(question.id)?.punches;
  const whole = punches?.find(({ row }) => row === undefined);
  if (whole) return { kind: "punched", action: whole };
  const offer = offerOf(question, scope);
  if (offer) return offer;
  return punches?.[0] ? { kind: "punched", action: punches[0] } : EMPTY;
}

/** Runs a question's `onReach` in `scope`, and works out what it would ask. */
export function reach(question: Question, scope: Scope, next: Cursor | undefined): Reached {
  if (question.onReach.length === 0) return question.hidden ? VARIABLE : offerUnlessPunched(question, scope);
  const mark = scope.marks.get(question.id);
  const decision = runActions(question.onReach, question, scope, next);
  let reached: Reached;
  if (decision) reached = { kind: "decided", decision };
  else reached = question.hidden ? VARIABLE : offerUnlessPunched(question, scope);
  // A question's own punch holds for this visit only: a route that returns tries its condition again.
  if (scope.marks.get(question.id) !== mark) scope.mark(question.id, mark);
  return reached;
}

function shows(step: Step, scope: Scope): boolean {
  switch (step.kind) {
    case "question":
      return !step.hidden && reach(step, scope.fork(), undefined).kind === "offer";
    case "note":
      return runActions(step.onReach, step, scope.fork(), undefined) === undefined;
    case "group":
      return (
        holds(step.condition, scope) &&
        step.steps.some((inner) => inner.kind !== "logic" && inner.kind !== "break" && shows(inner, scope))
      );
    case "logic":
    case "break":
      return true;
  }
}

/** Whether a step would be shown if the route jumped to it now. A label always is. */
export function wouldShow(id: StepId, scope: Scope): boolean {
  const step = scope.respondent.plan.find(id)?.step;
  if (!step || nestedTrials >= MAX_NESTED_TRIALS) return false;
  nestedTrials++;
  try {
    return shows(step, scope);
  } finally {
    nestedTrials--;
  }
}
