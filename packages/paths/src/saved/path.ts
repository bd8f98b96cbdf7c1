import type { Interview, SavedInterview, Span } from "@canvass/engine";

/** A respondent, and what the survey gave them when the path was saved or last accepted. */
export interface SavedPath {
  readonly name: string;
  readonly interview: SavedInterview;
  /** One for each submitted page, and the open one of an interview that has not ended. */
  readonly pages: readonly (readonly SeenItem[])[];
  readonly status: Interview["status"];
  readonly data: Interview["record"];
}

/** A question or a note as it was read. */
export interface SeenItem {
  /** Empty for a note. */
  readonly name: string;
  readonly type: string;
  readonly text: string;
  /** In the order shown. */
  readonly parts: readonly SeenPart[];
}

export interface SeenPart {
  readonly kind: "preface" | "instruction" | "heading" | "option" | "row" | "column" | "cell" | "prefix" | "postfix";
  /** An item's id, or the place of a text among those of its kind. */
  readonly id: string;
  readonly text: string;
}

export interface PathChange {
  readonly kind: "route" | "text" | "data";
  /** A sentence with names in backticks: "`Q3` is no longer shown". */
  readonly message: string;
  readonly before?: string;
  readonly after?: string;
  /** The replay drew an answer at random, and `after` spells it: "Q3 = 2". */
  readonly invented?: true;
  /** The page of the replay, from 0, for `resumeInterview`'s `pages`. */
  readonly page?: number;
  /** Where in today's script to look. */
  readonly span?: Span;
}

export interface PathReplay {
  /** In the order of the route, then the data. Empty when the path holds. */
  readonly changes: readonly PathChange[];
  /** The path as the survey gives it now. Accepting the changes is writing this in its place. */
  readonly current: SavedPath;
}
