import type { Expression } from "@canvass/engine";
import type { Node } from "../syntax/node.ts";
import { keyOf } from "./expressions.ts";
import type { Entry } from "./lists/entry.ts";
import type { Scope } from "./scope.ts";

/** Ids that are written as plain values, as in `$Q1 == 2` and `autocode: 2`, so that a rename finds them. */

function sourceOf({ span }: Expression, around: Node): string {
  return span.from < around.from ? "" : around.typed.slice(span.from - around.from, span.to - around.from);
}

/** What an expression can give as it stands. */
function resultsOf(value: Expression): readonly Expression[] {
  if (value.kind === "list") return value.items.flatMap(resultsOf);
  if (value.kind === "conditional") return [value.whenTrue, value.whenFalse].flatMap(resultsOf);
  if (value.kind === "program") return resultsOf(value.body);
  if (value.kind === "sequence") return value.steps.flatMap(resultsOf);
  return value.kind === "return" ? resultsOf(value.value) : [value];
}

/** Mentions the entries whose ids `value` spells out. `around` is the node that it was lowered from, or one that holds it. */
export function mentionIds(
  value: Expression | undefined,
  entries: readonly Entry[] | undefined,
  around: Node | undefined,
  scope: Scope,
): void {
  if (!value || !entries || !around?.inScript) return;
  for (const result of resultsOf(value)) {
    const [, quote = "", id] = (result.kind === "literal" && /^(["']?)(-?\w+)\1$/.exec(sourceOf(result, around))) || [];
    if (id === undefined) continue;
    const key = keyOf(id);
    const span = { from: result.span.from + quote.length, to: result.span.to - quote.length };
    scope.report.mention("item", span, entries.find((entry) => entry.key === key)?.declaration);
  }
}

/** The entries whose id an expression gives: it reads a choice, or it is `[id]` or `%%ID%%`. */
function entriesBehind(value: Expression, around: Node, { draft, item, round }: Scope): readonly Entry[] | undefined {
  if (value.kind === "call" && value.name === "item" && value.args[0]?.kind === "variable") value = value.args[0];
  if (value.kind === "variable") {
    const { slot } = value;
    const question = draft.questionsByStep.get(draft.variables[slot]?.question ?? -1);
    return question?.fields.find((field) => field.slot === slot)?.options?.entries;
  }
  const written = value.kind === "literal" ? sourceOf(value, around).replaceAll(/["']/g, "").toUpperCase() : "";
  return written === "[ID]" ? item?.among : written === "%%ID%%" ? round?.item.among : undefined;
}

/** For the two sides of a test of equality. */
export function mentionCompared(left: Expression, right: Expression, around: Node, scope: Scope): void {
  mentionIds(right, entriesBehind(left, around, scope), around, scope);
  mentionIds(left, entriesBehind(right, around, scope), around, scope);
}
