import type { Expression } from "@canvass/engine";
import type { Node } from "../../syntax/node.ts";
import { call, literal } from "../expressions.ts";
import { fillingOf, fillingValue, reportUnbound } from "../placeholders.ts";
import type { Scope } from "../scope.ts";

const ESCAPES = new Map([
  ["n", "\n"],
  ["t", "\t"],
]);

/** An escape, a `$name` with its placeholders, a `${name}`, or a placeholder. */
const SPECIAL = /\\.|\$[A-Za-z](?:\w|%%[\w:]+%%|\[[\w:]+\])*|\$\{\w+\}|%%[\w:]+%%|\[[\w:]+\]/gs;

/** A string token as the author's own words and the values that stand between them. */
export function stringParts(
  node: Node,
  scope: Scope,
  lowerVariable: (node: Node) => Expression,
): (string | Expression)[] {
  const interpolates = node.typed.startsWith('"');
  const body = node.text.slice(1, -1);
  const parts: (string | Expression)[] = [];
  let words = "";
  let end = 0;
  const pattern = interpolates ? SPECIAL : /\\.|%%[\w:]+%%|\[[\w:]+\]/gs;
  for (const { 0: text, index } of body.matchAll(pattern)) {
    words += body.slice(end, index);
    end = index + text.length;
    const span = node.part(index + 1, end + 1);
    let value: Expression | undefined;
    if (text.startsWith("\\"))
      words += interpolates
        ? (ESCAPES.get(text.slice(1)) ?? text.slice(1))
        : /[\\']/.test(text.slice(1))
          ? text.slice(1)
          : text;
    else if (text.startsWith("${")) value = lowerVariable(node.slice("Word", index + 3, end));
    else if (text.startsWith("$")) value = lowerVariable(node.slice("Variable", index + 1, end + 1));
    else {
      const filling = fillingOf(text, scope);
      if (filling) value = fillingValue(filling, span, scope);
      else if (text.startsWith("%")) reportUnbound(text, span, scope);
      else words += text;
    }
    if (!value) continue;
    parts.push(words, value);
    words = "";
  }
  return [...parts, words + body.slice(end)].filter((part) => part !== "");
}

export function concatenation(parts: readonly (string | Expression)[], node: Node): Expression {
  const { span } = node;
  const constants = parts.map((part) =>
    typeof part === "string"
      ? part
      : part.kind === "literal" && (typeof part.value === "string" || typeof part.value === "number")
        ? part.value
        : undefined,
  );
  if (!constants.includes(undefined)) return literal(constants.join(""), span);
  return call(
    "concat",
    parts.map((part) => (typeof part === "string" ? literal(part, span) : part)),
    span,
  );
}
