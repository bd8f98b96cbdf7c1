import type { Compilation } from "@canvass/language";
import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from "@dagrejs/dagre";
import { LABEL_LINE_HEIGHT, type Box, type Drawing, type Line, type Shape } from "./drawing.ts";
import type { FlowEdge, FlowGraph, FlowNode } from "./graph.ts";
import { createWiring, GAP } from "./wires.ts";
import { edgeWords, nodeWords, wrap } from "./words.ts";

const SIZES: Record<Shape["kind"], Pick<Box, "width" | "height">> = {
  start: { width: 120, height: 26 },
  question: { width: 220, height: 42 },
  run: { width: 220, height: 42 },
  group: { width: 220, height: 24 },
  fork: { width: 10, height: 10 },
  switch: { width: 10, height: 10 },
  ending: { width: 150, height: 26 },
};
const CHARACTER_WIDTH = 5.7;
const MARGIN = 24;
const FRAME_PADDING = 7;
const SHORTEST_RUN = 3;
const MAX_SHAPES = 2500;

/** The nodes in order, with questions that nothing leads into, out of or round gathered into runs. */
function gather({ nodes, edges, groups }: FlowGraph): FlowNode[][] {
  const branching = edges.filter((edge) => edge.kind !== "onward");
  const starts = new Set(branching.map((edge) => edge.to));
  const stops = new Set([...branching.map((edge) => edge.from), ...groups.values()]);
  const runs: FlowNode[][] = [];
  for (const node of nodes) {
    const before = nodes[node.id - 1];
    const joins = node.kind === "question" && before?.kind === "question" && !starts.has(node.id);
    if (joins && !stops.has(before.id)) runs.at(-1)?.push(node);
    else runs.push([node]);
  }
  return runs.flatMap((run) => (run.length < SHORTEST_RUN ? run.map((node) => [node]) : [run]));
}

function shapeOf(first: FlowNode, run: readonly FlowNode[]): Omit<Shape, "x" | "y"> {
  const { id, kind, span, status } = first;
  const words = nodeWords(first);
  const shape = { id, kind, span, status, members: run.map((node) => node.id), ...words, ...SIZES[kind] };
  if (run.length === 1) return status && words.summary ? { ...shape, height: SIZES.question.height } : shape;
  const last = nodeWords(run.at(-1) ?? first);
  return { ...shape, kind: "run", name: `${words.name} – ${last.name}`, summary: `${run.length} questions in a row` };
}

function frameRound(shapes: readonly Shape[]): Box {
  const x = Math.min(...shapes.map((shape) => shape.x)) - FRAME_PADDING;
  const y = Math.min(...shapes.map((shape) => shape.y)) - FRAME_PADDING;
  const right = Math.max(...shapes.map((shape) => shape.x + shape.width)) + FRAME_PADDING;
  const bottom = Math.max(...shapes.map((shape) => shape.y + shape.height)) + FRAME_PADDING;
  return { x, y, width: right - x, height: bottom - y };
}

function boxOf({ x = 0, y = 0, width = 0, height = 0 }: Partial<Box>): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** Places the graph from top to bottom. Throws when it has more shapes than can be drawn. */
export function draw(compilation: Compilation, graph: FlowGraph, collapse: boolean): Drawing {
  const runs = collapse ? gather(graph) : graph.nodes.map((node) => [node]);
  if (runs.length > MAX_SHAPES) throw new Error(`it needs ${runs.length} shapes, and the limit is ${MAX_SHAPES}`);
  const unplaced = runs.flatMap((run) => (run[0] ? shapeOf(run[0], run) : []));
  const owners = unplaced.flatMap(({ id, members }) => members.map(() => id));

  const placed = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  placed.setGraph({ align: "UL", nodesep: 24, edgesep: 20, ranksep: 2 * GAP, marginx: MARGIN, marginy: MARGIN });
  for (const { id, kind, width, height } of unplaced) {
    // A dot claims the column's whole width, or an ending beside it would stand in the column.
    placed.setNode(String(id), { width: kind === "ending" ? width : SIZES.question.width, height });
  }

  // The column goes in first, so all that branches off it lies to its right.
  const column = unplaced.filter(({ id, kind }) => kind !== "ending" || id === graph.nodes.length - 1);
  const ranks = new Map(column.map(({ id }, rank) => [id, rank]));
  for (const [rank, { id }] of column.slice(1).entries()) placed.setEdge(String(column[rank]?.id), String(id), {}, "");

  /** A lane ends at a point of its own beside its lower end. Joined to that shape, it would pull it out of the column. */
  function link({ id, kind, ...edge }: FlowEdge, label: EdgeLabel): void {
    const [from = 0, to = 0] = [owners[edge.from], owners[edge.to]];
    if (kind !== "bypass" && kind !== "jump") {
      placed.setEdge(String(from), String(to), label, "");
      return;
    }
    label.minlen = Math.max(1, Math.abs((ranks.get(to) ?? 0) - (ranks.get(from) ?? 0)));
    placed.setNode(`lane ${id}`, { width: 1, height: 1 });
    placed.setEdge(String(Math.min(from, to)), `lane ${id}`, label, "");
  }

  const aside = { onward: 0, enter: 0, end: 1, bypass: 2, jump: 3 };
  const links = graph.edges
    .filter(({ from, to, kind }) => owners[from] !== owners[to] || kind === "jump")
    .toSorted((a, b) => aside[a.kind] - aside[b.kind])
    .map((edge) => {
      const { step, span } = graph.nodes[edge.from] ?? {};
      const words = edgeWords(compilation, edge, step);
      const lines = words === "" ? [] : wrap(words);
      const width = Math.ceil(Math.max(0, ...lines.map((line) => line.length * CHARACTER_WIDTH)));
      const label: EdgeLabel = { width, height: lines.length * LABEL_LINE_HEIGHT, labelpos: "r", labeloffset: 10 };
      link(edge, label);
      return { edge, words, lines, label, span: edge.action?.span ?? span };
    });
  layout(placed, { disableOptimalOrderHeuristic: true });

  const shapes = unplaced.map((shape): Shape => ({
    ...shape,
    ...boxOf({ ...placed.node(String(shape.id)), width: shape.width }),
  }));
  const shapeAt = shapes.flatMap((shape) => shape.members.map(() => shape));
  const wire = createWiring([...shapes, ...links.flatMap(({ label }) => (label.height ? boxOf(label) : []))]);
  const lines = links.flatMap(({ edge: { id, kind, from, to }, words, lines: rows, label, span }): Line[] => {
    const [start, end] = [shapeAt[from], shapeAt[to]];
    if (!start || !end) return [];
    const lane = label.points?.slice(1, -1) ?? [];
    const wired = wire(kind, start, end, end.y < start.y ? lane.toReversed() : lane);
    return [{ id, kind, ...wired, words, span, label: rows.length > 0 ? { ...boxOf(label), lines: rows } : undefined }];
  });
  const frames = Array.from(graph.groups, ([head, last]) =>
    frameRound(shapeAt.slice(head, last + 1).filter((shape) => shape.kind !== "ending")),
  ).toReversed();
  const { width = 0, height = 0 } = placed.graph();
  const questions = graph.nodes.filter((node) => node.kind === "question").length;
  return { width, height, questions, shapes, lines, frames };
}
