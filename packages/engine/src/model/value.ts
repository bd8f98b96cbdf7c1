/** Offsets into the script, in UTF-16 code units; `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** An option's, row's or column's id. An id that is written as a number is a number. */
export type Id = number | string;

/**
 * What a variable holds or an expression gives. `undefined` is "no value" (never asked, never set);
 * `null`, `""` and `[]` are a question that was asked and left blank.
 */
export type Value = undefined | null | boolean | number | string | readonly Value[];

/** An index into `Survey.variables`. */
export type Slot = number;

/** Identifies a step of the flow. Ids are below `Survey.stepCount` and say nothing about order. */
export type StepId = number;
