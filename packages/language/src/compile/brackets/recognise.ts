import type { Span } from "@canvass/engine";
import { nearest } from "../../script/suggest.ts";
import { BRACKET_KEYWORDS } from "../../syntax/bracket-tokens.ts";
import { type Fault, faultIn, isUnfinished } from "../../syntax/faults.ts";
import { type Node, nodesOf } from "../../syntax/node.ts";
import { bracketParser } from "../../syntax/parser.ts";
import { COMMANDS } from "../../vocabulary/brackets.ts";
import { muted, type Scope } from "../scope.ts";
import { goesOn, identify, isRecognised } from "./names.ts";

function contentOf(bracket: Node): Node[] {
  return bracket.tokens.filter((token) => token.name !== "[" && token.name !== "]");
}

/** A trait is an everyday word, so it takes more than one at the start to make a bracket logic. */
function startsLogic(token: Node | undefined, scope: Scope): boolean {
  return token?.name === "Name" && identify(token, scope).kind !== "trait" && isRecognised(token, scope);
}

function opensCommand([first, second, third]: readonly Node[], scope: Scope): boolean {
  const next = second?.word ?? "";
  const named = second?.name === "Name" && isRecognised(second, scope);
  switch (first?.word.replace(/^(?:rev|oxford)[- ]?/, "")) {
    case "show":
      return (
        !second ||
        next === "if" ||
        (second.name === "Keyword" && (!third || third.name === "Number" || startsLogic(third, scope)))
      );
    case "hide":
      return !second || next === "if" || (next === "text" && (!third || third.word === "if"));
    case "terminate":
      return !second || next === "if";
    case "skip":
      return next === "to";
    case "mask":
      return next === "by";
    case "sort":
      return named || third?.name === "Alphabet";
    case "punch":
      return !second || named || next === "if" || third?.word === "as";
    case "rand":
      return third?.word === ":" || (second?.name === "Number" && !third);
    case "join":
      return named || third?.word === "by";
    case "group":
    case "quota":
      return (
        named ||
        ((next === "(" || next === "not") && third !== undefined && (third.name === "(" || isRecognised(third, scope)))
      );
    default:
      return (
        named ||
        (first?.name === "FunctionWord" &&
          (second?.name === "FunctionWord" ||
            next === "(" ||
            next === "sort" ||
            /[.-]/.test(next) ||
            /\d|^exp$|^ceil$/.test(first.word)))
      );
  }
}

function isSpacedSum(tokens: readonly Node[], scope: Scope): boolean {
  const [left, operator, right] = tokens.slice(tokens.findIndex((token) => token.name !== "(" && token.word !== "-"));
  if (left?.name !== "Number" || !operator || !/^[-+*/^]/.test(operator.word) || operator.from === left.to)
    return false;
  return !right || (right.from > operator.to && (right.name !== "Name" || isRecognised(right, scope)));
}

/** Whether a bracket starts as logic does. Any other is only words, which respondents see as typed. */
export function isLogic(bracket: Node, fault: Fault | undefined, scope: Scope): boolean {
  const statement = bracket.children[1]?.name;
  if (!fault && bracket.child("Condition") && (statement === "Show" || statement === "Hide")) return true;
  const tokens = contentOf(bracket);
  const [first, second] = tokens;
  if (!first) return false;
  if (first.name === "Target" || startsLogic(first, scope) || isSpacedSum(tokens, scope)) return true;
  if (first.name === "String" && second?.word === "if") return true;
  if ((first.name === "Keyword" || first.name === "FunctionWord") && opensCommand(tokens, scope)) return true;
  const names = tokens.filter((token) => token.name === "Name");
  if (
    first.name === "(" &&
    startsLogic(
      tokens.find((token) => token.name !== "("),
      scope,
    ) &&
    (!fault || tokens.length > 3)
  )
    return true;
  return !fault && names.length > 0 && names.every((name) => isRecognised(name, scope));
}

export interface NearMiss {
  readonly span: Span;
  readonly meant: string;
}

const OPENINGS = COMMANDS.all.map((command) => command.name);

/** The command that a plain bracket was probably meant to be: `[Shwo if Q1A1]`, `[Mask Q1]`. */
export function nearMiss(bracket: Node, scope: Scope): NearMiss | undefined {
  const tokens = contentOf(bracket);
  const [first] = tokens;
  if (!first || !/^[a-z]/i.test(first.text)) return undefined;
  const logicAt = tokens.findIndex((token, index) => index > 0 && token.name === "Name" && isRecognised(token, scope));
  for (const last of tokens.slice(0, logicAt < 0 ? 4 : Math.min(logicAt, 4)).toReversed()) {
    const span = { from: first.from, to: last.to };
    const typed = bracket.typed.slice(span.from - bracket.from, span.to - bracket.from);
    const isAll = last === tokens.at(-1);
    const whole =
      nearest(typed, logicAt < 0 ? [] : OPENINGS) ??
      (isAll ? nearest(typed, ["Hide Text", "Terminate", "Skip to Exit"]) : undefined);
    const firstWord =
      last === first && logicAt > 0 && logicAt <= 2
        ? OPENINGS.find((opening) => nearest(typed, [opening.split(" ")[0] ?? ""], logicAt === 1 ? 1 : 0))
        : undefined;
    const ownIf = logicAt < 0 && last.word === "if" && !isAll ? nearest(typed, OPENINGS, 1) : undefined;
    const meant = whole ?? ownIf ?? firstWord;
    if (meant)
      return {
        span:
          meant === firstWord && logicAt === 2 && !whole ? { from: first.from, to: tokens[1]?.to ?? last.to } : span,
        meant,
      };
  }
  return undefined;
}

/** What might be typed next to finish the last token. */
function continuations(text: string): string[] {
  const tail = text.toLowerCase();
  const keywords = BRACKET_KEYWORDS.flatMap((word) => {
    const typed = Array.from({ length: word.length - 1 }, (_, index) => index + 1).findLast((length) =>
      tail.endsWith(word.slice(0, length)),
    );
    return typed === undefined ? [] : [`${word.slice(typed)} `];
  });
  const again = [/(\d+)[-:,.]$/, /q(\w+)[-:,.]$/i].map((open) => open.exec(text)?.[1] ?? "");
  return ["", " = 1", "=", "<", "1", ...again, ...keywords];
}

/** How far from its end a slip may be that typing on could still mend. */
const LONGEST_TOKEN = 14;

/** Whether typing on at the end could make a bracket that is not valid into one that is, as far as its shape and names tell. */
export function couldGoOn(bracket: Node, fault: Fault | undefined, outer: Scope): boolean {
  if (fault?.kind === "limit") return false;
  const scope = muted(outer);
  // A string that is still being typed runs over its bracket's end, to any later quote on the line.
  const overrun = fault && bracket.tokens.find((token) => token.name === "String" && token.text.includes("]"));
  if (overrun) return leadsOn(bracket.text.slice(0, overrun.from - bracket.from + overrun.text.indexOf("]")), scope);
  if (fault?.kind === "syntax" && fault.token && Math.max(fault.at, fault.token.to) < bracket.to - LONGEST_TOKEN)
    return false;
  return leadsOn(bracket.tokens.at(-1)?.name === "]" ? bracket.text.slice(0, -1) : bracket.text, scope);
}

function leadsOn(text: string, scope: Scope): boolean {
  if (/^\[\s*[@#]\w*\s*$/.test(text)) return true;
  return [...new Set(continuations(text))].some((more) => {
    const longer = text + more;
    const tree = nodesOf(bracketParser.parse(longer), longer);
    const names = tree.tokens.filter((token) => token.name === "Name");
    const fits = (name: Node): boolean =>
      name.to === longer.length
        ? goesOn(name, scope)
        : identify(name, scope, true).kind !== "unknown" ||
          (BRACKET_KEYWORDS.includes(name.word) && longer.slice(name.to).trim().length < 2);
    return isUnfinished(faultIn(tree)) && names.every(fits);
  });
}
