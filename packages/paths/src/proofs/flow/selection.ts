import { Draws, type Candidate, type Order, type Selection } from "@canvass/engine";
import { FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { compare } from "../symbolic/comparisons.ts";
import { multipleChoice } from "../symbolic/fit.ts";
import { firstOf, pickOne } from "../symbolic/lists.ts";
import { numberOf } from "../symbolic/numbers.ts";
import { constant, type Term } from "../symbolic/terms.ts";
import { spanKey } from "./ledger.ts";
import type { State } from "./state.ts";

const NO_WEIGHT = constant(0);

/** The indexes in order, where it is the same for everyone. */
function fixedOrder(order: Order): number[] | undefined {
  if (typeof order === "number") return [order];
  const parts = order.kind === "sequence" ? order.parts.map(fixedOrder) : [undefined];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function heaviest(state: State, running: readonly Bit[], weights: readonly Term[]): Bit[] {
  const { circuit, terms } = state;
  let [best, found] = [NO_WEIGHT, FALSE];
  for (const [index, bit] of running.entries()) {
    const better = circuit.or(not(found), compare(terms, "number", ">", weights[index]!, best));
    best = terms.choose(circuit.and(bit, better), weights[index]!, best);
    found = circuit.or(found, bit);
  }
  const kept = running.map((bit, index) => circuit.and(bit, compare(terms, "number", ">=", weights[index]!, best)));
  // Guesses about unknown weights may rule out all of them.
  const none = kept.some((bit) => circuit.approximate[bit >> 1]) ? not(circuit.any(kept)) : FALSE;
  return kept.map((bit, index) => circuit.choose(none, running[index]!, bit));
}

/** The counts can be anything, so they, like chance, may pick any of those still in the running. */
function pickNext(selection: Selection, state: State, eligible: readonly Bit[], weights: readonly Term[]): Bit[] {
  const { circuit, terms } = state;
  let running = eligible;
  for (const method of selection.methods) {
    if (method === "counts") break;
    if (method === "weight") {
      running = heaviest(state, running, weights);
      continue;
    }
    const order = selection.order === undefined ? [...eligible.keys()] : fixedOrder(selection.order);
    if (order?.length !== eligible.length) return pickOne(terms, running, (odds) => circuit.guess(odds));
    const firsts = firstOf(
      terms,
      order.map((index) => running[index]!),
    );
    return eligible.map((_, index) => firsts[order.indexOf(index)]!);
  }
  return pickOne(terms, running, (odds) => circuit.input(odds));
}

function qualifies({ condition, counter }: Candidate, state: State, flow: Bit): Bit {
  const holds = state.holds(condition);
  if (!condition) return holds;
  const bucket = counter === undefined ? undefined : state.survey.counters[counter];
  if (counter === undefined || bucket?.kind !== "quota") {
    return state.ledger.condition(condition, "nobody is selected by it", flow, holds);
  }
  // A bucket with a cap has to be filled. One without may be a list's spare item, like an option under a mask.
  const key = `bucket ${spanKey(condition.span)} ${bucket.cap === undefined ? "" : bucket.label}`;
  return state.ledger.gate(key, condition.span, { kind: "bucket", counter }, flow, holds, condition);
}

function isFull({ counter }: Candidate, state: State): Bit {
  const cap = counter === undefined ? undefined : state.survey.counters[counter]?.cap;
  if (cap === undefined || cap <= 0) return cap === undefined ? FALSE : TRUE;
  const full = state.circuit.input(0);
  state.ledger.wishes.push(not(full));
  return full;
}

export function select(selection: Selection, state: State, guard: Bit, alive: Bit): void {
  const { circuit, terms, ledger } = state;
  const { candidates, count, key, methods } = selection;
  const full = candidates.map((candidate) => isFull(candidate, state));
  const flow = circuit.and(alive, guard);
  const eligible = candidates.map((candidate, index) =>
    circuit.and(qualifies(candidate, state, flow), not(full[index]!)),
  );
  const weights = candidates.map(({ weight }) =>
    weight && methods.includes("weight") ? numberOf(terms, state.evaluate(weight)) : NO_WEIGHT,
  );
  let picked = count >= candidates.length ? eligible : eligible.map(() => FALSE);
  for (let turn = 0; turn < count && count < candidates.length; turn++) {
    const left = eligible.map((bit, index) => circuit.and(bit, not(picked[index]!)));
    const next = pickNext(selection, state, left, weights);
    picked = picked.map((bit, index) => circuit.or(bit, next[index]!));
  }
  state.assign(
    selection.target,
    guard,
    multipleChoice(
      terms,
      candidates.map(({ id }) => id),
      picked,
    ),
  );
  if (ledger.muted) return;
  if (count < candidates.length)
    ledger.chances.push({ binding: false, drawn: (seed) => new Draws(seed, key).shuffled(picked) });
  for (const [index, { counter }] of candidates.entries()) {
    if (counter === undefined) continue;
    const [isEligible, isOver] = [circuit.and(guard, eligible[index]!), circuit.and(guard, full[index]!)];
    ledger.claims.push({ counter, eligible: isEligible, full: isOver, picked: picked[index]! });
  }
}
