import { Draws, type Group, type Order, type Step } from "@canvass/engine";
import { FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { firstOf, pickInTurn, pickOne } from "../symbolic/lists.ts";
import type { Footprint, Place } from "./outline.ts";
import type { OpenPage } from "./page.ts";
import type { Landing, Road } from "./road.ts";
import type { State } from "./state.ts";

type Shuffle = Exclude<Order, number | { kind: "sequence" | "either" }>;

/** Steps whose order matters are written out once for each place that they can take, up to this many copies. */
const MAX_COPIES = 700;

/** The places that one part writes and another reads or writes. */
function contestedIn(footprints: readonly Footprint[]): Set<Place> {
  const touches = new Map<Place, number>();
  for (const { reads, writes } of footprints) {
    for (const place of new Set([...reads, ...writes])) touches.set(place, (touches.get(place) ?? 0) + 1);
  }
  return new Set(footprints.flatMap(({ writes }) => [...writes].filter((place) => touches.get(place)! > 1)));
}

/** Takes the steps of groups in every order that they can come in. */
export class Orders {
  readonly #state: State;
  readonly #road: Road;
  readonly #page: OpenPage;
  readonly #take: (step: Step) => void;
  /** How many copies of the steps at hand are being made. */
  #copies = 1;
  /** Set inside a shuffle that is too large to follow, where a jump may come from anywhere. */
  unfollowed = false;

  constructor(state: State, road: Road, page: OpenPage, take: (step: Step) => void) {
    this.#state = state;
    this.#road = road;
    this.#page = page;
    this.#take = take;
  }

  takeSteps(group: Group): void {
    if (group.order === undefined) for (const step of group.steps) this.#take(step);
    else this.#takeIn(group, group.order);
  }

  #takeIn(group: Group, order: Order): void {
    if (typeof order === "number") {
      if (group.steps[order]) this.#take(group.steps[order]);
    } else if (order.kind === "sequence" || order.parts.length < 2) {
      for (const part of order.parts) this.#takeIn(group, part);
    } else if (order.kind === "either") {
      const { circuit, terms, ledger } = this.#state;
      const picks = pickOne(
        terms,
        order.parts.map(() => TRUE),
        (odds) => circuit.input(odds),
      );
      ledger.chances.push({ binding: false, drawn: (seed) => new Draws(seed, order.key).shuffled(picks) });
      this.#copy(group, [order.parts.map((part, index) => [part, picks[index]!])], order);
    } else this.#shuffle(group, order);
  }

  #stepsIn(group: Group, order: Order): Step[] {
    if (typeof order === "number") return group.steps[order] ? [...this.#state.outline.within(group.steps[order])] : [];
    return (order.kind === "either" ? order.parts.slice(0, 1) : order.parts).flatMap((part) =>
      this.#stepsIn(group, part),
    );
  }

  #shuffle(group: Group, order: Shuffle): void {
    const { outline } = this.#state;
    const fixed = order.kind === "shuffle" ? (order.fixed ?? []) : [];
    const moving = [...order.parts.keys()].filter((index) => !fixed.includes(index));
    const [first, last] = [moving[0] ?? 0, (moving.at(-1) ?? -1) + 1];
    const parts = order.parts.slice(first, last);
    const footprints = parts.map((part) => outline.footprintOf(this.#stepsIn(group, part)));
    const contested = contestedIn(footprints);
    const watched = this.#road.frames.flatMap(({ group: { condition } }) =>
      condition ? outline.readsOf(condition) : [],
    );
    const jumps = footprints.some(({ jumps, writes }) => jumps || watched.some((place) => writes.has(place)));
    const sharesPage = !this.#road.inline && this.#page.hasQuestion !== FALSE;
    const size = footprints.reduce((sum, { steps }) => sum + steps.length, 0);
    for (const part of order.parts.slice(0, first)) this.#takeIn(group, part);
    if (contested.size === 0 && !jumps && !sharesPage) this.#sideBySide(group, parts, footprints);
    else if (size * parts.length * this.#copies > MAX_COPIES) this.#roughly(group, parts, footprints, contested, jumps);
    else this.#permute(group, order, moving, [first, last]);
    for (const part of order.parts.slice(last)) this.#takeIn(group, part);
  }

  /** Parts that know nothing of each other. Any of them may come first, and all must be got through. */
  #sideBySide(group: Group, parts: readonly Order[], footprints: readonly Footprint[]): void {
    const { circuit, ledger } = this.#state;
    const road = this.#road;
    const start = road.alive;
    const ends = parts.map((part) => {
      road.alive = start;
      this.#takeIn(group, part);
      return road.alive;
    });
    road.alive = circuit.all(ends);
    if (road.alive === start) return;
    for (const { id } of footprints.flatMap(({ steps }) => steps)) ledger.throughShuffle.set(id, road.alive);
  }

  #permute(group: Group, order: Shuffle, moving: readonly number[], [first, last]: readonly [number, number]): void {
    const { circuit, terms, ledger } = this.#state;
    const input = (odds: number): Bit => (order.kind === "shuffle" ? circuit.input(odds) : circuit.guess(odds));
    const turns = pickInTurn(
      terms,
      moving.map(() => TRUE),
      moving.length,
      input,
    );
    if (order.kind === "shuffle") {
      const drawn = (seed: number): Bit[] =>
        new Draws(seed, order.key).shuffled([...moving.keys()]).map((part, turn) => turns[turn]![part]!);
      ledger.chances.push({ binding: true, drawn });
    }
    const places = order.parts.slice(first, last).map((part, offset): (readonly [Order, Bit])[] => {
      const picks = turns[moving.indexOf(first + offset)];
      return picks ? picks.map((pick, index) => [order.parts[moving[index]!]!, pick]) : [[part, TRUE]];
    });
    this.#copy(group, places, { kind: "sequence", parts: order.parts.slice(first, last) });
  }

  /** Takes each part that may stand in each place, for those for whom it does. */
  #copy(group: Group, places: readonly (readonly (readonly [Order, Bit])[])[], whole: Order): void {
    const road = this.#road;
    const [present, copies] = [road.present, this.#copies];
    this.#copies *= places[0]?.length ?? 1;
    for (const [part, pick] of places.flat()) {
      road.present = this.#state.circuit.and(present, pick);
      this.#takeIn(group, part);
    }
    [road.present, this.#copies] = [present, copies];
    this.#passAll(this.#stepsIn(group, whole));
  }

  #passAll(steps: readonly Step[]): void {
    for (const { id } of steps) for (const landing of [id, `after ${id}`] as const) this.#road.pass(landing);
  }

  /** Forgets what the parts could change for each other, and lets any of them be jumped over, into or out of. */
  #roughly(
    group: Group,
    parts: readonly Order[],
    footprints: readonly Footprint[],
    contested: ReadonlySet<Place>,
    jumps: boolean,
  ): void {
    const [state, road] = [this.#state, this.#road];
    const { circuit, terms } = state;
    const steps = footprints.flatMap((footprint) => footprint.steps);
    const inner = new Set(steps.flatMap(({ id }): Landing[] => [id, `after ${id}`]));
    for (const landing of inner) if (road.inAir.delete(landing)) road.setDown(FALSE);
    const [start, inside, before, outer] = [road.alive, road.active, road.inAir, this.unfollowed];
    const exits = new Set<Landing>();
    this.unfollowed ||= jumps;
    for (const part of parts) {
      [road.alive, road.inAir] = [start, new Map(before)];
      state.forget(contested, inside);
      if (jumps) road.fly(`after ${state.survey.flow.id}`, circuit.and(inside, circuit.guess()));
      this.#takeIn(group, part);
      for (const [landing, bit] of road.inAir) if (bit !== before.get(landing)) exits.add(landing);
    }
    [road.inAir, this.unfollowed] = [new Map(before), outer];
    road.alive = circuit.and(start, not(circuit.and(inside, circuit.guess(0))));
    state.forget(contested, inside);
    const outside = [...exits].filter((landing) => !inner.has(landing) && landing !== `after ${state.survey.flow.id}`);
    const taken = firstOf(
      terms,
      outside.map(() => circuit.and(inside, circuit.guess())),
    );
    outside.forEach((landing, index) => road.fly(landing, taken[index]!));
  }
}
