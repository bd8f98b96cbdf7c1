import { isBlank, isList, isTrue, type Value } from "@canvass/engine";
import { bitOf, FALSE, not, TRUE, type Bit, type Circuit } from "../solver/circuit.ts";
import { constantInteger, isEqual } from "../solver/integers.ts";
import { oneAmountOf, type Amount } from "./amounts.ts";

export type Shape =
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "amount"; readonly amount: Amount }
  /** The items whose bits hold, in this order. */
  | { readonly kind: "list"; readonly items: readonly Member[] }
  /** Something that is not modelled. A `filled` one is a text or a number that is not blank. */
  | { readonly kind: "opaque"; readonly id: number; readonly filled: boolean };

export interface Case {
  readonly when: Bit;
  readonly shape: Shape;
}

/** A value for all respondents at once. For each of them exactly one case holds. */
export type Term = readonly Case[];

export interface Member {
  readonly when: Bit;
  readonly term: Term;
}

const MAX_MEMBERS = 2000;

export function constant(value: Value): Term {
  return [{ when: TRUE, shape: { kind: "constant", value } }];
}

export function amountTerm(amount: Amount): Term {
  return [{ when: TRUE, shape: { kind: "amount", amount } }];
}

export function truthTerm(bit: Bit): Term {
  const cases = [true, false].map((value): Case => ({
    when: value ? bit : not(bit),
    shape: { kind: "constant", value },
  }));
  return cases.filter(({ when }) => when !== FALSE);
}

/** The value, where it is the same for everyone. */
export function fixedValue(term: Term): { readonly value: Value } | undefined {
  return term.length === 1 && term[0]!.shape.kind === "constant" ? term[0]!.shape : undefined;
}

export const NO_VALUE = constant(undefined);

function valueKey(value: Value): string {
  return typeof value === "string" || isList(value) ? JSON.stringify(value) : String(value);
}

/** Makes and combines the terms of one circuit. The same question about the same unknown always gets the same guess. */
export class Terms {
  readonly circuit: Circuit;
  readonly #guesses = new Map<string, Bit>();
  readonly #ids = new Map<string, number>();
  readonly #keys = new WeakMap<Term, number>();
  readonly #matches = new Map<number, { readonly key: string; readonly bit: Bit }[]>();

  constructor(circuit: Circuit) {
    this.circuit = circuit;
  }

  guess(key: string): Bit {
    const bit = this.#guesses.get(key) ?? this.circuit.guess();
    this.#guesses.set(key, bit);
    return bit;
  }

  /** A guess that an unknown equals a constant. It never holds for two constants with different `key`s. */
  guessMatch(id: number, key: string, question: string): Bit {
    const known = this.#guesses.get(`${id} ${question}`);
    if (known !== undefined) return known;
    const earlier = this.#matches.get(id) ?? [];
    const rivals = earlier.filter((match) => match.key !== key).map((match) => match.bit);
    const bit = this.circuit.and(this.circuit.guess(), not(this.circuit.any(rivals)));
    this.#matches.set(id, [...earlier, { key, bit }]);
    this.#guesses.set(`${id} ${question}`, bit);
    return bit;
  }

  /** Without a key, it is like no other. */
  opaque(key: string = `#${this.#ids.size}`, filled = false): Term {
    return [{ when: TRUE, shape: { kind: "opaque", id: this.#idOf(key), filled } }];
  }

  /** The same for terms that are built alike. */
  keyOf(term: Term): number {
    const key =
      this.#keys.get(term) ?? this.#idOf(term.map(({ when, shape }) => `${when}:${this.shapeKey(shape)}`).join());
    this.#keys.set(term, key);
    return key;
  }

  shapeKey(shape: Shape): string {
    switch (shape.kind) {
      case "constant":
        return valueKey(shape.value);
      case "amount":
        return `(${shape.amount.units.bits.join(" ")}/${shape.amount.scale}~${shape.amount.rough})`;
      case "list":
        return `<${shape.items.map(({ when, term }) => `${when}:${this.keyOf(term)}`).join(" ")}>`;
      case "opaque":
        return `?${shape.id}`;
    }
  }

  list(members: readonly Member[]): Term {
    const items = members.filter(({ when }) => when !== FALSE);
    if (items.length > MAX_MEMBERS) return this.opaque();
    if (!items.every(({ when, term }) => when === TRUE && fixedValue(term))) {
      return [{ when: TRUE, shape: { kind: "list", items } }];
    }
    return constant(items.map(({ term }) => fixedValue(term)?.value));
  }

  choose(condition: Bit, whenTrue: Term, whenFalse: Term): Term {
    if (condition === TRUE || whenTrue === whenFalse) return whenTrue;
    if (condition === FALSE) return whenFalse;
    return this.oneOf([
      { when: condition, term: whenTrue },
      { when: not(condition), term: whenFalse },
    ]);
  }

  /** The term whose bit holds. Exactly one must. */
  oneOf(choices: readonly Member[]): Term {
    const { circuit } = this;
    const alike = new Map<string, Case>();
    const amounts: { when: Bit; amount: Amount }[] = [];
    for (const choice of choices) {
      for (const { when: inner, shape } of choice.term) {
        const when = circuit.and(choice.when, inner);
        if (when === FALSE) continue;
        if (shape.kind === "amount") amounts.push({ when, amount: shape.amount });
        else {
          const key =
            shape.kind === "list" ? `<${shape.items.map(({ term }) => this.keyOf(term)).join()}` : this.shapeKey(shape);
          const earlier = alike.get(key);
          alike.set(key, earlier ? this.#join(earlier, { when, shape }) : { when, shape });
        }
      }
    }
    const cases = [...alike.values()];
    if (amounts.length > 0) {
      const whens = amounts.map(({ when }) => when);
      const all = amounts.map(({ amount }) => amount);
      const amount = all.length === 1 ? all[0]! : oneAmountOf(circuit, whens, all);
      cases.push({ when: circuit.any(whens), shape: { kind: "amount", amount } });
    }
    if (cases.length === 0) return NO_VALUE;
    return cases.length === 1 ? [{ when: TRUE, shape: cases[0]!.shape }] : cases;
  }

  /** Works on each case apart. */
  map(term: Term, change: (shape: Shape) => Term): Term {
    if (term.length === 1) return change(term[0]!.shape);
    return this.oneOf(term.map(({ when, shape }) => ({ when, term: change(shape) })));
  }

  test(term: Term, holds: (shape: Shape) => Bit): Bit {
    let [result, always] = [FALSE, true];
    for (const { when, shape } of term) {
      const bit = holds(shape);
      always &&= bit === TRUE;
      result = this.circuit.or(result, this.circuit.and(when, bit));
    }
    return always ? TRUE : result;
  }

  truth(term: Term): Bit {
    return this.test(term, (shape) => {
      if (shape.kind === "constant") return bitOf(isTrue(shape.value));
      if (shape.kind === "list") return not(this.#isBlank(shape));
      if (shape.kind === "opaque") return this.circuit.and(not(this.#isBlank(shape)), this.guess(`true ${shape.id}`));
      const { units, rough } = shape.amount;
      return this.circuit.or(rough, not(isEqual(this.circuit, units, constantInteger(0))));
    });
  }

  blank(term: Term): Bit {
    return this.test(term, (shape) => this.#isBlank(shape));
  }

  #isBlank(shape: Shape): Bit {
    if (shape.kind === "constant") return bitOf(isBlank(shape.value));
    if (shape.kind === "list") return not(this.circuit.any(shape.items.map(({ when }) => when)));
    return shape.kind === "opaque" && !shape.filled ? this.guess(`blank ${shape.id}`) : FALSE;
  }

  /** Two cases of one shape, or of two lists of the same items. */
  #join(one: Case, other: Case): Case {
    const when = this.circuit.or(one.when, other.when);
    if (one.shape.kind !== "list" || other.shape.kind !== "list") return { when, shape: one.shape };
    const others = other.shape.items;
    const items = one.shape.items.map((item, index) => ({
      when: this.circuit.choose(one.when, item.when, others[index]!.when),
      term: item.term,
    }));
    return { when, shape: { kind: "list", items } };
  }

  #idOf(key: string): number {
    const id = this.#ids.get(key) ?? this.#ids.size;
    this.#ids.set(key, id);
    return id;
  }
}
