import type { Variable } from "@canvass/engine";
import { expressionParser } from "../../syntax/parser.ts";
import { FUNCTIONS } from "../../vocabulary/functions.ts";
import { itemsOf, labelOf, sameId } from "../catalogue.ts";
import { type Token, tokensOf } from "../nodes.ts";
import { listCandidates, placeholderCandidates } from "./lists.ts";
import { follow, type Step } from "./references.ts";
import { answered, idCandidates, type Known, listedItems, questionCandidate, type Scope } from "./scope.ts";
import { type Candidate, fromTerm, matching, type Suggestion, type Typed, typedAt } from "./suggestion.ts";

function variablesOf({ compilation }: Scope, { question }: Known): Variable[] {
  return compilation.survey.variables.filter((variable) => variable.question === question.id && !variable.internal);
}

/** A variable's name as it is written at the cursor, where a loop's suffix may be left out. */
function spelling(known: Known, variable: Variable): string {
  return `$${known.name}${variable.name.slice(known.question.name.length)}`;
}

function partSteps(scope: Scope, known: Known): Step[] {
  const { question } = known;
  const { variables } = scope.compilation.survey;
  return variablesOf(scope, known).flatMap((variable): Step[] => {
    const field = question.fields.find(({ slot }) => variables[slot] === variable);
    const row = itemsOf(question, question.series ? "options" : "rows").find(({ id }) => id === field?.row);
    const column = itemsOf(question, "columns").find(({ id }) => id === field?.column);
    const detail = [row, column].flatMap((item) => (item ? [labelOf(item)] : [])).join(", ") || undefined;
    const label = spelling(known, variable);
    const help = field ? "The answer in this row." : `Stored with \`${known.name}\`.`;
    const labels: Step[] = variable.options
      ? [{ label: `${label}_text`, help: "The label of what was chosen, in place of its id.", section: "Labels" }]
      : [];
    return variable.name === question.name ? labels : [{ label, detail, help, section: "Answers", next: () => labels }];
  });
}

/** `$Q1` and then its rows, its `_text` and so on; and the survey's other variables. */
export function completeVariable(
  scope: Scope,
  typed: Typed,
  only: (known: Known) => boolean = () => true,
): Suggestion[] {
  const questions = answered(scope)
    .filter(only)
    .map((known): Step => {
      const continues = known.question.fields.some((field) => field.row !== undefined);
      return { ...questionCandidate(known), label: `$${known.name}`, continues, next: () => partSteps(scope, known) };
    });
  const others = scope.compilation.survey.variables
    .filter(
      ({ question, internal, span }) => question === undefined && !internal && span.to > 0 && span.to < typed.from,
    )
    .map(({ name }): Step => ({ label: `$${name}`, help: "A variable of this survey.", section: "Variables" }));
  const { suggestions, reached } = follow([...questions, ...others], typed);
  return reached && !reached.continues ? [...matching([reached], typed), ...suggestions] : [...suggestions];
}

interface Call {
  readonly name: string;
  /** The tokens inside its parentheses so far, without those of inner ones. */
  readonly inside: Token[];
}

function openCalls(tokens: readonly Token[]): Call[] {
  const calls: Call[] = [];
  tokens.forEach((token, index) => {
    if (token.kind === "(") calls.push({ name: tokens[index - 1]?.text ?? "", inside: [] });
    else if (token.kind === ")") calls.pop();
    else calls.at(-1)?.inside.push(token);
  });
  return calls;
}

function optionIds(scope: Scope, token: Token | undefined): Candidate[] {
  if (token?.kind !== "Variable") return [];
  const sought = token.text.replace(/\[\w+\]$/, "");
  for (const known of scope.questions.filter(({ name }) => sought.startsWith(`$${name.toLowerCase()}`))) {
    const variable = variablesOf(scope, known).find((one) =>
      sought === token.text
        ? sameId(spelling(known, one), sought)
        : spelling(known, one).toLowerCase().startsWith(sought),
    );
    const options = variable?.options?.filter((item) => !item.header);
    if (options) return idCandidates(listedItems(options), known.name);
  }
  return [];
}

const ENDS_OPERAND = new Set(["Variable", "Number", "String", "Placeholder", "Word", "Pattern", ")", "]", "}"]);

export interface CodeSite {
  /** The expression up to the cursor. */
  readonly before: string;
  /** The list calls whose items the placeholders stand for. */
  readonly lists: readonly string[];
  /** Whether `[value]` stands for the answer. */
  readonly validates: boolean;
}

export function completeCode(scope: Scope, { before, lists, validates }: CodeSite): Suggestion[] {
  const { offset, compilation } = scope;
  const typed = typedAt(before, offset, /\[[\w:]*$|\$?\w*$/);
  const head = before.slice(0, before.length - typed.text.length);
  const inside = tokensOf(expressionParser.parse(before), before).tokens.at(-1);
  if (inside?.to === before.length && ["String", "Pattern", "PerlComment"].includes(inside.kind)) return [];
  const { tokens } = tokensOf(expressionParser.parse(head), head);
  const last = tokens.at(-1);
  const calls = openCalls(tokens);
  const call = calls.at(-1);
  if (typed.text.startsWith("[")) {
    const looped = calls.flatMap(({ inside: parts }) => parts.filter(({ kind }) => kind === "ListName"));
    const closed = compilation.text[offset] === "]" ? 1 : 0;
    const candidates = placeholderCandidates(scope, [...looped.map(({ text }) => text), ...lists], validates);
    return matching(candidates, { ...typed, to: offset + closed });
  }
  if (last && ENDS_OPERAND.has(last.kind)) return [];
  if (call && FUNCTIONS.find(call.name)?.overLists && !call.inside.some(({ kind }) => kind === ";")) {
    return matching(listCandidates(scope), typedAt(before, offset, /[\w.]*$/));
  }
  const checks = call?.name.endsWith("checked") === true;
  if (checks && call.inside.length === 0) {
    const sought = typed.text === "" ? { ...typed, text: "$" } : typed;
    return completeVariable(scope, sought, ({ question }) => question.options !== undefined);
  }
  if (typed.text.startsWith("$")) return completeVariable(scope, typed);
  if (checks)
    return matching(
      [...optionIds(scope, call.inside[0]), ...placeholderCandidates(scope, lists, false).slice(0, 1)],
      typed,
    );
  const compared = last && ["==", "!="].includes(last.text) ? optionIds(scope, tokens.at(-2)) : [];
  if (compared.length > 0) return matching(compared, typed);
  const functions = FUNCTIONS.all.map((term) => ({ ...fromTerm(term, "Functions", (name) => `${name}()`), back: 1 }));
  const starts = !last || ["and", "or", "not", "&&", "||", "!", ";"].includes(last.text);
  if (typed.text !== "") return matching(functions, typed);
  return starts ? [...completeVariable(scope, { ...typed, text: "$" }), ...matching(functions, typed)] : [];
}
