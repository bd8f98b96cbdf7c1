import type { Picture } from "./expression.ts";
import type { Control, Layout } from "./question.ts";
import type { Id, StepId } from "./value.ts";

/** What a respondent enters in one field: an id, ids, the text as typed (numbers too), a file reference, or blank. */
export type Entry = null | Id | readonly Id[];

/** Entries by `FieldView.name`, or by an other-specify box's name. */
export type Entries = Readonly<Record<string, Entry>>;

/** A text with its pipes filled. Strings are always plain text. */
export type RichText = readonly RichNode[];

export type RichNode =
  | string
  | { readonly tag: string; readonly attributes: Readonly<Record<string, string>>; readonly children: RichText }
  | { readonly picture: Picture };

/** All that a form needs to draw one page, as plain data that holds nothing of the script's logic. */
export interface Page {
  /** Differs from one page of a route to the next, and stays the same while a page is filled in or its script edited. */
  readonly key: string;
  readonly items: readonly PageItem[];
  /** What is entered so far, including answers remembered from an earlier visit and the values of read-only fields. */
  readonly entries: Entries;
  /** From the last refused submission, in page order. */
  readonly errors: readonly PageError[];
  /** Whether entries can change the page itself, so that it is worth asking for again as they change. */
  readonly live: boolean;
  readonly canGoBack: boolean;
  /** From 0 to 1. */
  readonly progress: number;
  readonly locale: string;
}

export type PageItem = NoteView | QuestionView;

export interface NoteView {
  readonly kind: "note";
  readonly step: StepId;
  readonly text: RichText;
}

export interface QuestionView {
  readonly kind: "question";
  readonly step: StepId;
  readonly name: string;
  readonly type: string;
  readonly text: RichText;
  readonly preface?: RichText;
  readonly instruction?: RichText;
  /** In the order shown, with their headers. A question is a table when it has rows. */
  readonly options: readonly ItemView[];
  readonly rows: readonly ItemView[];
  /** Holds headers only under `layout.columnGroups`. */
  readonly columns: readonly ItemView[];
  /** Row by row, without those that a cell replaced. A ranking series' screen has one `rank` field. */
  readonly fields: readonly FieldView[];
  readonly cells: readonly CellView[];
  readonly totals: readonly TotalView[];
  readonly layout: Omit<Layout, "headings"> & { readonly headings?: readonly RichText[] };
  /** A ranking series' running scores, best first, under `audit` in a test interview. */
  readonly audit?: readonly { readonly text: RichText; readonly score: number; readonly showings: number }[];
}

export interface ItemView {
  readonly id: Id;
  readonly text: RichText;
  readonly header?: boolean;
  readonly exclusive?: boolean;
  readonly picture?: Picture;
  readonly placeholder?: string;
  /** The entry name of a row's other-specify box. */
  readonly other?: string;
}

export interface FieldView extends Omit<Control, "prefix" | "postfix" | "limitsSpan"> {
  readonly name: string;
  readonly row?: Id;
  readonly column?: Id;
  readonly prefix?: RichText;
  readonly postfix?: RichText;
  /** A row's own options, in place of the question's. */
  readonly options?: readonly ItemView[];
  /** The entry name of each other-specify option's box. */
  readonly others?: readonly { readonly option: Id; readonly name: string }[];
  readonly readOnly?: boolean;
}

export interface CellView {
  readonly row: Id;
  readonly column?: Id;
  /** Absent when the whole field is replaced. */
  readonly option?: Id;
  readonly text: RichText;
  readonly picture?: Picture;
  /** Neighbours in a row with the same number are drawn as one cell. */
  readonly merge?: number;
}

export interface TotalView {
  readonly of: "column" | "row";
  readonly label: string;
  /** The row or column that is summed; absent in a table without columns. */
  readonly id?: Id;
  /** Of what is entered so far. A page with a total is `live`. */
  readonly sum: number;
  readonly target?: number;
}

export interface PageError {
  /** The name of the question that it belongs to. */
  readonly question: string;
  /** The entry at fault, where it is a single one. */
  readonly field?: string;
  readonly message: string;
  /** Submitting again goes on. */
  readonly warning?: boolean;
  /** The names of other questions on the page to mark. */
  readonly flagged?: readonly string[];
}
