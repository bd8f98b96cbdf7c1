import type { Ending } from "./action.ts";
import type { Expression } from "./expression.ts";
import type { Entries, Page } from "./page.ts";
import type { Survey } from "./survey.ts";
import type { Span, StepId, Value } from "./value.ts";

/** The counts that respondents share, by `Counter.key`. An interview only reads them. */
export interface Counters {
  count(key: string): number;
}

export interface InterviewOptions {
  readonly seed: number;
  readonly parameters?: Readonly<Record<string, string>>;
  /** Every count is 0 without them. */
  readonly counters?: Counters;
  /** A test interview shows what `audit` asks for. */
  readonly test?: boolean;
}

export interface ResumeOptions extends Pick<InterviewOptions, "counters" | "test"> {
  /** Stops the replay after this many pages. The later answers are remembered. */
  readonly pages?: number;
}

/** An interview as JSON. It names variables and never slots, so it replays on an edited script. */
export interface SavedInterview {
  readonly version: 1;
  readonly seed: number;
  readonly parameters: Readonly<Record<string, string>>;
  /** What was submitted on each page of the route, in order. */
  readonly pages: readonly Entries[];
  /** Entries on the open page, and answers off the route, which come back if the route returns to them. */
  readonly remembered: Entries;
  /** Each count as it stood when the interview read it. Leave one out to have it read afresh. */
  readonly counts: Readonly<Record<string, number>>;
  /** The key of the page that was open, which a replay does not pass. Without it, a replay goes as far as the answers do. */
  readonly open?: string;
}

/** One respondent at one moment. Every method leaves it as it is and gives a new interview. */
export interface Interview {
  readonly survey: Survey;
  readonly status: "partial" | Ending;
  /** The open page; absent once the interview has ended. */
  readonly page: Page | undefined;
  /** The submitted answers and variables by name, without those that have no value, and `disp` after an ending with a reason. */
  readonly record: Readonly<Record<string, Value>>;
  readonly route: readonly RouteEntry[];
  /** The keys of the counters that it holds a place in; once it has ended, those that it counts towards. */
  readonly claims: readonly string[];
  /** Adds to what is entered on the open page, without checking it. */
  fill(entries: Entries): Interview;
  /** Fills, checks, and goes on. A page that is refused stays open, with `errors`. */
  submit(entries?: Entries): Interview;
  /** The page before, with its answers in place; from an ending, the last page. On the first page, itself. */
  back(): Interview;
  /** An expression's value for this respondent now. */
  evaluate(expression: Expression): Value;
  save(): SavedInterview;
}

/** What became of one question, note or named group that the route came to or passed. */
export interface RouteEntry {
  readonly step: StepId;
  /** Empty for a note. */
  readonly name: string;
  readonly span: Span;
  /**
   * `hidden`: its own condition or its group's failed. `skipped`: a jump passed over it. `empty`: no
   * option or row was left. `computed`: a hidden variable or a punch. `ended`: the interview ended here.
   */
  readonly outcome: "shown" | "hidden" | "skipped" | "empty" | "computed" | "ended";
  /** The page that it was shown on, from 0. */
  readonly page?: number;
  /** The logic that decided it, and a way to evaluate with the values of that moment. */
  readonly cause?: { readonly span: Span; readonly condition?: Expression };
  readonly evaluate: (expression: Expression) => Value;
}
