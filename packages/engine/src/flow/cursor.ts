import type { Text } from "../model/expression.ts";
import type { Group, Step } from "../model/survey.ts";
import { permute } from "../question/order.ts";
import type { Scope } from "../state/scope.ts";

/** A group that the route is inside, with its steps in this respondent's order. */
export interface Frame {
  readonly group: Group;
  readonly steps: readonly Step[];
  readonly offsets: readonly number[];
  /** The position of its first step. */
  readonly base: number;
  /** Where the group itself stands. */
  readonly parent: Cursor | undefined;
  /** Whether it, or a group around it, is inline. */
  readonly inline: boolean;
  /** Whether it, or a group around it, has a condition. */
  readonly conditional: boolean;
}

/** A place on the route: before the step at `index`, or at the end of the group. */
export interface Cursor {
  readonly frame: Frame;
  readonly index: number;
}

function textOf(step: Step): Text {
  if (step.kind === "question" || step.kind === "note") return step.text;
  if (step.kind !== "group") return [];
  return step.round?.text ?? step.steps.map(textOf).find((text) => text.length > 0) ?? [];
}

/** How many steps come before a cursor in this respondent's order. Of two cursors, the one ahead has the greater. */
export function positionOf({ frame, index }: Cursor): number {
  return frame.base + frame.offsets[index]!;
}

export function stepAt({ frame, index }: Cursor): Step | undefined {
  return frame.steps[index];
}

export function after({ frame, index }: Cursor): Cursor {
  return { frame, index: index + 1 };
}

/** The start of a group, which stands at `parent`. */
export function enter(group: Group, parent: Cursor | undefined, scope: Scope): Cursor {
  const steps = group.order === undefined ? group.steps : permute(group.steps, group.order, scope, textOf);
  const frame = {
    group,
    steps,
    offsets: scope.respondent.plan.offsetsIn(group, steps),
    base: parent ? positionOf(parent) + 1 : 0,
    parent,
    inline: group.inline === true || parent?.frame.inline === true,
    conditional: group.condition !== undefined || parent?.frame.conditional === true,
  };
  return { frame, index: 0 };
}

/** The frames around a cursor, innermost first. */
export function framesAround(cursor: Cursor): Frame[] {
  const frames: Frame[] = [];
  for (let at: Cursor | undefined = cursor; at; at = at.frame.parent) frames.push(at.frame);
  return frames;
}

/** The cursor before a step. The groups that it shares with `from` keep the order that they have there. */
export function locate(step: Step, from: Cursor, scope: Scope): Cursor {
  const open = framesAround(from);
  const { parent, index } = scope.respondent.plan.placeOf(step);
  if (!parent) return { frame: open.at(-1)!, index: 0 };
  const frame = open.find(({ group }) => group === parent) ?? enter(parent, locate(parent, from, scope), scope).frame;
  return { frame, index: frame.steps === parent.steps ? index : frame.steps.indexOf(step) };
}

/** The steps that lie wholly between two cursors, in order. A group comes before its contents, if `opens` it. */
export function* stepsBetween(
  from: Cursor,
  to: Cursor,
  scope: Scope,
  opens: (group: Group) => boolean,
): Generator<Step> {
  const end = positionOf(to);
  let cursor = from;
  while (positionOf(cursor) < end) {
    const step = stepAt(cursor);
    if (!step) {
      cursor = after(cursor.frame.parent!);
      continue;
    }
    const whole = positionOf(after(cursor)) <= end;
    if (whole) yield step;
    cursor = step.kind === "group" && (!whole || opens(step)) ? enter(step, cursor, scope) : after(cursor);
  }
}
