import type { Action, Axis, Expression, Slot, Span } from "@canvass/engine";
import { variable } from "./expressions.ts";
import type { Entry } from "./lists/entry.ts";
import type { Read, Scope } from "./scope.ts";

/** A mask gives each option or row its condition, or none where it leaves that one alone. */
export type Mask = (entry: Entry) => Expression | undefined;

/** The statements of one question or note, gathered from all of its texts and tags. */
export class Statements {
  readonly onReach: Action[] = [];
  readonly onSubmit: Action[] = [];
  readonly masks: Mask[] = [];
  /** The variables that are set on submit, with whether they had no value before. */
  readonly setOnSubmit = new Map<Slot, boolean>();
  #piped: NonNullable<Read["variable"]>[] = [];

  notePipes(reads: readonly Read[]): void {
    for (const read of reads) if (read.variable) this.#piped.push(read.variable);
  }

  /** Texts are rendered after all of `onReach`, so a pipe to the left of an assignment reads a copy made before it. */
  beforeAssigning(slot: Slot, span: Span, scope: Scope): void {
    const earlier = this.#piped.filter((read) => read.slot === slot);
    if (earlier.length === 0) return;
    const copy = scope.draft.newScratch(span);
    this.onReach.push({ kind: "assign", target: copy, value: variable(slot, span), span });
    for (const read of earlier) read.slot = copy;
    this.#piped = this.#piped.filter((read) => read.slot !== copy);
  }
}

/** What the statements in a text act on. */
export interface Host {
  readonly statements: Statements;
  /** Set in the text of an option, a row or a column. An element of a conditioned text has no `axis`. */
  readonly item?: {
    readonly entry: Entry;
    readonly conditions: Expression[];
    readonly axis?: Axis;
    /** Whether the option was chosen, or the row or column answered. */
    readonly chosen?: (span: Span) => Expression;
  };
}
