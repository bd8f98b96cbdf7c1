import type { SheetFile } from "@canvass/data";
import type { Counter, Ending, Entries, Page, RouteEntry, SavedInterview, StepId } from "@canvass/engine";
import type { Compilation } from "@canvass/language";
import type { Span } from "@canvass/source";

/** Shared counts by `Counter.key`. One that is absent is 0. */
export type Counts = Readonly<Record<string, number>>;

/** All that the preview is made from, besides the script. The page keeps a copy, so a worker can be lost. */
export interface Respondent {
  readonly interview: SavedInterview;
  readonly counts: Counts;
  /** The key of the open page, when its last submission was refused. */
  readonly refused?: string;
}

/** The counts in force: a respondent who was loaded brings those that their route needs. */
export function countsOf({ interview, counts }: Respondent): Counts {
  return { ...counts, ...interview.counts };
}

export type Tab = "path" | "data" | "counts";

/** What has changed since the worker was last told. A new worker is told everything. */
export interface Update {
  readonly text?: string;
  readonly sheets?: readonly SheetFile[];
  readonly images?: readonly string[];
  readonly respondent?: Respondent;
  readonly tab: Tab;
}

/** Something that the respondent does. With a `page` key, it is dropped when that page is no longer open. */
export type Move =
  | { readonly kind: "enter" | "submit"; readonly page: string; readonly entries: Entries }
  | { readonly kind: "back" }
  | { readonly kind: "return"; readonly pages: number }
  | { readonly kind: "fill page" | "fill to end"; readonly seed: number };

/** What a tester has set, and would rather keep. */
export type Circumstances = Pick<SavedInterview, "seed" | "parameters">;

/** What comes of looking for a way to a question. With `errors` none was found, and that proves nothing. */
export type Jump =
  | { readonly kind: "found"; readonly interview: SavedInterview }
  | { readonly kind: "nobody" | "no page" | "undecided" | "errors"; readonly name: string }
  | { readonly kind: "no question" };

export type Findings = Pick<Compilation, "diagnostics" | "logic" | "outline">;

/** A piece of the script, on one line and cut short where it is long. */
export interface Excerpt {
  readonly span: Span;
  readonly text: string;
}

export interface PathRow extends Pick<RouteEntry, "name" | "span" | "outcome" | "page"> {
  /** Its index in `Interview.route`. */
  readonly entry: number;
  readonly summary: string;
  /** Whether it is on the open page. */
  readonly open: boolean;
  readonly cause?: Excerpt;
}

export interface DataRow {
  readonly name: string;
  readonly span?: Span;
  /** Empty for a question that was asked and left blank. */
  readonly value: string;
  readonly labels: string;
  /** Entered on the open page, and not yet submitted. */
  readonly pending: boolean;
}

export interface CountRow extends Omit<Counter, "countsWhen"> {
  readonly count: number;
  /** Whether the previewed respondent holds a place in it. */
  readonly claimed: boolean;
}

/** Only the tab on screen is worked out and sent. */
export type Detail =
  | { readonly tab: "path"; readonly rows: readonly PathRow[] }
  | { readonly tab: "data"; readonly rows: readonly DataRow[] }
  | { readonly tab: "counts"; readonly rows: readonly CountRow[] };

export type Screen =
  | { readonly kind: "page"; readonly page: Page; readonly places: ReadonlyMap<StepId, Span> }
  | {
      readonly kind: "ending";
      readonly status: Ending;
      readonly reason?: string;
      readonly cause?: Excerpt;
      readonly canGoBack: boolean;
      /** The keys of the counts that this respondent adds to. */
      readonly claims: readonly string[];
    }
  /** The script has nothing to show to anybody. */
  | { readonly kind: "empty" }
  /** The engine threw. The script's problems are still known. */
  | { readonly kind: "fault"; readonly message: string };

export interface View {
  readonly screen: Screen;
  readonly detail?: Detail;
}
