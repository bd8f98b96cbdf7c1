import type { Ending, Span } from "@canvass/engine";
import type { FlowEdge, FlowNode } from "./graph.ts";

/** From the top left corner, in pixels at full size. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Shape extends Box {
  readonly id: number;
  readonly kind: FlowNode["kind"] | "run";
  /** The graph's nodes that it stands for: several, in a run. */
  readonly members: readonly number[];
  readonly name: string;
  readonly summary: string;
  readonly span?: Span;
  readonly status?: Ending;
}

export interface Line extends Pick<FlowEdge, "id" | "kind"> {
  /** SVG path data. */
  readonly path: string;
  /** The arrowhead of a jump, which alone may lead upwards. */
  readonly tip?: string;
  /** The whole condition, of which `label` may hold only the start. */
  readonly words: string;
  readonly span?: Span;
  readonly label?: Box & { readonly lines: readonly string[] };
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly questions: number;
  readonly shapes: readonly Shape[];
  readonly lines: readonly Line[];
  /** Round the groups, the outermost first. */
  readonly frames: readonly Box[];
}

/** How many respondents passed each node and edge, by id. */
export interface Traffic {
  readonly respondents: number;
  readonly nodes: Uint32Array;
  readonly edges: Uint32Array;
}

export const LABEL_LINE_HEIGHT = 14;
