import type { Builtin, Expression, Id, Slot, Span, Value } from "@canvass/engine";

/** Constructors for the model's expressions. Each takes the span that the expression is to carry. */

export function literal(value: Value, span: Span): Expression {
  return { kind: "literal", value, span };
}

export function variable(slot: Slot, span: Span): Expression {
  return { kind: "variable", slot, span };
}

export function call(name: Builtin, args: readonly Expression[], span: Span): Expression {
  return { kind: "call", name, args, span };
}

export function list(items: readonly Expression[], span: Span): Expression {
  return { kind: "list", items, span };
}

export function not(operand: Expression, span = operand.span): Expression {
  return { kind: "not", operand, span };
}

export function allOf(operands: readonly Expression[], span: Span): Expression {
  return operands.length > 1 ? { kind: "and", operands, span } : (operands[0] ?? literal(true, span));
}

export function anyOf(operands: readonly Expression[], span: Span): Expression {
  return operands.length > 1 ? { kind: "or", operands, span } : (operands[0] ?? literal(false, span));
}

/** The conjunction of the conditions that there are; absent when there are none. */
export function both(span: Span, ...conditions: readonly (Expression | undefined)[]): Expression | undefined {
  const given = conditions.filter((condition) => condition !== undefined);
  return given.length > 0 ? allOf(given, span) : undefined;
}

/** `whenTrue`, or no value while the condition fails. */
export function onlyIf(condition: Expression | undefined, whenTrue: Expression): Expression {
  const { span } = whenTrue;
  return condition ? { kind: "conditional", condition, whenTrue, whenFalse: literal(undefined, span), span } : whenTrue;
}

/** With no ids: whether it has been answered at all. */
export function chosen(source: Expression, ids: readonly Id[], span: Span): Expression {
  return { kind: "chosen", quantifier: "any", source, ids: ids.map((id) => literal(id, span)), span };
}

export function countTrue(conditions: readonly Expression[], span: Span): Expression {
  return call(
    "count",
    [
      list(
        conditions.map((condition) => onlyIf(condition, literal(1, span))),
        span,
      ),
    ],
    span,
  );
}

/** A slot's labels as a respondent would say them: `a, b, and c`. */
export function spokenLabels(slot: Slot, span: Span, conjunction = "and"): Expression {
  return call("oxfordJoin", [{ kind: "labels", slot, span }, literal(conjunction, span)], span);
}

/** An id or a datum as the data holds it: a number when it is written as one. */
export function numberOrText(text: string): Id {
  return text.length < 16 && /^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : text;
}

/** Ids ignore case. */
export function keyOf(id: Id): string {
  return typeof id === "number" ? String(id) : id.toUpperCase();
}

export function negated(operand: Expression, span: Span): Expression {
  if (operand.kind === "literal" && typeof operand.value === "number") return literal(0 - operand.value, span);
  return { kind: "arithmetic", operator: "-", left: literal(0, span), right: operand, span };
}
