import type { Item } from "../model/list.ts";
import type { QuestionView } from "../model/page.ts";
import type { Cell, Control, Field, Question } from "../model/question.ts";
import type { Id, Slot } from "../model/value.ts";
import type { Series } from "./tournament.ts";

/** One field as it is put to a respondent. */
export interface Ask {
  readonly name: string;
  readonly field: Field;
  readonly row: Item | undefined;
  /** The row's own options as they are shown, where it has them. */
  readonly ownOptions: readonly Item[] | undefined;
  /** What may be chosen; absent where the answer is typed. */
  readonly offered: readonly Item[] | undefined;
}

/** An other-specify box. It is wanted once one of its `asks` has `option`, or for a row's box any answer. */
export interface Box {
  readonly name: string;
  readonly slot: Slot;
  readonly option: Id | undefined;
  readonly asks: readonly Ask[];
}

/** One page's worth of a question. */
export interface Screen {
  readonly question: Question;
  /** Among the question's screens, from 0. */
  readonly index: number;
  readonly options: readonly Item[];
  readonly rows: readonly Item[];
  readonly columns: readonly Item[];
  readonly asks: readonly Ask[];
  /** The asks of all its screens. */
  readonly allAsks: readonly Ask[];
  readonly boxes: readonly Box[];
  readonly cells: readonly Cell[];
  /** Whether it has totals or computed fields, which follow its own answers. */
  readonly live: boolean;
  /** The next page of a paged table. */
  readonly next: Screen | undefined;
  /** The state of a ranking series, whose next screen depends on this one's answer. */
  readonly series: Series | undefined;
  /** Kept here when it reads the same for everyone. */
  view: QuestionView | undefined;
}

/** The slot of a field whose answer is no variable. */
export const NO_SLOT = -1;

export function choosesOne({ type }: Control): boolean {
  return type === "radio" || type === "pulldown" || type === "autocomplete";
}

export function ranks({ type }: Control): boolean {
  return type === "rank" || type === "side by side";
}

export function chooses(control: Control): boolean {
  return choosesOne(control) || control.type === "checkbox" || ranks(control);
}

export function takesNumber({ type }: Control): boolean {
  return type === "integer" || type === "number" || type === "slider" || type === "stars";
}
