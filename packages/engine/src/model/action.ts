import type { Expression } from "./expression.ts";
import type { Order } from "./list.ts";
import type { Id, Slot, Span, StepId } from "./value.ts";

export type Ending = "complete" | "terminated" | "overquota" | "bad";

/**
 * One statement of either language; without a `condition` it always runs. A list of actions runs
 * to its end (but see `require`). Then its first ending, or else its first jump, takes effect.
 */
export type Action = { readonly span: Span; readonly condition?: Expression } &
  /** In `onReach` only. When `holds` is false the rest is not run and the question is hidden. */
  (
    | { readonly kind: "require"; readonly holds: Expression }
    /**
     * The value is fitted to the variable's kind: a choice keeps the ids that it has, in list order
     * (a single choice the first), and also reads them from comma-separated text. A `target` that is an
     * expression builds the variable's name; an unknown name assigns nothing.
     */
    | { readonly kind: "assign"; readonly target: Slot | Expression; readonly value: Expression }
    /** Adds to a list, fitted as `assign` does. A single choice takes the new value. */
    | { readonly kind: "append"; readonly target: Slot; readonly value: Expression }
    /**
     * The question (or that row of it) was given its value by a punch or `autocode`, and is not asked
     * when reached. It may stand in that question's own `onReach`, whose remaining actions still run.
     */
    | { readonly kind: "punched"; readonly question: StepId; readonly row?: Id }
    /**
     * Jumps, backwards too. It enters closed groups for one page; a hidden target gives way to the next
     * thing shown.
     */
    | { readonly kind: "goto"; readonly target: StepId }
    /** Jumps to a random one of the targets that are ahead on the route and would be shown, if any. */
    | { readonly kind: "skip"; readonly key: string; readonly targets: readonly StepId[] }
    /** `reason` goes to `disp`. With `until` the interview goes on, and the first postponed ending wins. */
    | {
        readonly kind: "end";
        readonly status: Ending;
        readonly reason?: string;
        /** The reason as reports should word it. */ readonly description?: string;
        readonly until?: Postponement;
      }
    | Selection
  );

/**
 * Ends the interview before that step, or once it is answered; also when the route passes it by
 * (hidden, in a closed group, or jumped over), and at the latest where the survey would complete.
 */
export interface Postponement {
  readonly step: StepId;
  readonly when: "before" | "after";
}

/**
 * Picks up to `count` of the candidates whose conditions hold and whose counters are below their caps,
 * assigns their ids to `target` (blank when there are none), and claims their counters. Hidden
 * variables, quotas and least fill are all selections.
 */
export interface Selection {
  readonly kind: "select";
  readonly key: string;
  readonly target: Slot;
  readonly candidates: readonly Candidate[];
  /** Each breaks the ties of the one before: highest weight, lowest count, first in `order`. Then chance. */
  readonly methods: readonly ("weight" | "counts" | "order")[];
  /** The candidates' order, where it is not as listed. It holds no alphabetical part. */
  readonly order?: Order;
  readonly count: number;
}

export interface Candidate {
  readonly id: Id;
  readonly condition?: Expression;
  /** 0 when absent. */
  readonly weight?: Expression;
  /** An index into `Survey.counters`. */
  readonly counter?: number;
}

/** A count that respondents share: a quota bucket, or one choice under least fill. */
export interface Counter {
  /** Names the count in a store. It is made of labels, so edits elsewhere leave it alone. */
  readonly key: string;
  readonly span: Span;
  readonly kind: "quota" | "least fill";
  /** The quota or selection that it belongs to, and its own label there. */
  readonly group: string;
  readonly label: string;
  readonly cap?: number;
  /** Evaluated when the interview ends. Without it, a claim counts when the status is complete. */
  readonly countsWhen?: Expression;
  /** Its place in a cross-list tile. */
  readonly tile?: { readonly row: string; readonly column: string };
  /** The audience group of an audience quota. */
  readonly audience?: string;
}
