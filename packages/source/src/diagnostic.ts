/** Offsets into a text, in UTF-16 code units; `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Edit extends Span {
  readonly insert: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Diagnostic {
  /** Any error blocks launch. */
  readonly severity: "error" | "warning";
  /** Stable, so that tests and tools never parse the message. */
  readonly code: string;
  readonly span: Span;
  /** What is wrong. Starts in lower case, with code in backticks. */
  readonly message: string;
  /** What to try. */
  readonly hint: string;
  readonly fixes?: readonly Fix[];
}
