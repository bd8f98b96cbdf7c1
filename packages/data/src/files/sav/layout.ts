import type { Code } from "../../model/field.ts";

/** A case is a row of slots: a number takes one, and a string as many as it needs. */
export const SLOT = 8;
export const SYSTEM_MISSING = -Number.MAX_VALUE;
/** SPSS counts seconds from the start of the Gregorian calendar. */
export const EPOCH = Date.UTC(1582, 9, 14);
export const MAX_STRING_BYTES = 32_767;
export const MAX_LABEL_BYTES = 255;
/** A wider string is stored as several variables, each holding this many of its bytes. */
export const SEGMENT_BYTES = 255;

export const RECORD = { variable: 2, labels: 3, labelled: 4, document: 6, extension: 7, end: 999 } as const;

export const EXTENSION = {
  machine: 3,
  floats: 4,
  sets: 7,
  display: 11,
  longNames: 13,
  longStrings: 14,
  attributes: 18,
  newSets: 19,
  encoding: 20,
  stringLabels: 21,
  stringMissing: 22,
} as const;

/** In compressed data, each byte below these stands for itself less the bias. */
export const OPCODE = { padding: 0, end: 252, literal: 253, spaces: 254, missing: 255 } as const;

export const BIAS = 100;

export function slotsOf(width: number): number {
  return Math.max(1, Math.ceil(width / SLOT));
}

/** The declared widths of the variables that hold a string. */
export function segmentWidths(width: number): number[] {
  if (width <= SEGMENT_BYTES) return [width];
  const count = Math.ceil(width / 252);
  return Array.from({ length: count }, (_, at) => (at < count - 1 ? SEGMENT_BYTES : width - 252 * at));
}

/** The variable attribute in which we keep what SPSS has no place for. The digit is its version. */
export const NOTE_ATTRIBUTE = "Canvass1";

export interface Note {
  /** The name that had to be changed, and what it was changed to. */
  readonly renamed?: readonly [original: string, written: string];
  /** The code that stands for an empty answer. */
  readonly empty?: Code;
  readonly boolean?: true;
  /** The names of categories that were numbered, or whose names are not their codes. */
  readonly names?: readonly (readonly [code: Code, name: string, numbered: boolean])[];
  /** On a variable that exists only as part of a multiple response set: in a set of dichotomies, its category's code. */
  readonly member?: number;
  readonly ranked?: true;
}

/** Anyone may have edited the attribute, so whatever has the wrong shape is left out. */
export function parseNote(json: string): Note {
  try {
    const { renamed, empty, boolean, names, member, ranked } = JSON.parse(json) as Record<string, unknown>;
    const isCode = (value: unknown): value is Code => typeof value === "number" || typeof value === "string";
    const isName = (entry: unknown): entry is [Code, string, boolean] =>
      Array.isArray(entry) && isCode(entry[0]) && typeof entry[1] === "string";
    return {
      ...(Array.isArray(renamed) && { renamed: [String(renamed[0]), String(renamed[1])] }),
      ...(isCode(empty) && { empty }),
      ...(boolean === true && { boolean }),
      ...(Array.isArray(names) && { names: names.filter(isName) }),
      ...(typeof member === "number" && { member }),
      ...(ranked === true && { ranked }),
    };
  } catch {
    return {};
  }
}
