import type { Action, Expression, Step } from "@canvass/engine";
import type { Compilation } from "@canvass/language";
import { describeCondition, phraseText } from "@canvass/language/service";
import { excerpt } from "../../worker/path.ts";
import { STATUS_NAMES } from "../statuses.ts";
import { shorten, summaryOf, tidy } from "../summary.ts";
import { requirementsOf, type FlowEdge, type FlowNode } from "./graph.ts";

const LABEL_COLUMNS = 30;
const LABEL_LINES = 3;

export function nodeWords(node: FlowNode): { name: string; summary: string } {
  const { kind, step, status, reason = "" } = node;
  if (status) return { name: STATUS_NAMES[status], summary: tidy(reason) };
  if (!step) return { name: "Start", summary: "" };
  if (kind === "fork" || kind === "switch") return { name: "", summary: "" };
  if (step.kind === "group") {
    return { name: step.name ?? "Group", summary: step.order === undefined ? "" : "order varies" };
  }
  return { name: step.kind === "question" ? step.name : "Text", summary: "text" in step ? summaryOf(step.text) : "" };
}

/** The compiler writes a quota's two endings, and their conditions would mean nothing to the author. */
function isOfQuota(action: Action, step: Step | undefined): boolean {
  const actions =
    step?.kind === "logic" ? step.actions : step?.kind === "question" ? [...step.onReach, ...step.onSubmit] : [];
  const isFull = (other: Action): boolean =>
    other.kind === "end" && other.status === "overquota" && other.span.from === action.span.from;
  return actions.some((other) => other.kind === "select") && actions.some(isFull);
}

/** When an edge is taken. Empty for one that is taken whenever no other is. */
export function edgeWords({ survey, text }: Compilation, { kind, action }: FlowEdge, step: Step | undefined): string {
  const say = (condition: Expression): string => tidy(phraseText(describeCondition(survey, condition)));
  if (action?.kind === "end" && isOfQuota(action, step)) {
    return action.status === "overquota" ? "if their buckets are full" : "if they fit no bucket";
  }
  if (action) {
    const words = [
      action.condition && `if ${say(action.condition)}`,
      action.kind === "skip" && action.targets.length > 1 && "at random",
      action.kind === "end" && action.until && "postponed",
    ];
    return words.filter(Boolean).join(", ");
  }
  if (kind !== "enter" || !step) return "";
  if (step.kind === "group" && step.condition) {
    const isAuthors = step.name !== undefined || step.round !== undefined;
    return isAuthors ? `if ${say(step.condition)}` : `if picked: ${tidy(excerpt(text, step.condition.span).text)}`;
  }
  const clauses = requirementsOf(step).map(({ holds, condition }) =>
    condition ? `${say(holds)} (where ${say(condition)})` : say(holds),
  );
  return `if ${clauses.join(", and ") || "its list is not empty"}`;
}

/** Breaks words into a label's few lines. */
export function wrap(words: string): string[] {
  const lines: string[] = [];
  for (const word of words.split(" ")) {
    const last = lines.at(-1);
    const fits = last !== undefined && (last.length + word.length < LABEL_COLUMNS || lines.length === LABEL_LINES);
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines.map((line) => shorten(line, LABEL_COLUMNS));
}
