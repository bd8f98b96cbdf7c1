import { type Input, type NestedParse, parseMixed, type SyntaxNodeRef } from "@lezer/common";
import type { LRParser } from "@lezer/lr";
import { DECORATORS } from "../vocabulary/decorators.ts";
import { TAGS } from "../vocabulary/tags.ts";
import type { Notation } from "../vocabulary/term.ts";
import { WIDGETS } from "../vocabulary/widgets.ts";
import { asTyped } from "./characters.ts";
import { parser as grammar } from "./survey.grammar";

const wrap = parseMixed(nest);

export const bracketParser: LRParser = grammar.configure({ top: "Bracket" });
export const expressionParser: LRParser = grammar.configure({ top: "Expression" });
export const idsParser: LRParser = grammar.configure({ top: "Ids" });
export const proseParser: LRParser = grammar.configure({ top: "Prose", wrap });

const BY_TOKEN = new Map<string, NestedParse>([
  ["BracketSource", { parser: bracketParser }],
  ["CodeSource", { parser: grammar.configure({ top: "Code" }) }],
  ["LookupSource", { parser: expressionParser }],
]);

const BY_NOTATION = new Map<Notation | undefined, NestedParse>([
  ["text", { parser: proseParser }],
  ["expression", { parser: expressionParser }],
  ["lists", { parser: grammar.configure({ top: "Lists" }) }],
  ["ids", { parser: idsParser }],
  ["order", { parser: grammar.configure({ top: "Order" }) }],
  ["bounds", { parser: grammar.configure({ top: "Bounds" }) }],
]);

/** How a value is written depends on the tag or decorator that it belongs to. */
function notationOf(value: SyntaxNodeRef, input: Input): Notation | undefined {
  let owner = value.node.parent;
  if (owner?.name === "Heredoc") owner = owner.parent;
  const first = owner?.firstChild;
  if (!first) return undefined;
  const name = asTyped(input.read(first.from, first.to));
  if (first.name === "TagName") return (WIDGETS.find(name) ?? TAGS.find(name))?.notation;
  return owner?.parent?.name === "Decorator" ? DECORATORS.find(name)?.notation : undefined;
}

function nest(node: SyntaxNodeRef, input: Input): NestedParse | null {
  const { name } = node;
  return (name === "Value" ? BY_NOTATION.get(notationOf(node, input)) : BY_TOKEN.get(name)) ?? null;
}

/** Reads a questionnaire. The editor and the compiler both use this one parser. */
export const parser: LRParser = grammar.configure({ wrap });
