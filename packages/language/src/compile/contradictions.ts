import type { Expression, Slot } from "@canvass/engine";
import type { Scope } from "./scope.ts";

function conjunctsOf(condition: Expression): readonly Expression[] {
  return condition.kind === "and" ? condition.operands.flatMap(conjunctsOf) : [condition];
}

/** Warns of a condition that needs two options of a question that takes one, as `Q1A1 and Q1A2` does of a radio. */
export function checkContradiction(condition: Expression, { draft, report }: Scope): void {
  if (condition.kind !== "and" && (condition.kind !== "chosen" || condition.quantifier === "any")) return;
  const possible = new Map<Slot, unknown[]>();
  for (const test of conjunctsOf(condition)) {
    if (test.kind !== "chosen" || test.source.kind !== "variable") continue;
    const { slot } = test.source;
    const ids = test.ids.flatMap((id) => (id.kind === "literal" ? [id.value] : []));
    const held = draft.variables[slot];
    if (held?.kind !== "single" || ids.length === 0 || ids.length < test.ids.length) continue;
    const allowed = test.quantifier === "all" && new Set(ids).size > 1 ? [] : ids;
    const left = allowed.filter((id) => possible.get(slot)?.includes(id) ?? true);
    possible.set(slot, left);
    if (left.length > 0) continue;
    const message = `this is never true, since \`${held.name}\` has only one answer`;
    return report.untilProved("never-true", condition.span, message, "for either option, join them with `or`");
  }
}
