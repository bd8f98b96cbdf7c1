import type { Place } from "../vocabulary/widgets.ts";
import type { Element, Setting } from "./lines.ts";
import type { Node } from "../syntax/node.ts";

/** A run of lines that belong together. */
export interface Widget {
  readonly place: Place | "end block";
  /** The line that starts it; a question has `element` instead, and a note of bare text has neither. */
  readonly head?: Setting;
  readonly element?: Element;
  /** A note's or a named text's lines of bare text. */
  readonly text: (readonly Node[])[];
  readonly tags: Setting[];
  readonly elements: Element[];
  readonly from: number;
  to: number;
  /** Whether a slip in its shape has been reported, so that what it lacks need not be. */
  excused?: boolean;
}

/** A widget, with what is inside it when it is a group or a block. */
export interface Section {
  readonly widget: Widget;
  readonly sections: Section[];
  /** The line that closes it. */
  end?: Widget;
  to: number;
}

/** A question's label as logic knows it: in upper case, and without the `Q` of `Q1`. */
export function labelOf(written: string): string {
  const label = written.toUpperCase();
  return /^Q[\d%]/.test(label) ? label.slice(1) : label;
}

/** The node that names a widget: a question's label, or the value of its first line. */
export function nameNode(widget: Widget): Node | undefined {
  return widget.element?.label ?? widget.head?.value;
}

export function tagNamed(widget: Widget, name: string): Setting | undefined {
  return widget.tags.find((tag) => tag.term.name === name);
}
