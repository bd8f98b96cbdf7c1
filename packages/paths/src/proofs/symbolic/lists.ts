import { toList } from "@canvass/engine";
import { bitOf, FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { add, type Integer } from "../solver/integers.ts";
import { wholeAmount } from "./amounts.ts";
import { amountTerm, constant, NO_VALUE, type Member, type Shape, type Term, type Terms } from "./terms.ts";

/** Up to here a count has a case for each number, which makes short proofs; beyond, it is added up in binary. */
const MAX_UNARY_COUNT = 64;

/** A term read as a list. While `vague` holds, nothing is known of its items. */
export interface Members {
  readonly items: readonly Member[];
  readonly vague: Bit;
}

function itemsOf(shape: Shape): readonly Member[] {
  if (shape.kind === "list") return shape.items;
  if (shape.kind === "constant") return toList(shape.value).map((value) => ({ when: TRUE, term: constant(value) }));
  return shape.kind === "opaque" && !shape.filled ? [] : [{ when: TRUE, term: [{ when: TRUE, shape }] }];
}

export function within(terms: Terms, guard: Bit, items: readonly Member[]): Member[] {
  return items.map(({ when, term }) => ({ when: terms.circuit.and(guard, when), term }));
}

/** A blank has no members, and a scalar has one. */
export function membersOf(terms: Terms, term: Term): Members {
  return {
    items: term.flatMap(({ when, shape }) => within(terms, when, itemsOf(shape))),
    vague: terms.test(term, (shape) => bitOf(shape.kind === "opaque" && !shape.filled)),
  };
}

export function isListShape(shape: Shape): boolean {
  return shape.kind === "list" || (shape.kind === "constant" && Array.isArray(shape.value));
}

/** One list of them all, in which lists are spread and what has no value is left out. */
export function spread(terms: Terms, parts: readonly Term[]): Term {
  let vague = FALSE;
  const items = parts.flatMap((part) => {
    const members = membersOf(terms, part);
    vague = terms.circuit.or(vague, members.vague);
    const blanks = part.flatMap(({ when, shape }) =>
      shape.kind === "constant" && (shape.value === null || shape.value === "")
        ? [{ when, term: constant(shape.value) }]
        : [],
    );
    return [...members.items, ...blanks];
  });
  return vague === FALSE ? terms.list(items) : terms.choose(vague, terms.opaque(), terms.list(items));
}

function sumOfBits(terms: Terms, bits: readonly Bit[]): Integer {
  if (bits.length === 1) return { bits: [bits[0]!, FALSE], low: 0, high: 1 };
  const half = bits.length >> 1;
  return add(terms.circuit, sumOfBits(terms, bits.slice(0, half)), sumOfBits(terms, bits.slice(half)));
}

export function countOf(terms: Terms, items: readonly Member[]): Term {
  const { circuit } = terms;
  const bits = items.map(({ when }) => when);
  if (bits.length > MAX_UNARY_COUNT) return amountTerm(wholeAmount(sumOfBits(terms, bits)));
  const reached = circuit.atLeast(bits, bits.length);
  return terms.oneOf(
    reached.map((bit, count) => ({ when: circuit.and(bit, not(reached[count + 1] ?? FALSE)), term: constant(count) })),
  );
}

/** The item at a place, from 1; no value when there is none. */
export function itemAt(terms: Terms, items: readonly Member[], place: number): Term {
  if (!Number.isInteger(place) || place < 1 || place > items.length) return NO_VALUE;
  const { circuit } = terms;
  const reached = circuit.atLeast([], place);
  const choices = items.map(({ when, term }) => {
    const isIt = circuit.all([reached[place - 1]!, not(reached[place]!), when]);
    for (let count = place; count > 0; count--) {
      reached[count] = circuit.or(reached[count]!, circuit.and(reached[count - 1]!, when));
    }
    return { when: isIt, term };
  });
  return terms.oneOf([...choices, { when: not(reached[place]!), term: NO_VALUE }]);
}

/** For each bit, whether it is the first that holds. */
export function firstOf(terms: Terms, bits: readonly Bit[]): Bit[] {
  let taken = FALSE;
  return bits.map((bit) => {
    const first = terms.circuit.and(bit, not(taken));
    taken = terms.circuit.or(taken, bit);
    return first;
  });
}

/** Picks exactly one of those on offer, if any is, whatever the inputs are. With none set it is the last. */
export function pickOne(terms: Terms, offered: readonly Bit[], input: (odds: number) => Bit): Bit[] {
  const isLast = firstOf(terms, offered.toReversed()).toReversed();
  const wanted = offered.map((bit, index) =>
    bit === FALSE || isLast[index] === bit
      ? bit
      : terms.circuit.and(bit, terms.circuit.or(isLast[index]!, input(1 / (offered.length - index)))),
  );
  return firstOf(terms, wanted);
}

/** Picks one after another, `count` times, from those that are left. */
export function pickInTurn(
  terms: Terms,
  offered: readonly Bit[],
  count: number,
  input: (odds: number) => Bit,
): Bit[][] {
  let left = offered;
  return Array.from({ length: count }, (_, turn) => {
    // The last is simply what is left, which spares the search a counting argument.
    const picks = turn === offered.length - 1 ? [...left] : pickOne(terms, left, input);
    left = left.map((bit, index) => terms.circuit.and(bit, not(picks[index]!)));
    return picks;
  });
}
