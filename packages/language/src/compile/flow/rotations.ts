import type { Action, Expression, Group, Step, StepId } from "@canvass/engine";
import { type Fill, questionsIn, type Rotation, type RotationNode } from "../brackets/group.ts";
import type { Mutable } from "../draft.ts";
import { anyOf, both, chosen, not, variable } from "../expressions.ts";
import type { Scope } from "../scope.ts";
import { newGroup, unitsOf } from "./units.ts";

function askedIn(step: Step): StepId[] {
  if (step.kind === "group") return step.steps.flatMap(askedIn);
  return step.kind === "question" && !step.hidden ? [step.id] : [];
}

/** The innermost group that holds all of these questions. */
function holderOf(group: Group, ids: readonly StepId[]): Mutable<Group> {
  const inner = group.steps.find((step) => {
    const asked = step.kind === "group" ? new Set(askedIn(step)) : undefined;
    return ids.every((id) => asked?.has(id));
  });
  return inner?.kind === "group" ? holderOf(inner, ids) : (group as Mutable<Group>);
}

/** Picks `fill.count` of the nodes that this respondent could be shown, with a count for each node in each subgroup. */
function pickNodes(
  node: RotationNode,
  nodes: readonly RotationNode[],
  fill: Fill,
  target: number,
  { draft }: Scope,
): Action[] {
  const { span } = node;
  const subgroups = fill.random ? [] : fill.subgroups;
  return [...subgroups, undefined].map((subgroup, place): Action => {
    const group = `Group ${node.label}${subgroups.length > 0 ? `, ${subgroup?.label ?? "everyone else"}` : ""}`;
    const candidates = nodes.map((inner, id) => ({
      id,
      condition: anyOf(
        questionsIn(inner).map((question): Expression => ({ kind: "available", question: question.id, span })),
        span,
      ),
      counter: fill.random
        ? undefined
        : draft.newCounter({
            key: draft.newKey(`${group}: ${inner.label}`),
            span,
            kind: "least fill",
            group,
            label: inner.label,
          }),
    }));
    const condition = both(span, ...subgroups.slice(0, place).map(({ holds }) => not(holds)), subgroup?.holds);
    return {
      kind: "select",
      key: `pick ${node.label}`,
      target,
      candidates,
      methods: fill.random ? [] : ["counts"],
      count: fill.count,
      condition,
      span,
    };
  });
}

/** `between` are the steps that lie among the nodes and belong to none: they keep their places. */
function stepFor(
  node: RotationNode,
  unitsFor: (node: RotationNode) => Step[],
  scope: Scope,
  between: ReadonlyMap<number, Step[]> = new Map(),
): Mutable<Group> {
  const { draft } = scope;
  const { span } = node;
  if ("questions" in node) return newGroup(unitsFor(node), span, draft);
  const target = node.fill && draft.newScratch(span);
  const steps: Step[] = [];
  const fixed: number[] = [];
  node.nodes.forEach((inner, id) => {
    const step = stepFor(inner, unitsFor, scope);
    if (target !== undefined) step.condition = chosen(variable(target, span), [id], span);
    steps.push(step);
    const stays = between.get(id);
    if (stays) fixed.push(steps.push(newGroup(stays, span, draft)) - 1);
  });
  const group = newGroup(
    steps,
    span,
    draft,
    node.shuffled ? { kind: "shuffle", key: `group ${node.label}`, parts: [...steps.keys()], fixed } : undefined,
  );
  if (!node.fill || target === undefined) return group;
  return newGroup(
    [
      { kind: "logic", id: draft.newStep(), span, actions: pickNodes(node, node.nodes, node.fill, target, scope) },
      group,
    ],
    span,
    draft,
  );
}

function rotate(flow: Group, { root, scope }: Rotation): void {
  const idsOf = (node: RotationNode): StepId[] =>
    questionsIn(node)
      .filter((question) => !question.hidden)
      .map(({ id }) => id);
  const holder = holderOf(flow, idsOf(root));
  const units = unitsOf(holder.steps);
  const asked = units.map((unit) => unit.flatMap(askedIn));
  const placesOf = (node: RotationNode): number[] => {
    const ids = new Set(idsOf(node));
    return [...asked.keys()].filter((place) => asked[place]?.some((id) => ids.has(id)));
  };
  const isWhole = (node: RotationNode): boolean =>
    "nodes" in node
      ? node.nodes.every(isWhole)
      : placesOf(node).length > 0 &&
        placesOf(node).every((place) => asked[place]?.every((id) => idsOf(node).includes(id)));
  if (holder.order !== undefined || !isWhole(root) || "questions" in root) {
    const hint =
      "a node must be whole pages and whole groups of questions that are asked, and nothing else may be ordering them";
    return scope.report.error("bad-group", root.span, "these nodes cannot be moved on their own", hint);
  }
  const taken = placesOf(root);
  const [first = 0, last = 0] = [taken[0], taken.at(-1)];
  const starts = root.nodes.map((node) => placesOf(node)[0] ?? 0).toSorted((a, b) => a - b);
  const between = new Map<number, Step[]>();
  units.forEach((unit, place) => {
    const after = starts.findLastIndex((start) => start < place);
    if (place > first && place < last && !taken.includes(place))
      between.set(after, [...(between.get(after) ?? []), ...unit]);
  });
  const rotated = stepFor(root, (node) => placesOf(node).flatMap((place) => units[place] ?? []), scope, between);
  holder.steps = [...units.slice(0, first).flat(), rotated, ...units.slice(last + 1).flat()];
}

/** Applies the `Group` brackets, narrowest first, so that one may lie inside a node of another. */
export function applyRotations(flow: Group, rotations: readonly Rotation[]): void {
  const widthOf = ({ root }: Rotation): number => {
    const positions = questionsIn(root).map((question) => question.position);
    return Math.max(...positions) - Math.min(...positions);
  };
  for (const rotation of rotations.toSorted((a, b) => widthOf(a) - widthOf(b))) rotate(flow, rotation);
}
