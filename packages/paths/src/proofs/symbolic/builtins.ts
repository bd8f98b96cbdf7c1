import { toNumber, type Builtin } from "@canvass/engine";
import { bitOf, FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { roundAmount } from "./amounts.ts";
import { areSameIds, compare, relateLoosely } from "./comparisons.ts";
import { tabulate } from "./enumerate.ts";
import { countOf, firstOf, itemAt, membersOf } from "./lists.ts";
import { amountOf, arithmetic, numberOf, partialTerm } from "./numbers.ts";
import { constant, fixedValue, NO_VALUE, truthTerm, type Member, type Term, type Terms } from "./terms.ts";

const ZERO = constant(0);
const NOWHERE = { from: 0, to: 0 };
/** Comparing every item with every other is worth it up to here. */
const MAX_COMPARED = 40;

type Items = readonly Member[];

function filled(terms: Terms, items: Items): Items {
  return items.map(({ when, term }) => ({ when: terms.circuit.and(when, not(terms.blank(term))), term }));
}

export function sumOf(terms: Terms, items: Items): Term {
  return items.reduce(
    (sum, { when, term }) => arithmetic(terms, "+", sum, terms.choose(when, numberOf(terms, term), ZERO)),
    ZERO,
  );
}

function extremeOf(terms: Terms, items: Items, operator: "<" | ">"): Term {
  let [best, found] = [NO_VALUE, FALSE];
  for (const { when, term } of filled(terms, items)) {
    const number = numberOf(terms, term);
    const better = terms.circuit.or(not(found), compare(terms, "number", operator, number, best));
    best = terms.choose(terms.circuit.and(when, better), number, best);
    found = terms.circuit.or(found, when);
  }
  return best;
}

function matchesOf(terms: Terms, items: Items, value: Term): Bit[] {
  return items.map(({ when, term }) => terms.circuit.and(when, relateLoosely(terms, "equal", term, value)));
}

function placeOf(terms: Terms, items: Items, value: Term): Term {
  const firsts = firstOf(terms, matchesOf(terms, items, value));
  const places = firsts.map((when, index) => ({
    when,
    term: when === FALSE ? NO_VALUE : countOf(terms, [...items.slice(0, index), { when: TRUE, term: value }]),
  }));
  return terms.oneOf([...places, { when: not(terms.circuit.any(firsts)), term: NO_VALUE }]);
}

/** Whether a filled item of the first list is, or is not, in the second. */
function anyWith(terms: Terms, sought: Items, items: Items, present: boolean): Bit {
  const { circuit } = terms;
  const answers = filled(terms, sought).map(({ when, term }) =>
    circuit.and(when, circuit.any(matchesOf(terms, items, term)) ^ Number(!present)),
  );
  return circuit.any(answers);
}

function hasRepeat(terms: Terms, all: Items): Bit {
  const { circuit } = terms;
  const items = filled(terms, all);
  const repeats = items.flatMap((one, index) =>
    items.slice(0, index).map((other) => circuit.all([one.when, other.when, areSameIds(terms, one.term, other.term)])),
  );
  return circuit.any(repeats);
}

/** Whether the items are constants that differ from each other, as a choice's are. */
function isSet(terms: Terms, items: Items): boolean {
  return (
    items.every(({ term }) => fixedValue(term)) &&
    new Set(items.map(({ term }) => terms.keyOf(term))).size === items.length
  );
}

/** The functions of lists, on lists whose items are known. */
function onLists(
  terms: Terms,
  name: Builtin,
  args: readonly Term[],
  [items = [], others = []]: Items[],
): Term | undefined {
  switch (name) {
    case "count":
      return countOf(terms, items);
    case "sum":
      return sumOf(terms, items);
    case "min":
    case "max":
      return extremeOf(terms, items, name === "min" ? "<" : ">");
    case "reverse":
      return terms.list(items.toReversed());
    case "unique":
      return isSet(terms, items) ? terms.list(items) : undefined;
    case "distinct":
      return items.length > MAX_COMPARED ? undefined : truthTerm(not(hasRepeat(terms, items)));
    case "item":
      return terms.map(numberOf(terms, args[1] ?? NO_VALUE), (place) =>
        place.kind === "constant" ? itemAt(terms, items, toNumber(place.value)) : generally(terms, name, args),
      );
    case "placeOf":
      return placeOf(terms, items, args[1] ?? NO_VALUE);
    case "in":
      return truthTerm(anyWith(terms, items, others, true));
    case "sameItems":
      if (!isSet(terms, items) || !isSet(terms, others)) return undefined;
      return truthTerm(
        not(terms.circuit.or(anyWith(terms, items, others, false), anyWith(terms, others, items, false))),
      );
    default:
      return undefined;
  }
}

/** What is known of a result that is not worked out: whether it is blank. */
function roughly(terms: Terms, name: Builtin, args: readonly Term[], unknown: Term): Term {
  const something = terms.opaque(`filled ${terms.keyOf(unknown)}`, true);
  const number = numberOf(terms, args[0] ?? NO_VALUE);
  switch (name) {
    case "int":
    case "floor":
    case "ceil":
    case "round": {
      if (args[1] && fixedValue(args[1])?.value !== 0) return something;
      const [amount, valid] = amountOf(terms, number);
      return partialTerm(terms, roundAmount(terms.circuit, amount, name), valid, () => something);
    }
    case "length":
    case "index":
    case "count":
    case "sum":
      return something;
    case "lc":
    case "uc":
    case "concat":
      return terms.choose(terms.circuit.all(args.map((arg) => terms.blank(arg))), constant(""), something);
    default:
      return unknown;
  }
}

function generally(terms: Terms, name: Builtin, args: readonly Term[]): Term {
  return tabulate(terms, name, args, (literals) => ({ kind: "call", name, args: literals, span: NOWHERE }), {
    otherwise: (unknown) => roughly(terms, name, args, unknown),
  });
}

/** Any function but `parameter`. */
export function call(terms: Terms, name: Builtin, args: readonly Term[]): Term {
  const [first = NO_VALUE] = args;
  if (args.every((arg) => fixedValue(arg))) return generally(terms, name, args);
  if (name === "number") return numberOf(terms, first);
  if (name === "abs") {
    const negative = compare(terms, "number", "<", first, ZERO);
    return terms.choose(negative, arithmetic(terms, "-", ZERO, first), numberOf(terms, first));
  }
  if (name === "defined") {
    return truthTerm(
      terms.test(first, (shape) => {
        if (shape.kind === "opaque" && !shape.filled) return terms.guess(`defined ${shape.id}`);
        return bitOf(shape.kind !== "constant" || (shape.value !== undefined && shape.value !== null));
      }),
    );
  }
  const lists = args.slice(0, 2).map((arg) => membersOf(terms, arg));
  const exact = onLists(
    terms,
    name,
    args,
    lists.map(({ items }) => items),
  );
  const vague = terms.circuit.any(lists.map((list) => list.vague));
  if (exact && vague === FALSE) return exact;
  return exact ? terms.choose(vague, generally(terms, name, args), exact) : generally(terms, name, args);
}
