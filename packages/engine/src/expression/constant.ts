import { LimitError } from "../limits.ts";
import type { Expression, Text } from "../model/expression.ts";
import type { Sheet } from "../model/survey.ts";
import type { Value } from "../model/value.ts";
import type { Context } from "./context.ts";
import { evaluate } from "./evaluate.ts";
import { operandsOf } from "./operands.ts";
import { plainText, renderText } from "./text.ts";

const NO_TEXTS = new Map<string, Text>();
const NO_SHEETS = new Map<string, Sheet>();

function namesAText(text: Text): boolean {
  return text.some((part) => {
    if (typeof part === "string") return false;
    if (part.kind === "markup") return namesAText(part.children);
    return part.kind === "choice" ? part.branches.some((branch) => namesAText(branch.text)) : part.kind === "named";
  });
}

function dependsOnMore(expression: Expression, sheets: ReadonlyMap<string, Sheet>, inProgram: boolean): boolean {
  switch (expression.kind) {
    case "variable":
    case "lookup":
    case "labels":
    case "shown":
    case "available":
    case "position":
    case "rand":
    case "shuffle":
      return true;
    case "local":
    case "setLocal":
    case "return":
      return !inProgram;
    case "call":
      return expression.name === "parameter";
    case "cell":
      return !sheets.has(expression.sheet.toLowerCase());
    case "words":
      return namesAText(expression.text);
    default:
      return false;
  }
}

function isConstant(expression: Expression, sheets: ReadonlyMap<string, Sheet>, inProgram: boolean): boolean {
  if (dependsOnMore(expression, sheets, inProgram)) return false;
  const inside = inProgram || expression.kind === "program";
  return operandsOf(expression).every((operand) => isConstant(operand, sheets, inside));
}

/** The value that an expression has for everyone; nothing when it reads anything of a respondent's, or passes a limit. */
export function constantValue(
  expression: Expression,
  sheets: ReadonlyMap<string, Sheet> = NO_SHEETS,
): { readonly value: Value } | undefined {
  if (expression.kind === "literal") return { value: expression.value };
  if (!isConstant(expression, sheets, false)) return undefined;
  const nobody: Context = {
    survey: { variables: [], texts: NO_TEXTS, sheets },
    seed: 0,
    read: () => undefined,
    slotNamed: () => undefined,
    parameter: () => undefined,
    shown: () => false,
    available: () => false,
    position: () => undefined,
    words: (text) => plainText(renderText(text, nobody)),
  };
  try {
    return { value: evaluate(expression, nobody) };
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
