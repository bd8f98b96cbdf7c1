import type { Entry, FieldView, QuestionView } from "@canvass/engine";
import { useContext } from "react";
import { AnsweringContext } from "../context.ts";

export interface ControlProps {
  readonly question: QuestionView;
  readonly field: FieldView;
  /** The control's name: the question's words, or in a table its row's and column's. */
  readonly label: string;
}

export interface Binding {
  readonly entry: Entry | undefined;
  readonly set: (entry: Entry) => void;
  /** For the input, or the group of inputs, that stands for the entry. */
  readonly marks: {
    readonly "aria-describedby"?: string;
    readonly "aria-invalid"?: true;
    readonly "data-invalid"?: "";
  };
}

export function useEntry(name: string): Binding {
  const { entries, enter, faults, describedBy } = useContext(AnsweringContext);
  return {
    entry: entries[name],
    set: (entry) => enter({ [name]: entry }),
    marks: { "aria-describedby": describedBy, ...(faults.has(name) && { "aria-invalid": true, "data-invalid": "" }) },
  };
}

/** An unknown locale falls back to the browser's own. */
export function formatNumber(value: number, locale: string): string {
  const options = { maximumFractionDigits: 10 };
  try {
    return value.toLocaleString(locale.replace("_", "-"), options);
  } catch {
    return value.toLocaleString(undefined, options);
  }
}
