import { Draws } from "../draws.ts";
import { evaluate, holds } from "../expression/evaluate.ts";
import { toNumber } from "../expression/values.ts";
import type { Candidate, Selection } from "../model/action.ts";
import { permute } from "../question/order.ts";
import type { Scope } from "../state/scope.ts";

function isOpen({ counter }: Candidate, scope: Scope): boolean {
  if (counter === undefined) return true;
  const cap = scope.survey.counters[counter]?.cap;
  return cap === undefined || scope.count(counter) < cap;
}

/** For each method, how a candidate stands under it: the lowest goes first. */
function standingsUnder(selection: Selection, scope: Scope): ((candidate: Candidate) => number)[] {
  return selection.methods.map((method) => {
    if (method === "weight") return ({ weight }) => (weight ? -toNumber(evaluate(weight, scope)) : 0);
    if (method === "counts") return ({ counter }) => (counter === undefined ? 0 : scope.count(counter));
    const { candidates, order } = selection;
    const ordered = order === undefined ? candidates : permute(candidates, order, scope, () => []);
    const places = new Map(ordered.map((candidate, place) => [candidate, place]));
    return (candidate) => places.get(candidate) ?? places.size;
  });
}

function compareStandings(left: readonly number[], right: readonly number[]): number {
  const method = left.findIndex((standing, index) => standing !== right[index]);
  return method < 0 ? 0 : left[method]! - right[method]!;
}

function pick(selection: Selection, scope: Scope): Candidate[] {
  const standings = standingsUnder(selection, scope);
  // All are shuffled, not just those that qualify, so that two tied candidates fall the same way whoever else does.
  return new Draws(scope.seed, selection.key)
    .shuffled(selection.candidates)
    .filter((candidate) => holds(candidate.condition, scope) && isOpen(candidate, scope))
    .map((candidate) => ({ candidate, standings: standings.map((standingOf) => standingOf(candidate)) }))
    .sort((left, right) => compareStandings(left.standings, right.standings))
    .slice(0, selection.count)
    .map(({ candidate }) => candidate);
}

export function select(selection: Selection, scope: Scope): void {
  const picked = pick(selection, scope);
  const ids = picked.map(({ id }) => id);
  scope.assign(selection.target, ids);
  const counters = picked.flatMap(({ counter }) => counter ?? []);
  // A route that comes to a selection again gives up the places that it took the first time.
  const kept = scope.claims.filter((claim) => claim.selection !== selection);
  scope.claims = counters.length > 0 ? [...kept, { selection, counters }] : kept;
}
