import type { Point } from "@dagrejs/dagre";
import type { Box, Line, Shape } from "./drawing.ts";

/** The clear space between one row of shapes or labels and the next. */
export const GAP = 16;
const RADIUS = 7;
const TIP = 7;
const PORT_INSET = 24;

function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** Upright and level pieces through the corners, which are rounded. */
function rounded(corners: readonly Point[]): string {
  const towards = (from: Point, to: Point): string => {
    const reach = Math.min(RADIUS, Math.hypot(to.x - from.x, to.y - from.y) / 2);
    return `${from.x + Math.sign(to.x - from.x) * reach} ${from.y + Math.sign(to.y - from.y) * reach}`;
  };
  const pieces = corners.map((at, index) => {
    const [before, after] = [corners[index - 1], corners[index + 1]];
    if (!before || !after) return `${before ? "L" : "M"}${at.x} ${at.y}`;
    return `L${towards(at, before)}Q${at.x} ${at.y} ${towards(at, after)}`;
  });
  return pieces.join("");
}

type Wire = (kind: Line["kind"], from: Shape, to: Shape, lane: readonly Point[]) => Pick<Line, "path" | "tip">;

/** Draws edges down their lanes. They move sideways only in the gaps between rows, where they cross no words. */
export function createWiring(boxes: readonly Box[]): Wire {
  const rows = new Map<number, Box[]>();
  for (const box of boxes) rows.set(centreOf(box).y, [...(rows.get(centreOf(box).y) ?? []), box]);
  const halfHeight = (y: number): number => Math.max(0, ...(rows.get(y) ?? []).map((box) => box.height / 2));

  return (kind, from, to, lane) => {
    const direction = to.y > from.y ? 1 : -1;
    const port = (shape: Shape, towards: Point | undefined): Point => {
      const { x, y } = centreOf(shape);
      const reach = kind === "jump" || kind === "end" ? Math.max(0, shape.width / 2 - PORT_INSET) : 0;
      return { x: Math.min(Math.max(towards?.x ?? x, x - reach), x + reach), y };
    };
    const start = port(from, lane[0]);
    const end = port(to, lane.at(-1));
    // A shape that has its row to itself is left from the side.
    const isSideways = kind !== "onward" && kind !== "enter" && rows.get(start.y)?.length === 1;
    const corners = [start];
    let at = start;
    for (const next of [...lane, end]) {
      const y = at === start && isSideways ? at.y : at.y + direction * (halfHeight(at.y) + GAP / 2);
      if (next.x !== at.x) corners.push({ x: at.x, y }, { x: next.x, y });
      at = next;
    }
    const edge = end.y - (direction * to.height) / 2;
    const path = rounded([...corners, { x: end.x, y: edge }]);
    return kind === "jump"
      ? { path, tip: `M${end.x} ${edge}l${-TIP * 0.7} ${-direction * TIP}h${TIP * 1.4}z` }
      : { path };
  };
}
