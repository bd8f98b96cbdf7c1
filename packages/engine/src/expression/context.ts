import type { Axis, Text } from "../model/expression.ts";
import type { Survey } from "../model/survey.ts";
import type { Id, Slot, StepId, Value } from "../model/value.ts";

/** All that an expression can ask of an interview. */
export interface Context {
  readonly survey: Pick<Survey, "variables" | "texts" | "sheets">;
  readonly seed: number;
  read(slot: Slot): Value;
  slotNamed(name: string): Slot | undefined;
  parameter(name: string): string | undefined;
  shown(question: StepId, row: Id | undefined, column: Id | undefined): boolean;
  available(question: StepId): boolean;
  position(question: StepId, axis: Axis, id: Value): number | undefined;
  words(text: Text): string;
}

export type Evaluator = (context: Context) => Value;
