import { constantValue, type Expression, type Sheet, type Value } from "@canvass/engine";
import { FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { constantInteger, isEqual } from "../solver/integers.ts";
import { constant, type Member, type Shape, type Term, type Terms } from "./terms.ts";

/** How many combinations of values an operation is worked out for, one by one. */
const MAX_COMBINATIONS = 1100;
const NOWHERE = { from: 0, to: 0 };

interface Possibility<T = Value> {
  readonly when: Bit;
  readonly value: T;
}

/** The values that a term takes. Where it takes too many, or unknown ones, they are left out. */
interface Possibilities<T = Value> {
  readonly known: readonly Possibility<T>[];
  readonly complete: boolean;
}

const UNKNOWN = { known: [], complete: false };

function combine(terms: Terms, lists: Possibilities<Value[]>, next: Possibilities<Value[]>): Possibilities<Value[]> {
  if (lists.known.length * next.known.length > MAX_COMBINATIONS) return UNKNOWN;
  const known = lists.known.flatMap((list) =>
    next.known.map(({ when, value }) => ({
      when: terms.circuit.and(list.when, when),
      value: [...list.value, ...value],
    })),
  );
  return { known: known.filter(({ when }) => when !== FALSE), complete: lists.complete && next.complete };
}

/** Every list that the members can make. */
function listsOf(terms: Terms, members: readonly Member[]): Possibilities<Value[]> {
  if (2 ** members.filter(({ when }) => when !== TRUE).length > MAX_COMBINATIONS) return UNKNOWN;
  let lists: Possibilities<Value[]> = { known: [{ when: TRUE, value: [] }], complete: true };
  for (const member of members) {
    const { known, complete } = valuesOf(terms, member.term);
    const present = known.map(({ when, value }) => ({ when: terms.circuit.and(member.when, when), value: [value] }));
    const absent = member.when === TRUE ? [] : [{ when: not(member.when), value: [] }];
    lists = combine(terms, lists, { known: [...present, ...absent], complete });
  }
  return lists;
}

function valuesOfShape(terms: Terms, shape: Shape): Possibilities {
  if (shape.kind === "constant") return { known: [{ when: TRUE, value: shape.value }], complete: true };
  if (shape.kind === "list") return listsOf(terms, shape.items);
  if (shape.kind === "opaque") return UNKNOWN;
  const { units, scale, rough } = shape.amount;
  if (units.high - units.low >= MAX_COMBINATIONS) return UNKNOWN;
  const known = Array.from({ length: units.high - units.low + 1 }, (_, offset) => ({
    when: terms.circuit.and(not(rough), isEqual(terms.circuit, units, constantInteger(units.low + offset))),
    value: (units.low + offset) / scale,
  }));
  return { known, complete: rough === FALSE };
}

export function valuesOf(terms: Terms, term: Term): Possibilities {
  const parts = term.map(({ when, shape }) => ({ when, ...valuesOfShape(terms, shape) }));
  return {
    known: parts.flatMap((part) =>
      part.known.map(({ when, value }) => ({ when: terms.circuit.and(part.when, when), value })),
    ),
    complete: parts.every(({ complete }) => complete),
  };
}

/**
 * Has the engine work out an operation for each combination of its operands' values. `name` identifies
 * the operation, and `build` writes it. For the other combinations the result is `otherwise`, or unknown.
 */
export function tabulate(
  terms: Terms,
  name: string,
  operands: readonly Term[],
  build: (literals: Expression[]) => Expression,
  options: { readonly sheets?: ReadonlyMap<string, Sheet>; readonly otherwise?: (unknown: Term) => Term } = {},
): Term {
  const members = operands.map((term) => ({ when: TRUE, term }));
  const { known, complete } = listsOf(terms, members);
  const results = known.map(({ when, value: values }) => {
    const literals = values.map((value): Expression => ({ kind: "literal", value, span: NOWHERE }));
    return { when, term: constant(constantValue(build(literals), options.sheets)?.value) };
  });
  if (complete) return terms.oneOf(results);
  const unknown = terms.opaque(`${name}(${operands.map((term) => terms.keyOf(term)).join()})`);
  const rest = not(terms.circuit.any(results.map(({ when }) => when)));
  return terms.oneOf([...results, { when: rest, term: options.otherwise?.(unknown) ?? unknown }]);
}
