import type { SettingTerm } from "../term.ts";
import type { Place } from "../widgets.ts";

export interface TagTerm extends SettingTerm {
  /** The heading that the manual lists it under. */
  readonly topic: string;
  /** A class and a group also take every tag of a question, and pass it on. */
  readonly places: readonly Place[];
  /** The decorators that may follow its value. After a list call, those of an option may. */
  readonly decorators?: readonly string[];
  /** May be given more than once. */
  readonly repeats?: boolean;
  /** May stand without a colon. */
  readonly bare?: boolean;
}

type Entry = Omit<TagTerm, "topic" | "places"> & { readonly places?: readonly Place[] };

export const QUESTION: readonly Place[] = ["question", "table"];
export const ANSWER: readonly Place[] = [...QUESTION, "row"];
export const SHOWN: readonly Place[] = [...ANSWER, "series", "note", "conditioned note"];
export const ORDERED: readonly Place[] = [...ANSWER, "list", "cross"];
export const VALIDATION: readonly string[] = ["message", "warn", "flag", "condition"];

export function topic(name: string, places: readonly Place[], entries: readonly Entry[]): TagTerm[] {
  return entries.map((entry) => ({ topic: name, places, ...entry }));
}
