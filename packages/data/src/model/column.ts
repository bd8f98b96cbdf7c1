import type { BooleanField, CategoricalField, Code, DateField, LoopField, NumberField, TextField } from "./field.ts";

/** The narrowest array that holds its largest entry. */
export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** The code of Null, in every column. */
export const NULL_CODE = 0;
/** In a categorical column: asked, and nothing chosen. */
export const EMPTY_CODE = 1;
/** In a categorical column, category `i` chosen alone has the code `FIRST_CATEGORY_CODE + i`. */
export const FIRST_CATEGORY_CODE = 2;

/** SPSS's user-missing values. They are Null to everything but the SPSS writer, which puts them back. */
export interface UserMissing {
  readonly values: readonly Code[];
  readonly range?: readonly [low: number, high: number];
  readonly labels: readonly (readonly [Code, string])[];
  /** For each record, 0 or an index into `found`. */
  readonly codes: Codes;
  readonly found: readonly Code[];
}

/** A code for each record, and a dictionary of what the codes mean. */
interface Coded {
  readonly codes: Codes;
  readonly userMissing?: UserMissing;
}

/**
 * Code `c` means the categories whose indexes are `members[starts[c]]` up to, but not including,
 * `members[starts[c + 1]]`. Each combination of several categories has one code, after those of the single categories.
 */
export interface CategoricalColumn extends Coded {
  readonly kind: "categorical";
  readonly field: CategoricalField;
  readonly starts: Uint32Array;
  readonly members: Codes;
}

/** Code `c` means `values[c]`. Only `values[0]` is NaN. Two codes may have the same value. */
export interface NumberColumn extends Coded {
  readonly kind: "number";
  readonly field: NumberField | DateField | BooleanField;
  readonly values: Float64Array;
}

/** Code `c`, unless it is Null, means `texts[c]`. Two codes may have the same text. */
export interface TextColumn extends Coded {
  readonly kind: "text";
  readonly field: TextField;
  readonly texts: readonly string[];
}

export type LeafColumn = CategoricalColumn | NumberColumn | TextColumn;

/** `count` records, and a column for each of their fields. */
export interface Level {
  readonly count: number;
  readonly columns: readonly Column[];
}

/**
 * The level below. Its records from `offsets[p]` up to `offsets[p + 1]` belong to record `p` of the level above, in
 * the order of their iterations. An iteration in which everything is Null has no record.
 */
export interface LoopColumn extends Level {
  readonly kind: "loop";
  readonly field: LoopField;
  readonly offsets: Uint32Array;
  /** For each record, its index in `field.iterations`; in a numeric loop, its number less one. */
  readonly iterations: Codes;
}

export type Column = LeafColumn | LoopColumn;

/** The top level, whose records are the cases. It is plain data that is never changed. */
export type DataSet = Level;

/** Category names, a number, a text, an ISO 8601 date, a truth, or a numeric or a categorical loop. */
export type CaseValue = null | undefined | boolean | number | string | readonly CaseValue[] | Case;

/** One case by field name, as in JSON Lines. A missing key or `null` is Null, and `[]` is empty. */
export interface Case {
  readonly [name: string]: CaseValue;
}
