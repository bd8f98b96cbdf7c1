import { evaluate, holds } from "../expression/evaluate.ts";
import { LimitError } from "../limits.ts";
import type { Action } from "../model/action.ts";
import type { Expression } from "../model/expression.ts";
import type { RouteEntry } from "../model/interview.ts";
import type { Group, Step } from "../model/survey.ts";
import type { Value } from "../model/value.ts";
import type { Scope } from "../state/scope.ts";
import { type Cursor, stepsBetween } from "./cursor.ts";

type Cause = NonNullable<RouteEntry["cause"]>;

/** The route so far, latest first. It keeps just enough to spell the route out if anyone asks. */
export interface Trail {
  readonly previous: Trail | undefined;
  readonly outcome: RouteEntry["outcome"];
  /** One step, or all those between two places. */
  readonly subject: Step | readonly [from: Cursor, to: Cursor];
  readonly scope: Scope;
  readonly cause: Action | Group | undefined;
  readonly page: number | undefined;
}

export function extend(
  previous: Trail | undefined,
  outcome: Trail["outcome"],
  subject: Trail["subject"],
  scope: Scope,
  cause?: Trail["cause"],
  page?: number,
): Trail {
  return { previous, outcome, subject, scope, cause, page };
}

/** Evaluates for an onlooker: the interview is left alone, and passing a limit gives no value. */
export function inspect(expression: Expression, scope: Scope): Value {
  try {
    return evaluate(expression, scope.branch());
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function causeIn(logic: Action | Group): Cause {
  if (logic.kind === "require") return { span: logic.span, condition: logic.holds };
  if (!logic.condition) return { span: logic.span };
  return { span: logic.kind === "group" ? logic.condition.span : logic.span, condition: logic.condition };
}

function whyShown(step: Step, scope: Scope): Cause | undefined {
  if (step.kind === "group") return step.condition && causeIn(step);
  if (step.kind !== "question" && step.kind !== "note") return undefined;
  const [first, ...more] = step.onReach.flatMap((action) =>
    action.kind === "require" && holds(action.condition, scope.branch()) ? [action] : [],
  );
  if (!first || more.length === 0) return first && causeIn(first);
  const operands = [first, ...more].map((action) => action.holds);
  return { span: first.span, condition: { kind: "and", span: first.span, operands } };
}

function whyEmpty(step: Step, scope: Scope): Cause {
  const lists = step.kind === "question" ? [step.rows, step.columns, step.options] : [];
  for (const list of lists) {
    const failed = (list?.items ?? [])
      .filter((item) => !item.header)
      .map((item) => item.conditions.find((condition) => !holds(condition, scope.branch())));
    const [condition] = failed;
    if (condition && failed.every(Boolean)) return { span: condition.span, condition };
  }
  return { span: step.span };
}

function entryOf(step: Step, { outcome, scope, cause, page }: Trail): RouteEntry {
  let why = cause && causeIn(cause);
  if (outcome === "shown") why = whyShown(step, scope);
  if (outcome === "empty") why = whyEmpty(step, scope);
  return {
    step: step.id,
    name: step.kind === "note" ? "" : (step.name ?? ""),
    span: step.span,
    outcome,
    ...(page !== undefined && { page }),
    ...(why && { cause: why }),
    evaluate: (expression) => inspect(expression, scope),
  };
}

function isListed(step: Step): boolean {
  return step.kind === "question" || step.kind === "note" || (step.kind === "group" && step.name !== undefined);
}

function entriesOf(trail: Trail): RouteEntry[] {
  const { subject, scope } = trail;
  if ("kind" in subject) return [entryOf(subject, trail)];
  const passed = [...stepsBetween(subject[0], subject[1], scope.branch(), () => true)];
  return passed.filter(isListed).map((step) => entryOf(step, trail));
}

export function routeOf(latest: Trail | undefined): RouteEntry[] {
  const trails: Trail[] = [];
  for (let trail = latest; trail; trail = trail.previous) trails.push(trail);
  return trails.toReversed().flatMap(entriesOf);
}
