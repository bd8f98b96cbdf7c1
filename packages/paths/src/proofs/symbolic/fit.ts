import { exactNumber, idKey, isBlank, toNumber, toText, type Id, type Value, type Variable } from "@canvass/engine";
import { bitOf, FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { call } from "./builtins.ts";
import { holdsId } from "./comparisons.ts";
import { firstOf, membersOf } from "./lists.ts";
import { numberOf } from "./numbers.ts";
import { constant, NO_VALUE, type Member, type Term, type Terms } from "./terms.ts";

export const NO_CHOICE = constant(null);

function idsIn(value: Value): Id[] {
  if (typeof value === "string") return value.split(",").map((id) => exactNumber(id) ?? id.trim());
  return isBlank(value) ? [] : [toNumber(value)];
}

/** The id whose bit holds, or a blank. `certain` is whether one does, where the caller knows it more simply. */
export function singleChoice(terms: Terms, ids: readonly Id[], picks: readonly Bit[], certain?: Bit): Term {
  const chosen = ids.map((id, index) => ({ when: picks[index]!, term: constant(id) }));
  return terms.oneOf([...chosen, { when: not(certain ?? terms.circuit.any(picks)), term: NO_CHOICE }]);
}

export function multipleChoice(terms: Terms, ids: readonly Id[], picks: readonly Bit[]): Term {
  return terms.list(ids.map((id, index) => ({ when: picks[index]!, term: constant(id) })));
}

function fitChoice(terms: Terms, { kind, options }: Variable, term: Term): Term {
  const { circuit } = terms;
  const members = membersOf(terms, term);
  const named = new Map<string, { id: Id; when: Bit }>();
  const amounts: Member[] = [];
  let { vague } = members;
  for (const member of members.items) {
    for (const { when: inner, shape } of member.term) {
      const when = circuit.and(member.when, inner);
      if (shape.kind === "amount" && options) amounts.push({ when, term: [{ when: TRUE, shape }] });
      else if (shape.kind !== "constant") vague = circuit.or(vague, when);
      else {
        for (const id of idsIn(shape.value)) {
          named.set(idKey(id), { id, when: circuit.or(named.get(idKey(id))?.when ?? FALSE, when) });
        }
      }
    }
  }
  const ids = options?.filter(({ header }) => !header).map(({ id }) => id) ?? [...named.values()].map(({ id }) => id);
  const picks = ids.map((id) => {
    const guessed = vague === FALSE ? FALSE : circuit.and(vague, terms.guess(`${terms.keyOf(term)} names ${id}`));
    const counted = holdsId(terms, { items: amounts, vague: FALSE }, constant(id));
    return circuit.any([named.get(idKey(id))?.when ?? FALSE, counted, guessed]);
  });
  const fitted =
    kind === "single" ? singleChoice(terms, ids, firstOf(terms, picks)) : multipleChoice(terms, ids, picks);
  // A ranking keeps the order that it was given, and a choice without options takes any id.
  const unknown = kind === "ranking" ? circuit.atLeast(picks, 2)[2]! : options ? FALSE : vague;
  return unknown === FALSE ? fitted : terms.choose(unknown, terms.opaque(), fitted);
}

function fitFilled(terms: Terms, variable: Variable, term: Term): Term {
  if (variable.kind === "number") return terms.choose(terms.blank(term), NO_CHOICE, numberOf(terms, term));
  if (variable.kind !== "text" && variable.kind !== "file") return fitChoice(terms, variable, term);
  return terms.map(term, (shape) => {
    if (shape.kind === "constant") return constant(toText(shape.value));
    const alone = [{ when: TRUE, shape }];
    return shape.kind === "amount" ? alone : call(terms, "concat", [alone]);
  });
}

/** A term as a variable of that kind holds it. */
export function fit(terms: Terms, variable: Variable, term: Term): Term {
  if (variable.kind === "free") return term;
  const unset = terms.test(term, (shape) => {
    if (shape.kind === "opaque" && !shape.filled) return terms.guess(`unset ${shape.id}`);
    return bitOf(shape.kind === "constant" && shape.value === undefined);
  });
  return terms.choose(unset, NO_VALUE, fitFilled(terms, variable, term));
}
