import type { Action, Counter } from "./action.ts";
import type { Expression, Text } from "./expression.ts";
import type { Item, Order } from "./list.ts";
import type { Question } from "./question.ts";
import type { Id, Slot, Span, StepId } from "./value.ts";

/** A compiled questionnaire: plain data, with every loop unrolled and every name resolved. */
export interface Survey {
  readonly title?: string;
  /** A BCP 47 tag. It decides how a typed number is read. */
  readonly locale: string;
  readonly flow: Group;
  readonly stepCount: number;
  readonly variables: readonly Variable[];
  readonly counters: readonly Counter[];
  /** `set text` and `set conditioned text`, by name in upper case. */
  readonly texts: ReadonlyMap<string, Text>;
  /** The sheets that `fetch_cell` reads, by name in lower case. */
  readonly sheets: ReadonlyMap<string, Sheet>;
}

/** A table of texts with a column named `id`. */
export interface Sheet {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Variable {
  /** Its key in the record. */
  readonly name: string;
  readonly span: Span;
  /** `single` holds an id; `multiple` ids in list order; `ranking` ids, best first; `free` anything. */
  readonly kind: "single" | "multiple" | "ranking" | "text" | "number" | "file" | "free";
  /** The data map of a choice. */
  readonly options?: readonly Item[];
  /** The slots of the typed texts that stand in for its other-specify options' labels. */
  readonly others?: readonly { readonly option: Id; readonly slot: Slot }[];
  readonly question?: StepId;
  /** In reports, for a checklist or a quota: the others take theirs from their question. */
  readonly label?: string;
  readonly chapter?: string;
  /** The compiler's own scratch space, which stays out of the record. */
  readonly internal?: boolean;
}

export type Step = Question | Note | Logic | PageBreak | Group;

/** Goes on the page of the next question shown, or on its own before a break, a jump or the end. */
export interface Note {
  readonly kind: "note";
  readonly id: StepId;
  readonly span: Span;
  readonly text: Text;
  readonly onReach: readonly Action[];
  readonly onSubmit: readonly Action[];
}

/**
 * Widgets that show nothing: `goto`, `set term`, `set value`, a `label`. On a page that already has a
 * question, the actions wait until it is submitted.
 */
export interface Logic {
  readonly kind: "logic";
  readonly id: StepId;
  readonly span: Span;
  readonly name?: string;
  readonly actions: readonly Action[];
}

export interface PageBreak {
  readonly kind: "break";
  readonly id: StepId;
  readonly span: Span;
  readonly name?: string;
}

/** An author's group, a loop, one round of a loop, or steps that move as one when shuffled. */
export interface Group {
  readonly kind: "group";
  readonly id: StepId;
  readonly span: Span;
  /** Absent on a group that the compiler made. */
  readonly name?: string;
  /** Tried on entry, and again after each page inside it. */
  readonly condition?: Expression;
  /** Permutes `steps`. */
  readonly order?: Order;
  /** Everything inside shares a page, up to a `PageBreak`. */
  readonly inline?: boolean;
  /** On a round of a loop: the item that it is for. An alphabetical `order` above it sorts by this text. */
  readonly round?: Item;
  readonly steps: readonly Step[];
}
