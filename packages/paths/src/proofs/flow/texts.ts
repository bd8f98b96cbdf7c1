import { toText, type Expression, type Step, type Text, type TextBranch } from "@canvass/engine";
import { FALSE, not, type Bit } from "../solver/circuit.ts";
import { valuesOf } from "../symbolic/enumerate.ts";
import type { Pipe } from "./ledger.ts";
import type { State } from "./state.ts";

/** How deep named texts are followed into one another. */
const MAX_DEPTH = 4;

/** Who reads a text, and where. */
export interface Readers {
  readonly step: Step;
  readonly flow: Bit;
  readonly needs: Pipe["needs"];
  readonly depth: number;
}

/** Who gets nothing from a pipe. It spares working out the words themselves. */
function emptiness(value: Expression, state: State): Bit {
  const empty = (parts: readonly Expression[]): Bit => state.circuit.all(parts.map((part) => emptiness(part, state)));
  if (value.kind === "words") return FALSE;
  if (value.kind === "labels") return state.terms.blank(state.read(value.slot));
  if (value.kind === "position") return not(state.shown(value.question, undefined, undefined));
  if (value.kind === "call") {
    if (["oxfordJoin", "replace", "lc", "uc", "sort", "unique"].includes(value.name))
      return empty(value.args.slice(0, 1));
    if (value.name === "ordinal" && value.args[0]?.kind === "position") return empty(value.args);
    if (value.name === "join" || value.name === "concat") return empty(value.args.slice(Number(value.name === "join")));
    if (value.name === "sprintf") return FALSE;
  }
  return state.terms.blank(state.evaluate(value));
}

/** The compiler's own branch, which puts an other-specify text in the place of its option's. */
function asksForOtherText(condition: Expression, state: State): boolean {
  if (condition.kind !== "chosen" || condition.ids.length > 0 || condition.source.kind !== "variable") return false;
  return state.outline.otherSlots.has(condition.source.slot);
}

function noteBranches(branches: readonly TextBranch[], readers: Readers, state: State): void {
  const { circuit, ledger } = state;
  let { flow, needs } = readers;
  for (const { condition, text } of branches) {
    const holds = state.holds(condition);
    const reading = circuit.and(flow, holds);
    if (condition && !asksForOtherText(condition, state)) {
      ledger.condition(condition, "nobody reads its text", readers.flow, flow === readers.flow ? holds : reading);
    }
    noteText(text, { ...readers, flow: reading, needs: condition ? [...needs, [condition, true]] : needs }, state);
    if (!condition) return;
    [flow, needs] = [circuit.and(flow, not(holds)), [...needs, [condition, false]]];
  }
}

/** Notes the pipes and the conditions in a text. */
export function noteText(text: Text | undefined, readers: Readers, state: State): void {
  const { circuit, ledger, terms, survey } = state;
  const { step, flow, needs, depth } = readers;
  for (const part of text ?? []) {
    if (typeof part === "string") continue;
    if (part.kind === "markup") noteText(part.children, readers, state);
    if (part.kind === "choice") noteBranches(part.branches, readers, state);
    if (part.kind === "pipe")
      ledger.pipes.push({ step, value: part.value, needs, empty: circuit.and(flow, emptiness(part.value, state)) });
    if (part.kind !== "named" || depth >= MAX_DEPTH) continue;
    for (const { when, value } of valuesOf(terms, state.evaluate(part.name)).known) {
      const inner = { ...readers, flow: circuit.and(flow, when), depth: depth + 1 };
      noteText(survey.texts.get(toText(value).toUpperCase()), inner, state);
    }
  }
}
