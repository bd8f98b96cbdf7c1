import { toNumber, type Axis, type Expression, type Item, type Question, type Span } from "@canvass/engine";
import { textOf } from "../data.ts";
import { sourceAt } from "../path.ts";
import { holds, reasonOf, type Moment, type Reason, type Trial } from "./reasons.ts";

const AXES = ["rows", "columns", "options"] as const;

interface Conditioned {
  readonly subject: string;
  readonly condition: Expression;
}

function labelOf({ evaluate }: Moment, item: Item | undefined): string {
  return item ? textOf(evaluate, item) || String(item.id) : "";
}

/** One reason for each mask or condition in the script, with what it left out first. */
function masks(moment: Moment, axis: Axis, conditioned: readonly Conditioned[]): Reason[] {
  const bySource = new Map<number, { span: Span; trials: Trial[] }>();
  for (const { subject, condition } of conditioned) {
    const { span } = sourceAt(moment.compilation, condition.span);
    const mask = bySource.get(span.from) ?? { span, trials: [] };
    const passed = holds(moment, condition);
    mask.trials.push({ subject, condition, passed, verdict: passed ? "kept" : "left out" });
    bySource.set(span.from, mask);
  }
  return Array.from(bySource.values(), ({ span, trials }) => {
    const lead = trials.length === 1 ? `This ${axis.slice(0, -1)} has a condition` : `These ${axis} have conditions`;
    return reasonOf(
      moment,
      lead,
      span,
      trials.toSorted((a, b) => Number(a.passed) - Number(b.passed)),
    );
  });
}

/** What left out the items whose own conditions hold: a limit, or else a punch. */
function cuts(moment: Moment, question: Question, axis: Axis, wasShown: boolean): Reason[] {
  const { items = [], limits = [] } = question[axis] ?? {};
  const isMissing = ({ id, span, header, conditions }: Item): boolean =>
    !header &&
    conditions.every((condition) => holds(moment, condition)) &&
    moment.evaluate({
      kind: "position",
      question: question.id,
      axis,
      id: { kind: "literal", value: id, span },
      span,
    }) === undefined;
  const missing = (wasShown ? items.filter(isMissing) : []).map((item) => ({
    subject: labelOf(moment, item),
    passed: false,
    verdict: "left out",
  }));
  const applied = limits.filter((limit) => holds(moment, limit.condition));
  if (applied.length === 0 && missing.length > 0) {
    return [reasonOf(moment, `These ${axis} were punched, or had nothing left to offer`, question.span, missing)];
  }
  return applied.map(({ span, end, count }, index) => {
    const lead = `Only the ${end} ${toNumber(moment.evaluate(count))} of the ${axis} can be shown`;
    return reasonOf(moment, lead, span, index === applied.length - 1 ? missing : []);
  });
}

function itemNamed(moment: Moment, question: Question, axis: Axis, id: Item["id"] | undefined): string {
  return labelOf(
    moment,
    question[axis]?.items.find((item) => String(item.id) === String(id)),
  );
}

function replacedCells(moment: Moment, question: Question): Reason[] {
  const bySource = new Map<number, { span: Span; trials: Trial[] }>();
  for (const { span, row, column, option, condition } of question.cells ?? []) {
    if (!holds(moment, condition)) continue;
    const ids = { rows: row, columns: column, options: option };
    const subject = AXES.map((axis) => itemNamed(moment, question, axis, ids[axis]))
      .filter(Boolean)
      .join(", ");
    const tag = bySource.get(span.from) ?? { span, trials: [] };
    tag.trials.push({ subject, condition, passed: false, verdict: "replaced" });
    bySource.set(span.from, tag);
  }
  return Array.from(bySource.values(), ({ span, trials }) =>
    reasonOf(moment, "These cells are not asked", span, trials),
  );
}

/** Why each of a question's rows, columns and options is there or is not. */
export function listReasons(moment: Moment, question: Question, wasShown: boolean): Reason[] {
  const conditionsOf = (items: readonly Item[] = [], prefix = ""): Conditioned[] =>
    items.flatMap((item) =>
      item.conditions.map((condition) => ({ subject: prefix + labelOf(moment, item), condition })),
    );
  const ownOptions = question.fields.flatMap(({ row, options }) =>
    options ? conditionsOf(options.items, `${itemNamed(moment, question, "rows", row)}: `) : [],
  );
  return [
    ...AXES.flatMap((axis) => [
      ...masks(moment, axis, conditionsOf(question[axis]?.items)),
      ...cuts(moment, question, axis, wasShown),
    ]),
    ...masks(moment, "options", ownOptions),
    ...replacedCells(moment, question),
  ];
}
