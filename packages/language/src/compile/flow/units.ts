import type { Group, Order, Span, Step } from "@canvass/engine";
import type { Draft, Mutable } from "../draft.ts";

export function newGroup(steps: Step[], span: Span, draft: Draft, order?: Order): Mutable<Group> {
  return { kind: "group", id: draft.newStep(), span, steps, order };
}

/**
 * The runs of steps that move as one when a group is shuffled. Notes, labels and breaks go with the
 * question that follows them; hidden variables and other logic stay behind the one before.
 */
export function unitsOf(steps: readonly Step[]): Step[][] {
  const units: Step[][] = [];
  let open: Step[] = [];
  for (const step of steps) {
    const trails = (step.kind === "logic" && step.name === undefined) || (step.kind === "question" && step.hidden);
    if (step.kind === "break" && open.some((waiting) => waiting.kind === "note")) {
      units.push([...open, ...(step.name === undefined ? [step] : [])]);
      open = step.name === undefined ? [] : [step];
    } else if (trails && open.length === 0 && units.length > 0) units.at(-1)?.push(step);
    else {
      open.push(step);
      if (step.kind === "group" || (step.kind === "question" && !step.hidden && !step.keepsPage))
        units.push(open.splice(0));
    }
  }
  if (units.length > 0 && open.every((step) => step.kind !== "note" && step.kind !== "question"))
    units.at(-1)?.push(...open);
  else if (open.length > 0) units.push(open);
  return units;
}

export function asOneStep(unit: Step[], span: Span, draft: Draft): Step {
  const [only, second] = unit;
  return only && !second ? only : newGroup(unit, span, draft);
}
