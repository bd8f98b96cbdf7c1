import {
  stepsOf,
  type Action,
  type Group,
  type Interview,
  type RouteEntry,
  type Step,
  type StepId,
} from "@canvass/engine";
import type { Compilation } from "@canvass/language";
import { listReasons } from "./lists.ts";
import { holds, reasonOf, rule, type Moment, type Reason } from "./reasons.ts";
import { selectionReason, valueReasons } from "./values.ts";

/** An index into the route, the latest visit to a step, or the end of the interview. */
export type Subject = { readonly entry: number } | { readonly step: StepId } | "ending";

export interface Explanation {
  readonly title: string;
  /** Stands in for the reasons where no logic had a say. */
  readonly plainly?: string;
  readonly reasons: readonly Reason[];
}

const MAX_REASONS = 30;

const OUTCOMES: Readonly<Record<Exclude<RouteEntry["outcome"], "ended">, readonly [title: string, plainly: string]>> = {
  shown: ["is shown", "It has no condition and no mask, so everyone who comes this far sees all of it."],
  hidden: ["is hidden", "Its condition failed."],
  skipped: ["is skipped", "A jump passed over it."],
  empty: ["is left empty", "It has nothing left to ask."],
  computed: ["is not asked", "It is a hidden variable. Its value, if any, is set elsewhere."],
};

const ENDINGS: Readonly<Record<Interview["status"], string>> = {
  partial: "The interview ends",
  complete: "The interview is complete",
  terminated: "The respondent is terminated",
  overquota: "The respondent is over quota",
  bad: "The respondent is marked bad",
};

function groupsAround(group: Group, id: StepId): Group[] | undefined {
  for (const step of group.steps) {
    if (step.id === id) return [];
    const inner = step.kind === "group" && groupsAround(step, id);
    if (inner) return [step, ...inner];
  }
  return undefined;
}

function actionsOf(step: Step): readonly Action[] {
  if (step.kind === "question" || step.kind === "note") return [...step.onReach, ...step.onSubmit];
  return step.kind === "logic" ? step.actions : [];
}

function groupRule(moment: Moment, { name, round, condition }: Group): Reason[] {
  const subject = name === undefined ? (round ? "This round of the loop" : "Its group") : `The group ${name}`;
  return condition ? [rule(moment, `${subject} is shown only if`, condition.span, condition)] : [];
}

/** The conditions that let a step through: its groups', then its own. */
function gates(moment: Moment, step: Step): Reason[] {
  const groups = groupsAround(moment.compilation.survey.flow, step.id) ?? [];
  const own = actionsOf(step).flatMap((action) =>
    action.kind === "require" && holds(moment, action.condition)
      ? rule(moment, "It is shown only if", action.span, action.holds)
      : [],
  );
  return [...groups, ...(step.kind === "group" ? [step] : [])].flatMap((group) => groupRule(moment, group)).concat(own);
}

function caused(moment: Moment, { cause }: RouteEntry, what: string): Reason[] {
  if (!cause) return [];
  const { span, condition } = cause;
  return [
    condition ? rule(moment, `${what} if`, span, condition) : reasonOf(moment, `${what}, for all who come here`, span),
  ];
}

function whyHidden(moment: Moment, entry: RouteEntry, step: Step): Reason[] {
  const condition = entry.cause?.condition;
  const groups = [...(groupsAround(moment.compilation.survey.flow, step.id) ?? []), step];
  const closed = groups.find((group) => group.kind === "group" && condition && group.condition === condition);
  if (closed?.kind === "group") return groupRule(moment, closed);
  return caused(moment, entry, holds(moment, condition) ? "The route leaves before it is asked" : "It is shown only");
}

function reasonsFor(moment: Moment, entry: RouteEntry, step: Step, interview: Interview): Reason[] {
  const question = step.kind === "question" ? step : undefined;
  switch (entry.outcome) {
    case "shown":
      return [...gates(moment, step), ...(question ? listReasons(moment, question, true) : [])];
    case "hidden":
      return whyHidden(moment, entry, step);
    case "skipped":
      return caused(moment, entry, "A jump passes over it");
    case "empty":
      return question ? listReasons(moment, question, false) : [];
    case "computed":
      return [
        ...(question?.hidden ? [] : caused(moment, entry, "It is answered for the respondent")),
        ...(question ? valueReasons(moment, question, interview.save().counts) : []),
      ];
    case "ended": {
      const quotas = actionsOf(step).flatMap((action) =>
        action.kind === "select" && action.span.from === entry.cause?.span.from && holds(moment, action.condition)
          ? selectionReason(moment, action, interview.save().counts)
          : [],
      );
      return quotas.length > 0 ? quotas : caused(moment, entry, "The interview ends");
    }
  }
}

function entryOf({ route }: Interview, subject: Subject): RouteEntry | undefined {
  if (subject === "ending") return route.findLast((entry) => entry.outcome === "ended");
  return "entry" in subject ? route[subject.entry] : route.findLast((entry) => entry.step === subject.step);
}

/** Why something came out as it did for this respondent. Gives nothing when it is not on their route. */
export function explain(compilation: Compilation, interview: Interview, subject: Subject): Explanation | undefined {
  const entry = entryOf(interview, subject);
  const ending = ENDINGS[interview.status];
  if (!entry) {
    const plainly = "The route came to the end of the script, and nothing stopped it on the way.";
    return subject === "ending" ? { title: ending, plainly, reasons: [] } : undefined;
  }
  const step = stepsOf(compilation.survey).find(({ id }) => id === entry.step) ?? compilation.survey.flow;
  const reasons = reasonsFor({ compilation, evaluate: entry.evaluate }, entry, step, interview).slice(0, MAX_REASONS);
  const { outcome, name } = entry;
  const [title, plainly] =
    outcome === "ended"
      ? [ending, `The script ran past a limit: ${String(interview.record["disp"])}.`]
      : [`${name || "This note"} ${OUTCOMES[outcome][0]}`, OUTCOMES[outcome][1]];
  return { title, plainly: reasons.length === 0 ? plainly : undefined, reasons };
}
