import type { SavedInterview, Span } from "@canvass/engine";

export type FindingCode =
  | "dead-question"
  | "dead-group"
  | "dead-item"
  | "never-true"
  | "unreachable-quota"
  | "impassable-page"
  | "empty-pipe";

/** A proved slip, in the shape of a diagnostic. */
export interface Finding {
  readonly severity: "warning";
  readonly code: FindingCode;
  /** The condition, validation or pipe that is responsible. */
  readonly span: Span;
  readonly message: string;
  readonly hint: string;
  /** A respondent who meets it, with the page concerned open. Findings about nobody have none. */
  readonly witness?: SavedInterview;
}

/** Something that was neither proved nor shown to be in order. */
export interface Undecided {
  /** The finding that it would have been. */
  readonly code: FindingCode;
  readonly span: Span;
  /** `budget`: the work ran out. `approximate`: it hangs on something that is not modelled exactly. */
  readonly reason: "budget" | "approximate";
  /** What is open, as in "whether anybody is shown `Q4`". */
  readonly message: string;
  /** Why it is open. */
  readonly hint: string;
}

/** Both lists are in source order. */
export interface Proofs {
  readonly findings: readonly Finding[];
  readonly undecided: readonly Undecided[];
}

export interface ProofOptions {
  /** The most work to do, in steps of the search. It never counts time, so results are the same on every machine. */
  readonly budget?: number;
}

export interface RouteOptions extends ProofOptions {
  /** Varies the answers that the route leaves free. The interview's own seed may differ, where the route needs a draw. */
  readonly seed?: number;
}

/** A found interview has the step's page open. */
export type Route =
  | { readonly kind: "found"; readonly interview: SavedInterview }
  | { readonly kind: "nobody" }
  | { readonly kind: "undecided" };
