import type { SyntaxNode } from "@lezer/common";
import { constantValue, type Survey } from "@canvass/engine";
import type { Compilation, LogicSpan, Meaning } from "../../compilation.ts";
import { labelOf } from "../catalogue.ts";
import { itemOf } from "../names.ts";
import { closest, termOf, textOf } from "../nodes.ts";
import { slotPlace } from "./answers.ts";
import { describeCondition, describeText, describeValue } from "./expressions.ts";
import { code, joined, label, listed, type Phrase, say, withCondition } from "./phrase.ts";

function written({ text }: Compilation, node: SyntaxNode | null | undefined): Phrase {
  return node ? code(textOf(text, node)) : [];
}

/** The options or rows that references name, by their labels. */
function itemsIn(compilation: Compilation, node: SyntaxNode): Phrase {
  const labels = node.getChildren("Name").flatMap((name) => {
    const items = compilation.mentions
      .filter(({ kind, span }) => kind === "item" && span.from >= name.from && span.to <= name.to)
      .flatMap((mention) => itemOf(compilation, mention) ?? [])
      .sort((a, b) => a.span.from - b.span.from);
    return items.length > 0 ? [...new Set(items)].map((item) => label(labelOf(item))) : [written(compilation, name)];
  });
  return listed(labels, "and");
}

function describeNodes(compilation: Compilation, node: SyntaxNode): Phrase {
  if (node.name === "Name") return written(compilation, node);
  const parts: Phrase[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (["Name", "Nodes", "Then", "Rotation"].includes(child.name)) parts.push(describeNodes(compilation, child));
  }
  if (node.name === "Then") return joined(parts, ", then ");
  if (node.name === "Rotation") return say`${listed(parts, "and")} in random order`;
  const max = node.getChild("Max")?.lastChild;
  const balance = node.getChild("Balance");
  const how = node.getChild("RandFill") ? "picked at random" : "least filled first";
  const limit = max ? say`, at most ${written(compilation, max)} of them, ${how}` : [];
  const among = balance?.firstChild && textOf(compilation.text, { from: balance.firstChild.to, to: balance.to });
  const whole = say`${joined(parts, "")}${limit}${among ? say`, evenly within ${code(among.trim())}` : []}`;
  return node.name === "Nodes" ? say`(${whole})` : whole;
}

function describeStored(
  survey: Survey,
  { actions = [] }: Meaning,
  word: (what: Phrase, place: Phrase) => Phrase,
): Phrase {
  const parts = actions.flatMap((action): Phrase[] => {
    if (action.kind !== "assign" && action.kind !== "append") return [];
    const { target, value } = action;
    const place = typeof target === "number" ? slotPlace(survey, target) : describeValue(survey, target);
    const options = typeof target === "number" ? survey.variables[target]?.options : undefined;
    return [word(describeValue(survey, value, options), place)];
  });
  return listed(parts, "and");
}

function describePipe(survey: Survey, { text, value }: Meaning): Phrase | undefined {
  if (value) return say`Pipes in ${describeValue(survey, value)}`;
  return text && say`Pipes in ${describeText(survey, text)}`;
}

/** What a bracket does, without its `if`. */
function describeStatement(compilation: Compilation, statement: SyntaxNode, meaning: Meaning): Phrase | undefined {
  const { survey, text } = compilation;
  const keywords = statement.getChildren("Keyword").map((keyword) => textOf(text, keyword).toLowerCase());
  const names = statement.getChildren("Name").map((name) => written(compilation, name));
  const except = statement.getChild("Except");
  const apart = (verb: string): Phrase => (except ? say`, ${verb} ${itemsIn(compilation, except)}` : []);
  switch (statement.name) {
    case "Show":
      return meaning.condition ? say`Shown` : say`Always shown`;
    case "Hide":
      return meaning.condition ? say`Hidden` : say`Always hidden`;
    case "HideText":
      return say`Hides this text from respondents`;
    case "Terminate":
      return say`Terminates the interview`;
    case "Limit":
      return say`Keeps only the ${keywords[1] ?? ""} ${written(compilation, statement.lastChild)}`;
    case "Skip": {
      const targets = statement.getChild("Exit") ? [...names, say`the end of the survey`] : names;
      return say`Skips to ${targets.length > 1 ? "a random one of " : ""}${listed(targets, "and")}`;
    }
    case "Mask": {
      const not = keywords[0]?.startsWith("rev") ? "not " : "";
      return say`Offers only what was ${not}chosen at ${listed(names, "or")}${apart("and always")}`;
    }
    case "Sort": {
      const by = statement.getChild("Alphabet") ?? statement.getChildren("Keyword")[1]?.nextSibling;
      const [, question = "this question", level] =
        /^(.+?)(a|sq)$/i.exec(statement.firstChild?.nextSibling?.name === "Name" ? (names[0]?.[0]?.text ?? "") : "") ??
        [];
      const what = level
        ? say`the ${level.length === 1 ? "options" : "rows"} of ${code(question.replace(/^p?q/i, (mark) => mark.toUpperCase()))}`
        : say`${question}`;
      return say`Sorts ${what} by ${written(compilation, by)}${apart("but leaves in place")}`;
    }
    case "Glue":
      return say`Keeps ${itemsIn(compilation, statement)} together when shuffled`;
    case "Group":
      return say`Shows ${describeNodes(compilation, statement)}`;
    case "Punch":
      return say`Stores ${describeStored(survey, meaning, (what, place) => say`${what} in ${place}`)} without asking`;
    case "Quota": {
      const who = meaning.value ?? meaning.condition;
      const whom = who ? describeCondition(survey, who) : written(compilation, statement.firstChild?.nextSibling);
      const count = textOf(text, statement.lastChild ?? statement);
      const plural = count === "1" ? "" : "s";
      return withCondition(
        keywords.at(-1) === "min"
          ? say`Keeps ${count} place${plural} for those where`
          : say`Allows at most ${count} complete${plural} where`,
        whom,
      );
    }
    case "Assign":
      return say`Sets ${describeStored(survey, meaning, (what, place) => say`${place} to ${what}`)}`;
    case "Append":
      return say`Adds ${describeStored(survey, meaning, (what, place) => say`${what} to ${place}`)}`;
    default:
      if (meaning.kind === "alias") return say`Lets logic call this ${written(compilation, statement)}`;
      if (meaning.kind === "hashtag")
        return say`Makes ${written(compilation, statement)} true when this option is chosen`;
      return describePipe(survey, meaning);
  }
}

/** What goes before the condition that a tag or a decorator holds. Any other holds a value. */
const OPENINGS: Readonly<Record<string, string>> = {
  showif: "Shown if",
  skipif: "Hidden if",
  condition: "Applies if",
  termif: "Terminates the interview if",
  qualifyif: "Terminates the interview unless",
  validate: "Lets the respondent go on if",
  "row validate": "Lets the respondent go on if",
  "column validate": "Lets the respondent go on if",
  applyif: "The quota applies if",
  quotabase: "Counts towards the quota if",
};

/** For an SPL expression that is a condition, the words that lead up to it. */
export function openingOf({ text, tree }: Compilation, piece: LogicSpan): string | undefined {
  const node = tree.resolveInner(piece.from, 1);
  if (closest(node, "Where")) return "Keeps an item if";
  const owner = closest(node, "Setting", "Tag");
  const term = owner && termOf(text, owner);
  return term?.notation === "expression" ? OPENINGS[term.name] : undefined;
}

const PLACEHOLDER = /\[([\w:]+)\]|%%([\w:]+)%%/;

function describeCode(compilation: Compilation, piece: LogicSpan, meaning: Meaning | undefined): Phrase | undefined {
  const { survey, text, tree } = compilation;
  const source = textOf(text, piece);
  const [placeholder, name = source.slice(2, -2)] = PLACEHOLDER.exec(source) ?? [];
  const opening = openingOf(compilation, piece);
  if (placeholder === source && !opening && !/^value$/i.test(name)) return say`Stands for each item's ${code(name)}.`;
  const value = meaning?.value ?? meaning?.condition;
  if (!value) return meaning?.text && say`Pipes in ${describeText(survey, meaning.text)}.`;
  // Filled in, `[id] > 20` would read "11 is more than 20".
  if (opening && placeholder && constantValue(value)) return say`${opening} ${code(source)} holds for it.`;
  if (opening) return say`${withCondition(say`${opening}`, describeCondition(survey, value))}.`;
  const piped = meaning?.kind === "pipe" || !closest(tree.resolveInner(piece.from, 1), "Setting", "Tag");
  return say`${piped ? "Pipes in" : "Gives"} ${describeValue(survey, value)}.`;
}

/** A bracket or an SPL expression as a sentence; `undefined` for one that cannot run. */
export function describeLogic(compilation: Compilation, piece: LogicSpan): Phrase | undefined {
  const { survey, tree, meanings } = compilation;
  if (piece.state === "plain") return say`Not logic: respondents see it as typed.`;
  if (piece.state === "invalid") return undefined;
  const [meaning] = meanings.get(piece.from) ?? [];
  if (piece.language === "spl" || !meaning) return describeCode(compilation, piece, meaning);
  const bracket = closest(tree.resolveInner(piece.from, 1), "Bracket");
  const statement = bracket?.firstChild?.nextSibling;
  const said = statement ? describeStatement(compilation, statement, meaning) : describePipe(survey, meaning);
  if (!said) return undefined;
  if (!meaning.condition || !bracket?.getChild("Condition")) return say`${said}.`;
  return say`${withCondition(say`${said} if`, describeCondition(survey, meaning.condition))}.`;
}
