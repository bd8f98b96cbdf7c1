import type { Action } from "@canvass/engine";
import { allOf, both, chosen, not, variable } from "../expressions.ts";
import { endAction } from "../flow/jumps.ts";
import { attempt } from "../scope.ts";
import type { Host } from "../statements.ts";
import { type Command, onSubmitIf, warnPastScreener } from "./commands.ts";
import { lowerValue } from "./value.ts";

/** `[Quota Q1A2 max 50]` is a quota of one bucket, which only those who fit it meet. */
export function lowerQuota(command: Command, host: Host): void {
  const { bracket, statement, scope } = command;
  const { draft, report } = scope;
  const { span } = bracket;
  const [subject, number] = [statement.operand(0), statement.operand(1)];
  const count = Number(number.text);
  const isMinimum = statement.children.at(-2)?.word === "min";
  warnPastScreener(command);
  const holds = attempt(scope, () => lowerValue(subject, "condition", scope));
  if (!Number.isInteger(count))
    return report.error("bad-value", number.span, "a quota counts whole respondents", "give a whole number");
  if (isMinimum && draft.sampleSize === undefined) {
    return report.error(
      "needs-sample-size",
      number.span,
      "`min` needs to know the size of the sample",
      "add `app config` with a line such as `sample size: 500`",
    );
  }
  const cap = isMinimum ? (draft.sampleSize ?? 0) - count : count;
  if (cap < 0)
    return report.error(
      "bad-value",
      number.span,
      `the sample has only ${draft.sampleSize} places`,
      "lower the minimum, or raise `sample size`",
    );
  if (!holds || command.failed) return;
  const written = subject.typed.replaceAll(/\s+/g, " ");
  const label = isMinimum ? `everyone but ${written}` : written;
  const key = draft.newKey(`${scope.label} quota ${label.toUpperCase()}`);
  const counter = draft.newCounter({ key, span, kind: "quota", group: scope.label, label, cap });
  const target = draft.newScratch(span);
  const condition = both(span, onSubmitIf(command, host), isMinimum ? not(holds) : holds) ?? holds;
  const isFull = allOf([condition, not(chosen(variable(target, span), [], span))], span);
  const actions: Action[] = [
    { kind: "select", key, target, candidates: [{ id: 1, counter, condition }], methods: [], count: 1, span },
    endAction({ status: "overquota", condition: isFull, span }, scope),
  ];
  host.statements.onSubmit.push(...actions);
  report.meaning(bracket.from, { kind: "Quota", condition, value: holds, actions });
}
