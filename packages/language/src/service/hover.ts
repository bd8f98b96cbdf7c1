import type { SyntaxNode } from "@lezer/common";
import type { Expression, Interview } from "@canvass/engine";
import type { Span } from "@canvass/source";
import type { Compilation, LogicSpan, Mention } from "../compilation.ts";
import { BRACKET_FUNCTIONS, CLAUSES, OPERATORS, TRAITS } from "../vocabulary/brackets.ts";
import { FUNCTIONS, ORDER_FUNCTIONS } from "../vocabulary/functions.ts";
import { QUESTION_TYPES } from "../vocabulary/question-types.ts";
import { SYSTEM_CLASSES } from "../vocabulary/system-classes.ts";
import { TAGS } from "../vocabulary/tags.ts";
import type { Term } from "../vocabulary/term.ts";
import { WIDGETS } from "../vocabulary/widgets.ts";
import { catalogueOf, labelOf, summaryOf } from "./catalogue.ts";
import { describeLogic, openingOf } from "./describe/logic.ts";
import { code, fromHelp, label, listed, type Phrase, phraseText, say, valuePhrase } from "./describe/phrase.ts";
import { itemOf, mentionAt } from "./names.ts";
import { closest, termOf, textOf } from "./nodes.ts";

export interface Hover {
  readonly span: Span;
  /** What the logic does. */
  readonly sentence?: Phrase;
  /** What it comes to for the previewed respondent. */
  readonly value?: Phrase;
  /** About the word or name under the pointer. */
  readonly help?: Phrase;
  readonly usage?: string;
}

function truthOf(condition: Expression): Expression {
  const { span } = condition;
  return { kind: "not", span, operand: { kind: "not", span, operand: condition } };
}

/** Logic in a loop or after a list call has a value for each round or item. */
function valueOf(compilation: Compilation, piece: LogicSpan, interview: Interview): Phrase | undefined {
  const isCondition = piece.language === "spl" && openingOf(compilation, piece) !== undefined;
  const values = (compilation.meanings.get(piece.from) ?? []).flatMap(
    ({ condition, value, text, actions }): Phrase[] => {
      const test = isCondition ? (condition ?? value) : condition;
      if (test) return [say`${interview.evaluate(truthOf(test)) ? "true" : "false"}`];
      const stored = actions?.find((action) => action.kind === "assign" || action.kind === "append")?.target;
      const held: Expression | undefined =
        typeof stored === "number" ? { kind: "variable", slot: stored, span: piece } : undefined;
      const shown = held ?? (text ? { kind: "words", text, span: piece } : value);
      return shown ? [valuePhrase(interview.evaluate(shown))] : [];
    },
  );
  if (values.length === 0) return undefined;
  return values.length === 1 ? values[0] : say`in turn, ${listed(values, "and")}`;
}

function termAt(text: string, node: SyntaxNode): Term | undefined {
  const word = textOf(text, node);
  switch (node.name) {
    case "TagName":
      return TAGS.find(word) ?? WIDGETS.find(word);
    case "SettingName":
      return node.parent ? termOf(text, node.parent) : undefined;
    case "FunctionName":
      return closest(node, "Order", "Filter") && !closest(node, "Where")
        ? ORDER_FUNCTIONS.find(word)
        : FUNCTIONS.find(word);
    case "FunctionWord":
    case "Keyword":
    case "Alphabet":
    case "RandFill":
    case "Exit":
      if (!closest(node, "Bracket") || node.parent?.name === "Condition") return undefined;
      return (
        CLAUSES.find(word) ??
        (node.parent?.name === "Sort" ? undefined : BRACKET_FUNCTIONS.find(word.replace(/\d+$/, "")))
      );
    case "Operator":
      return closest(node, "Comparison") && closest(node, "Bracket") ? OPERATORS.find(word) : undefined;
    case "Name":
      return TRAITS.find(word);
    default: {
      const tag = closest(node, "Tag");
      const name = tag && termOf(text, tag)?.name;
      return name === "type" ? QUESTION_TYPES.find(word) : name === "class" ? SYSTEM_CLASSES.find(word) : undefined;
    }
  }
}

function describeName(compilation: Compilation, mention: Mention): Phrase | undefined {
  const { text, survey, lists, aliases } = compilation;
  const name = textOf(text, mention.span);
  switch (mention.kind) {
    case "question": {
      const { declaration } = mention;
      const question = catalogueOf(survey).questions.find(
        ({ span }) => span.from <= declaration && declaration < span.to,
      );
      return question && say`${code(question.name)}, ${question.type}: ${summaryOf(question.text) || "no text"}`;
    }
    case "item": {
      const item = itemOf(compilation, mention);
      return item && say`${code(name)} is ${label(labelOf(item))}.`;
    }
    case "list": {
      const items = [...lists].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ?? [];
      return say`The list ${code(name)}: ${
        items.length === 0
          ? "empty"
          : listed(
              items.map(({ summary }) => label(summary)),
              "and",
            )
      }.`;
    }
    case "alias":
      return say`${code(`@${name}`)} stands for ${code(aliases.get(name.toLowerCase()) ?? name)}.`;
    case "hashtag":
      return say`${code(`#${name}`)} is true when any option with this hashtag was chosen.`;
    case "text":
      return say`The text ${code(name)}: ${valuePhrase(summaryOf(survey.texts.get(name.toUpperCase()) ?? []))}.`;
    default: {
      const line = text.slice(0, mention.declaration).split("\n").length;
      return say`The ${mention.kind} ${code(name)}, from line ${line}.`;
    }
  }
}

/** Whether the sentence tells only the first of several items or rounds. */
function varies(compilation: Compilation, piece: LogicSpan): boolean {
  const [first, ...others] = compilation.meanings.get(piece.from) ?? [];
  const last = others.at(-1);
  if (!first || !last) return false;
  const [opening, closing] = [first, last].map((meaning) =>
    phraseText(describeLogic({ ...compilation, meanings: new Map([[piece.from, [meaning]]]) }, piece) ?? []),
  );
  return opening !== closing;
}

/** What there is to say about the character after `offset`. */
export function hover(compilation: Compilation, offset: number, interview?: Interview): Hover | undefined {
  const { text, tree, logic } = compilation;
  const piece = logic.findLast(({ from, to }) => from <= offset && offset < to);
  const node = tree.resolveInner(offset, 1);
  const term = node.firstChild ? undefined : termAt(text, node);
  const found = mentionAt(compilation, offset);
  const mention = found && found.span.to > offset && (!found.declares || piece) ? found : undefined;
  const help = term ? say`${code(term.name)}: ${fromHelp(term.help)}` : mention && describeName(compilation, mention);
  const sentence = piece && describeLogic(compilation, piece);
  if (piece && sentence) {
    const value = interview && piece.state !== "plain" ? valueOf(compilation, piece, interview) : undefined;
    return {
      span: { from: piece.from, to: piece.to },
      sentence: varies(compilation, piece) ? say`${sentence} Likewise for each of the other items.` : sentence,
      value,
      help: mention?.kind === "item" ? undefined : help,
    };
  }
  const { from, to } = term || !mention ? node : mention.span;
  return help && { span: { from: Math.min(from, offset), to }, help, usage: term?.usage };
}
