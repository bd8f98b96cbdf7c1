import { toNumber, type Arithmetic } from "@canvass/engine";
import { FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import {
  addAmounts,
  constantAmount,
  divideAmounts,
  multiplyAmounts,
  oneAmountOf,
  remainderOf,
  type Amount,
  type Partial,
} from "./amounts.ts";
import { tabulate } from "./enumerate.ts";
import { countOf, itemAt } from "./lists.ts";
import { amountTerm, constant, type Term, type Terms } from "./terms.ts";

/** Up to this many pairs of constants are worked out one by one; more are worked out in binary. */
const MAX_PAIRS = 400;

/** A term as a number: constants, amounts and unknown numbers. */
export function numberOf(terms: Terms, term: Term): Term {
  if (
    term.every(({ shape }) => shape.kind === "amount" || (shape.kind === "constant" && typeof shape.value === "number"))
  )
    return term;
  return terms.map(term, (shape) => {
    switch (shape.kind) {
      case "constant":
        return constant(toNumber(shape.value));
      case "amount":
        return amountTerm(shape.amount);
      case "opaque":
        return terms.opaque(`number(${shape.id})`, true);
      case "list": {
        const [, some, several] = terms.circuit.atLeast(
          shape.items.map(({ when }) => when),
          2,
        );
        const only = numberOf(terms, itemAt(terms, shape.items, 1));
        return terms.choose(terms.circuit.and(some!, not(several!)), only, countOf(terms, shape.items));
      }
    }
  });
}

/** A number in binary. It is not valid where the number is unknown. */
export function amountOf(terms: Terms, number: Term): Partial {
  const [whens, amounts, invalid]: [Bit[], Amount[], Bit[]] = [[], [], []];
  for (const { when, shape } of number) {
    const fixed = shape.kind === "constant" ? constantAmount(toNumber(shape.value)) : undefined;
    const amount = shape.kind === "amount" ? shape.amount : fixed;
    (amount ? whens : invalid).push(when);
    if (amount) amounts.push(amount);
  }
  const amount = whens[0] === TRUE ? amounts[0]! : oneAmountOf(terms.circuit, whens, amounts);
  return [amount, not(terms.circuit.any(invalid))];
}

/** Whether an operation on these is best worked out for each pair of their values. */
export function areFew(left: Term, right: Term): boolean {
  const constants = [...left, ...right].every(({ shape }) => shape.kind !== "amount");
  return constants && (left.length === 1 || right.length === 1 || left.length * right.length <= MAX_PAIRS);
}

function inBinary(terms: Terms, operator: Arithmetic, left: Amount, right: Amount): Partial | undefined {
  switch (operator) {
    case "+":
    case "-":
      return [addAmounts(terms.circuit, left, right, operator), TRUE];
    case "*":
      return multiplyAmounts(terms.circuit, left, right);
    case "/":
      return divideAmounts(terms.circuit, left, right);
    case "%":
      return remainderOf(terms.circuit, left, right);
    case "**":
      return undefined;
  }
}

/** The result where it is valid, and `unknown` elsewhere. */
export function partialTerm(terms: Terms, result: Partial | undefined, valid: Bit, unknown: () => Term): Term {
  const known = result ? terms.circuit.and(valid, result[1]) : FALSE;
  if (!result || known === FALSE) return unknown();
  return known === TRUE ? amountTerm(result[0]) : terms.choose(known, amountTerm(result[0]), unknown());
}

export function arithmetic(terms: Terms, operator: Arithmetic, one: Term, other: Term): Term {
  const [left, right] = [numberOf(terms, one), numberOf(terms, other)];
  const isRing = operator === "+" || operator === "-" || operator === "*";
  const unknownNumber = (): Term => terms.opaque(`${terms.keyOf(left)} ${operator} ${terms.keyOf(right)}`, isRing);
  const binary = (): Term => {
    const [[first, firstValid], [second, secondValid]] = [amountOf(terms, left), amountOf(terms, right)];
    const valid = terms.circuit.and(firstValid, secondValid);
    return partialTerm(
      terms,
      valid === FALSE ? undefined : inBinary(terms, operator, first, second),
      valid,
      unknownNumber,
    );
  };
  const few = areFew(left, right);
  if (isRing && !few) return binary();
  return tabulate(
    terms,
    operator,
    [left, right],
    ([first, second]) => ({ kind: "arithmetic", operator, left: first!, right: second!, span: first!.span }),
    { otherwise: few ? unknownNumber : binary },
  );
}
