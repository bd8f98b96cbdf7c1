import {
  compareLoosely,
  equalLoosely,
  exactNumber,
  idKey,
  isBlank,
  toNumber,
  toText,
  type Comparison,
  type Value,
} from "@canvass/engine";
import { bitOf, FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { compareAmounts } from "./amounts.ts";
import { tabulate } from "./enumerate.ts";
import { countOf, isListShape, itemAt, membersOf, type Members } from "./lists.ts";
import { amountOf, areFew, numberOf } from "./numbers.ts";
import { constant, type Shape, type Term, type Terms } from "./terms.ts";

type Relation = "less" | "equal";

function alone(shape: Shape): Term {
  return [{ when: TRUE, shape }];
}

function pairwise(terms: Terms, left: Term, right: Term, holds: (left: Shape, right: Shape) => Bit): Bit {
  return terms.test(left, (one) => terms.test(right, (other) => holds(one, other)));
}

/** The number that the brackets' rule takes a constant for, if any. */
function looseNumber(value: Value): number | undefined {
  return isBlank(value) || typeof value === "boolean" ? toNumber(value) : exactNumber(value);
}

function guessAbout(terms: Terms, question: string, left: Shape, right: Shape): Bit {
  return terms.guess(`${terms.shapeKey(left)} ${question} ${terms.shapeKey(right)}`);
}

function guessEqual(terms: Terms, rule: string, left: Shape, right: Shape): Bit {
  const [unknown, other] = left.kind === "opaque" ? [left, right] : [right, left];
  if (unknown.kind !== "opaque" || !unknown.filled || other.kind !== "constant") {
    return guessAbout(terms, rule, unknown, other);
  }
  const key = idKey(looseNumber(other.value) ?? other.value);
  return terms.guessMatch(unknown.id, key, `${rule} ${terms.shapeKey(other)}`);
}

function relateNumbers(terms: Terms, relation: Relation, one: Term, other: Term): Bit {
  const { circuit } = terms;
  const [left, right] = [numberOf(terms, one), numberOf(terms, other)];
  if (areFew(left, right)) {
    return pairwise(terms, left, right, (first, second) => {
      if (first.kind !== "constant" || second.kind !== "constant") {
        return relation === "equal" ? guessEqual(terms, "==", first, second) : guessAbout(terms, "<", first, second);
      }
      return bitOf(relation === "less" ? toNumber(first.value) < toNumber(second.value) : first.value === second.value);
    });
  }
  const guess = (about: string): Bit => terms.guess(`${terms.keyOf(left)} ${about} ${terms.keyOf(right)}`);
  const [[first, firstValid], [second, secondValid]] = [amountOf(terms, left), amountOf(terms, right)];
  const valid = circuit.and(firstValid, secondValid);
  const related = compareAmounts(circuit, first, second, guess)[relation];
  return valid === TRUE ? related : circuit.choose(valid, related, guess(`unknown ${relation}`));
}

function lengthsOf(terms: Terms, { items }: Members, most: number): Bit[] {
  return terms.circuit.atLeast(
    items.map(({ when }) => when),
    most,
  );
}

function areEqualLists(terms: Terms, left: Members, right: Members): Bit {
  const { circuit } = terms;
  const most = Math.min(left.items.length, right.items.length) + 1;
  const [one, other] = [lengthsOf(terms, left, most), lengthsOf(terms, right, most)];
  const agreeing = one.slice(1).map((reached, index) => {
    const [first, second] = [itemAt(terms, left.items, index + 1), itemAt(terms, right.items, index + 1)];
    const same = circuit.or(not(reached), relateLoosely(terms, "equal", first, second));
    return circuit.and(not(circuit.xor(reached, other[index + 1]!)), same);
  });
  return circuit.all(agreeing);
}

/** A list stands for its only item, or else for its length. */
function asScalar(terms: Terms, shape: Shape): { readonly term: Term; readonly several: Bit } {
  if (!isListShape(shape)) return { term: alone(shape), several: FALSE };
  const members = membersOf(terms, alone(shape));
  const several = lengthsOf(terms, members, 2)[2]!;
  return { term: terms.choose(several, countOf(terms, members.items), itemAt(terms, members.items, 1)), several };
}

function isNumeric(shape: Shape): boolean {
  return shape.kind === "amount" || (shape.kind === "constant" && looseNumber(shape.value) !== undefined);
}

export function relateLoosely(terms: Terms, relation: Relation, left: Term, right: Term): Bit {
  const { circuit } = terms;
  if ([...left, ...right].every(({ shape }) => isNumeric(shape))) return relateNumbers(terms, relation, left, right);
  return pairwise(terms, left, right, (one, other) => {
    if (one.kind === "constant" && other.kind === "constant") {
      return bitOf(
        relation === "less" ? compareLoosely(one.value, other.value) < 0 : equalLoosely(one.value, other.value),
      );
    }
    if (one.kind === "opaque" || other.kind === "opaque") {
      return relation === "equal" ? guessEqual(terms, "=", one, other) : guessAbout(terms, "before", one, other);
    }
    if (relation === "equal" && isListShape(one) && isListShape(other)) {
      return areEqualLists(terms, membersOf(terms, alone(one)), membersOf(terms, alone(other)));
    }
    if (isListShape(one) || isListShape(other)) {
      const [first, second] = [asScalar(terms, one), asScalar(terms, other)];
      const related = relateLoosely(terms, relation, first.term, second.term);
      return relation === "less" ? related : circuit.all([related, not(first.several), not(second.several)]);
    }
    if (isNumeric(one) && isNumeric(other)) return relateNumbers(terms, relation, alone(one), alone(other));
    return relation === "equal" ? FALSE : guessAbout(terms, "before", one, other);
  });
}

/** Whether two scalars read the same, once `spell` has written them. */
function areSpelledAlike(terms: Terms, spell: (value: Value) => string, left: Term, right: Term): Bit {
  return pairwise(terms, left, right, (one, other) => {
    if (one.kind === "constant" && other.kind === "constant") return bitOf(spell(one.value) === spell(other.value));
    if (one.kind === "amount" && other.kind === "amount")
      return relateNumbers(terms, "equal", alone(one), alone(other));
    const [fixed, open] = one.kind === "constant" ? [one, other] : [other, one];
    if (fixed.kind === "constant" && spell(fixed.value) === "") return terms.blank(alone(open));
    if (fixed.kind !== "constant" || open.kind !== "amount")
      return guessEqual(terms, spell === idKey ? "is" : "eq", one, other);
    const number = Number(spell(fixed.value));
    return String(number) === spell(fixed.value) ? relateNumbers(terms, "equal", alone(open), constant(number)) : FALSE;
  });
}

/** Whether one of the members is the id. */
export function holdsId(terms: Terms, members: Members, id: Term): Bit {
  const { circuit } = terms;
  return circuit.any(members.items.map(({ when, term }) => circuit.and(when, areSpelledAlike(terms, idKey, term, id))));
}

function relateTexts(terms: Terms, relation: Relation, left: Term, right: Term): Bit {
  const hasList = [...left, ...right].some(
    ({ shape }) => shape.kind === "list" || (shape.kind === "opaque" && !shape.filled),
  );
  if (relation === "equal" && !hasList) return areSpelledAlike(terms, toText, left, right);
  const operator = relation === "less" ? "<" : "==";
  return terms.truth(
    tabulate(terms, `text ${operator}`, [left, right], ([one, other]) => ({
      kind: "compare",
      as: "text",
      operator,
      left: one!,
      right: other!,
      span: one!.span,
    })),
  );
}

const RULES = { number: relateNumbers, text: relateTexts, loose: relateLoosely };

export function compare(terms: Terms, as: keyof typeof RULES, operator: Comparison, left: Term, right: Term): Bit {
  const relate = RULES[as];
  switch (operator) {
    case "==":
      return relate(terms, "equal", left, right);
    case "!=":
      return not(relate(terms, "equal", left, right));
    case "<":
      return relate(terms, "less", left, right);
    case ">=":
      return not(relate(terms, "less", left, right));
    case ">":
      return relate(terms, "less", right, left);
    case "<=":
      return not(relate(terms, "less", right, left));
  }
}

export function areSameIds(terms: Terms, left: Term, right: Term): Bit {
  return areSpelledAlike(terms, idKey, left, right);
}
