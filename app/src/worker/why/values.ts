import { toList, type Action, type Expression, type Question, type SavedInterview, type Span } from "@canvass/engine";
import { describeValue } from "@canvass/language/service";
import { textOf } from "../data.ts";
import { holds, readingsOf, reasonOf, valueText, type Moment, type Reason, type Trial } from "./reasons.ts";

type Counts = SavedInterview["counts"];

const METHODS = { weight: "highest weight", counts: "lowest count", order: "order of the list" } as const;

/** How each candidate of a quota, a least fill or a hidden variable fared. `counts` are those that were read. */
export function selectionReason(
  moment: Moment,
  selection: Extract<Action, { kind: "select" }>,
  counts: Counts,
): Reason {
  const { target, span, candidates, methods } = selection;
  const { variables, counters } = moment.compilation.survey;
  const picked = new Set(toList(moment.evaluate({ kind: "variable", slot: target, span })).map(String));
  const options = new Map(variables[target]?.options?.map((option) => [String(option.id), option]));
  const trials = candidates.map(({ id, condition, counter: index }): Trial => {
    const counter = index === undefined ? undefined : counters[index];
    const option = options.get(String(id));
    const subject = counter?.label ?? (option ? textOf(moment.evaluate, option) : String(id));
    const passed = picked.has(String(id));
    if (!passed && !holds(moment, condition)) return { subject, condition, passed, verdict: "does not fit" };
    const count = counter && counts[counter.key];
    const full = counter?.cap !== undefined && count !== undefined && count >= counter.cap;
    const standing =
      count === undefined ? "" : `, at ${count}${counter?.cap === undefined ? "" : ` of ${counter.cap}`}`;
    return { subject, condition, passed, verdict: (passed ? "picked" : full ? "full" : "not picked") + standing };
  });
  const isQuota = candidates.some(({ counter }) => counter !== undefined && counters[counter]?.kind === "quota");
  const by = methods.length > 0 ? `, by ${methods.map((method) => METHODS[method]).join(" and then ")}` : "";
  const lead = isQuota ? `The quota takes a bucket that fits and has room${by}` : `It picks among those that fit${by}`;
  const rank = ({ passed, verdict }: Trial): number => (passed ? 0 : verdict === "does not fit" ? 2 : 1);
  return reasonOf(
    moment,
    lead,
    span,
    trials.toSorted((a, b) => rank(a) - rank(b)),
  );
}

function formula(moment: Moment, span: Span, value: Expression): Reason {
  const test = {
    words: describeValue(moment.compilation.survey, value),
    passed: true,
    verdict: valueText(moment, value),
  };
  return { ...reasonOf(moment, "It is set to", span), tests: [test], readings: readingsOf(moment, [value]) };
}

/** How a question that is not asked came by its value. */
export function valueReasons(moment: Moment, { onReach, fields }: Question, counts: Counts): Reason[] {
  const slots = new Set<unknown>(fields.map((field) => field.slot));
  const ran = onReach.flatMap((action) => {
    if (!holds(moment, action.condition)) return [];
    if (action.kind === "select") return selectionReason(moment, action, counts);
    return action.kind === "assign" && slots.has(action.target) ? formula(moment, action.span, action.value) : [];
  });
  return [...ran, ...fields.flatMap(({ live }) => (live ? formula(moment, live.span, live) : []))];
}
