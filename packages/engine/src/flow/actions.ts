import { Draws } from "../draws.ts";
import { spread } from "../expression/builtins.ts";
import { evaluate, holds } from "../expression/evaluate.ts";
import { isBlank, NONE, toList, toText } from "../expression/values.ts";
import type { Action, Postponement } from "../model/action.ts";
import type { Question } from "../model/question.ts";
import type { Step } from "../model/survey.ts";
import type { Scope } from "../state/scope.ts";
import { after, type Cursor, enter, framesAround, locate, positionOf, stepAt, stepsBetween } from "./cursor.ts";
import { select } from "./selection.ts";

type Of<Kind extends Action["kind"]> = Extract<Action, { kind: Kind }>;

/** What a list of actions asks of the route: to hide the step (`require`), to end, or to jump to `target`. */
export interface Decision {
  readonly action: Action;
  readonly step: Step;
  /** The state in which it was taken. */
  readonly scope: Scope;
  readonly target: Cursor | undefined;
}

/** Whether a decision takes the route elsewhere. */
export function diverts(decision: Decision | undefined): boolean {
  return decision !== undefined && decision.action.kind !== "require";
}

/** Of two decisions in the order taken, the one that takes effect: the first ending, else the first jump. */
export function prevailing(first: Decision | undefined, second: Decision | undefined): Decision | undefined {
  return first === undefined || (first.action.kind !== "end" && second?.action.kind === "end") ? second : first;
}

function decide(action: Action, step: Step, scope: Scope, target?: Cursor): Decision {
  return { action, step, scope: scope.fork(), target };
}

function assign({ target, value }: Of<"assign">, scope: Scope): void {
  const slot = typeof target === "number" ? target : scope.slotNamed(toText(evaluate(target, scope)));
  if (slot !== undefined) scope.assign(slot, evaluate(value, scope));
}

function append({ target, value }: Of<"append">, scope: Scope): void {
  const added = evaluate(value, scope);
  if (scope.survey.variables[target]?.kind !== "single") {
    scope.assign(target, spread([toList(scope.read(target)), added]));
  } else if (!isBlank(added)) scope.assign(target, added);
}

function punch(action: Of<"punched">, scope: Scope): void {
  const mark = scope.marks.get(action.question);
  const punches = mark?.punches ?? NONE;
  if (punches.some((earlier) => earlier === action)) return;
  scope.mark(action.question, { visits: mark?.visits ?? 0, lists: mark?.lists, punches: [...punches, action] });
}

function postpone(decision: Decision, until: Postponement, from: Cursor, scope: Scope): void {
  const earlier = scope.postponed ?? { first: decision, before: Infinity, after: Infinity };
  const step = scope.respondent.plan.find(until.step)?.step;
  const at = step && locate(step, from, scope);
  const due = at ? positionOf(until.when === "before" ? at : after(at)) : Infinity;
  scope.postponed = { ...earlier, [until.when]: Math.min(earlier[until.when], due) };
}

/** A `goto` that names a group lands inside it, whatever its condition says. */
function gotoTarget(step: Step, from: Cursor, scope: Scope): Cursor {
  const cursor = locate(step, from, scope);
  return step.kind === "group" ? enter(step, cursor, scope) : cursor;
}

function skipTarget({ key, targets }: Of<"skip">, from: Cursor, scope: Scope): Cursor | undefined {
  for (const id of new Draws(scope.seed, key).shuffled(targets)) {
    const step = scope.respondent.plan.find(id)?.step;
    const target = step && locate(step, from, scope);
    if (!target || positionOf(target) < positionOf(from)) continue;
    const reachable = framesAround(target).every(({ group }) => holds(group.condition, scope));
    if (reachable && scope.available(id)) return target;
  }
  return undefined;
}

/** Runs a step's actions. `next` is where the route would go on; without it, nothing jumps or is postponed. */
export function runActions(
  actions: readonly Action[],
  step: Step,
  scope: Scope,
  next: Cursor | undefined,
): Decision | undefined {
  let decision: Decision | undefined;
  for (const action of actions) {
    if (!holds(action.condition, scope)) continue;
    switch (action.kind) {
      case "require":
        if (!holds(action.holds, scope)) return decision ?? decide(action, step, scope);
        break;
      case "assign":
        assign(action, scope);
        break;
      case "append":
        append(action, scope);
        break;
      case "punched":
        punch(action, scope);
        break;
      case "select":
        select(action, scope);
        break;
      case "goto": {
        const target = scope.respondent.plan.find(action.target)?.step;
        if (target && next) decision ??= decide(action, step, scope, gotoTarget(target, next, scope));
        break;
      }
      case "skip": {
        const target = next && !decision ? skipTarget(action, next, scope) : undefined;
        if (target) decision = decide(action, step, scope, target);
        break;
      }
      case "end":
        if (!action.until) decision = prevailing(decision, decide(action, step, scope));
        else if (next) postpone(decide(action, step, scope), action.until, next, scope);
        break;
    }
  }
  return decision;
}

/** Stores the `if not set` values of a question that is now behind. */
export function applyFallbacks(question: Question, scope: Scope): void {
  for (const { slot, fallback } of question.fields) {
    if (fallback && isBlank(scope.read(slot))) scope.assign(slot, evaluate(fallback, scope));
  }
}

/** The same for the questions that the route passes by. A loop's round that is not taken gets no values. */
export function applyFallbacksBetween(from: Cursor, to: Cursor, scope: Scope): void {
  const { plan } = scope.respondent;
  const whole = from.frame === to.frame && to.index === from.index + 1 ? stepAt(from) : undefined;
  if (!plan.placeOf(whole ?? plan.survey.flow).hasFallback) return;
  for (const step of stepsBetween(from, to, scope, (group) => !group.round && plan.placeOf(group).hasFallback)) {
    if (step.kind === "question") applyFallbacks(step, scope);
  }
}
