import type { Expression, Span } from "@canvass/engine";
import type { Node } from "../../syntax/node.ts";
import type { NamedVariable } from "../draft.ts";
import { fillName, hasPlaceholder } from "../placeholders.ts";
import type { Scope } from "../scope.ts";
import { readReference } from "./reference.ts";

/** The variable that an assignment names, made if this is the first. Nothing when the name is a question's. */
export function declareVariable(target: Node, scope: Scope): NamedVariable | undefined {
  const name = fillName(target, scope)?.toLowerCase();
  if (name === undefined) return undefined;
  const { draft } = scope;
  const known = draft.named.get(name);
  if (known) return known;
  if (readReference(target, scope).reference) return undefined;
  const slot = draft.newVariable({ name, span: target.span, kind: "free" });
  const made: NamedVariable = {
    slot,
    declaration: hasPlaceholder(target) ? undefined : target.from,
    set: false,
    added: 0,
  };
  draft.named.set(name, made);
  return made;
}

export function warnUnset(name: string, span: Span, hint: string, scope: Scope): void {
  scope.report.warning("unset-variable", span, `\`${name}\` is read here before anything sets it`, hint);
}

export function readVariable(named: NamedVariable, name: string, span: Span, scope: Scope): Expression {
  scope.report.mention("variable", span, named.declaration, span.to - span.from !== name.length);
  if (!named.set && scope.sees !== Infinity)
    warnUnset(name, span, `give it a value earlier, as in \`[${name} = 0]\``, scope);
  const read = { kind: "variable" as const, slot: named.slot, span };
  scope.reads?.push({ variable: read });
  return read;
}
