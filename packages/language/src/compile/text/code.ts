import type { Expression, Span } from "@canvass/engine";
import type { Node } from "../../syntax/node.ts";
import { lowerPerl, lowerVariable } from "../perl/expression.ts";
import { lowerStatements, soleExpression } from "../perl/statements.ts";
import { concatenation, stringParts } from "../perl/strings.ts";
import type { Scope } from "../scope.ts";
import type { Segment } from "./markup.ts";
import { namedText } from "./named.ts";
import { finished, type Owner } from "./text.ts";

/** The author's own words, a value, or a choice between two runs of these. */
type Strand = string | Expression | { readonly kind: "branch"; readonly node: Node };

function strandsOf(node: Node, scope: Scope): Strand[] {
  if (node.name === "Parens" || node.name === "Concatenate") return strandsOf(node.operand(0), scope);
  if (node.name === "String") return stringParts(node, scope, (inner) => lowerVariable(inner, scope));
  if (node.name === "Conditional") return [{ kind: "branch", node }];
  const joins = node.name === "Sum" && node.children.every((child) => child.name !== "Operator" || child.text === ".");
  return joins ? node.operands.flatMap((operand) => strandsOf(operand, scope)) : [lowerPerl(node, scope)];
}

function valueOf(strand: Strand, scope: Scope): string | Expression {
  return typeof strand !== "string" && strand.kind === "branch" ? lowerPerl(strand.node, scope) : strand;
}

function namedSegments(name: readonly Strand[], node: Node, scope: Scope, owner: Owner): Segment[] {
  const built = concatenation(
    name.map((strand) => valueOf(strand, scope)),
    node,
  );
  if (built.kind === "literal" && typeof built.value === "string")
    return namedText(built.value, node.span, scope, owner).map((part) => ({ part }));
  scope.draft.buildsTextNames = true;
  return [{ part: { kind: "named", name: built } }];
}

function plainSegment(strand: Strand, span: Span, scope: Scope, owner: Owner): Segment {
  if (typeof strand === "string") return { html: strand, span };
  if (strand.kind !== "branch") return { part: { kind: "pipe", value: strand } };
  const [condition, whenTrue, whenFalse] = [0, 1, 2].map((index) => strand.node.operand(index));
  const textOf = (branch: Node | undefined): ReturnType<typeof finished> =>
    finished(branch ? segmentsOf(branch, scope, owner) : [], scope);
  return {
    part: {
      kind: "choice",
      branches: [
        { condition: condition && lowerPerl(condition, scope), text: textOf(whenTrue) },
        { text: textOf(whenFalse) },
      ],
    },
  };
}

const MARK = Symbol("the two underscores around a text's name");

/** Only the author's own literals can give markup, or the `__` around a text's name. Every value stays text. */
function segmentsOf(node: Node, scope: Scope, owner: Owner): Segment[] {
  const strands = strandsOf(node, scope).flatMap((strand): (Strand | typeof MARK)[] =>
    typeof strand === "string"
      ? strand.split("__").flatMap((words, index) => (index > 0 ? [MARK, words] : [words]))
      : [strand],
  );
  const segments: Segment[] = [];
  for (let index = 0; index < strands.length; index++) {
    const strand = strands[index] ?? "";
    const end = strand === MARK ? strands.indexOf(MARK, index + 1) : -1;
    const name = strands.slice(index + 1, Math.max(end, 0)).filter((part) => part !== MARK && part !== "") as Strand[];
    if (name.length > 0 && name.every((part) => typeof part !== "string" || /^\w+$/.test(part))) {
      segments.push(...namedSegments(name, node, scope, owner));
      index = end;
    } else segments.push(plainSegment(strand === MARK ? "__" : strand, node.span, scope, owner));
  }
  return segments;
}

/** What well-formed `[* … *]` puts in a text. */
export function codeSegments(piece: Node, scope: Scope, owner: Owner): Segment[] {
  const sole = soleExpression(piece);
  return sole ? segmentsOf(sole, scope, owner) : [{ part: { kind: "pipe", value: lowerStatements(piece, scope) } }];
}
