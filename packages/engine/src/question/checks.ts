import { cached } from "../cached.ts";
import { holds } from "../expression/evaluate.ts";
import { operandsOf } from "../expression/operands.ts";
import { NONE, sameId } from "../expression/values.ts";
import type { Expression } from "../model/expression.ts";
import type { Item } from "../model/list.ts";
import type { PageError } from "../model/page.ts";
import type { Validation } from "../model/question.ts";
import type { Id, Slot } from "../model/value.ts";
import type { Scope } from "../state/scope.ts";
import { formatNumber } from "./numbers.ts";
import type { Reading } from "./readings.ts";
import type { Screen } from "./screen.ts";
import { type Sum, sumsOf } from "./totals.ts";

/** A reason to keep a page open. */
export interface Objection {
  readonly error: PageError;
  /** The validation that raised it, where that only warns. */
  readonly warning: Validation | undefined;
}

const ANY_SLOT = -1;

const slotsReadBy = cached((expression: Expression): ReadonlySet<Slot> => {
  const slots = new Set<Slot>();
  const visit = (inner: Expression): void => {
    if (inner.kind === "variable" || inner.kind === "labels") slots.add(inner.slot);
    if (inner.kind === "lookup") slots.add(ANY_SLOT);
    operandsOf(inner).forEach(visit);
  };
  visit(expression);
  return slots;
});

/** On a table's earlier pages, a validation is tried once it reads an answer there and none still to come. */
function isReady(validation: Validation, screen: Screen): boolean {
  const slots = slotsReadBy(validation.holds);
  const readsFrom = ({ asks }: Screen): boolean => asks.some(({ field }) => slots.has(field.slot));
  if (slots.has(ANY_SLOT) || !readsFrom(screen)) return false;
  for (let later = screen.next; later; later = later.next) if (readsFrom(later)) return false;
  return true;
}

function isTried(validation: Validation, screen: Screen, last: boolean): boolean {
  const shows = (items: readonly Item[], id: Id | undefined): boolean =>
    id === undefined || items.some((item) => sameId(item.id, id));
  const { row, column } = validation;
  if (!shows(screen.rows, row) || !shows(screen.columns, column)) return false;
  if (row === undefined) return last || isReady(validation, screen);
  // A cell that is replaced cannot be put right.
  return (
    column === undefined || screen.asks.some(({ field }) => sameId(field.row, row) && sameId(field.column, column))
  );
}

function failedValidation(validation: Validation, screen: Screen, scope: Scope): Objection {
  const { row, column, warn } = validation;
  const concerned = screen.asks.filter(
    ({ field }) =>
      (row === undefined || sameId(field.row, row)) && (column === undefined || sameId(field.column, column)),
  );
  const flagged = validation.flagged.flatMap((id) => {
    const step = scope.respondent.plan.find(id)?.step;
    return step?.kind === "question" && step !== screen.question ? [step.name] : [];
  });
  const error: PageError = {
    question: screen.question.name,
    ...(concerned.length === 1 && { field: concerned[0]!.name }),
    message: scope.words(validation.message) || "Please check your answer.",
    ...(warn && { warning: true }),
    ...(flagged.length > 0 && { flagged }),
  };
  return { error, warning: warn ? validation : undefined };
}

function missedTarget({ total, view: { sum, target }, line, due }: Sum, scope: Scope): string | undefined {
  if (!due || target === undefined || Math.abs(sum - target) < 1e-9) return undefined;
  if (total.message) return scope.words(total.message);
  const [wanted, got] = [target, sum].map((number) => formatNumber(number, scope.survey.locale));
  const label = line && scope.words(line.text);
  return `Please make your answers${label ? ` for “${label}”` : ""} add up to ${wanted}. They now add up to ${got}.`;
}

function withoutRepeats(objections: readonly Objection[]): Objection[] {
  const seen = new Set<string>();
  return objections.filter(
    ({ error }) => seen.size < seen.add(JSON.stringify([error.field, error.message, error.warning])).size,
  );
}

export function needsChecks({ question }: Screen, readings: readonly Reading[]): boolean {
  for (const { problem } of readings) if (problem !== undefined) return true;
  return question.totals !== undefined || question.validations.length > 0;
}

/** What stands against a screen, with the whole page's answers in `scope`. `last` is whether it finishes its question. */
export function checkScreen(
  screen: Screen,
  readings: readonly Reading[],
  scope: Scope,
  last: boolean,
): readonly Objection[] {
  const { name: question, totals, validations } = screen.question;
  const objections: Objection[] = [];
  for (const { name, problem } of readings) {
    if (problem !== undefined)
      objections.push({ error: { question, field: name, message: problem }, warning: undefined });
  }
  for (const sum of totals ? sumsOf(screen, scope) : NONE) {
    const message = missedTarget(sum, scope);
    if (message !== undefined) objections.push({ error: { question, message }, warning: undefined });
  }
  for (const validation of validations) {
    if (isTried(validation, screen, last) && !holds(validation.holds, scope)) {
      objections.push(failedValidation(validation, screen, scope));
    }
  }
  return withoutRepeats(objections);
}
