import type { Step } from "@canvass/engine";
import { FALSE, not, type Bit } from "../solver/circuit.ts";
import type { Diversion } from "./actions.ts";
import type { Check } from "./ledger.ts";
import type { Road } from "./road.ts";
import type { State } from "./state.ts";

/** Something that waits for its page to be submitted. Each function is given those for whom it now is. */
export interface Waiting {
  readonly when: Bit;
  readonly step: Step;
  /** Whether it was shown. If so, its logic runs whatever the logic above it decided. */
  readonly shown: boolean;
  /** The inputs of its answers, and the first node that was made for it. */
  readonly inputs?: readonly Bit[];
  readonly firstNode?: number;
  readonly settle?: (guard: Bit) => void;
  readonly check?: (guard: Bit) => readonly Check[];
  readonly run?: (guard: Bit) => readonly Diversion[];
}

/** The page that is being put together, for all respondents at once. */
export class OpenPage {
  /** Whose page has a question, whose has a note, and whose last question asks for a new page. */
  hasQuestion = FALSE;
  hasNote = FALSE;
  wantsBreak = FALSE;
  readonly #state: State;
  readonly #road: Road;
  #waiting: Waiting[] = [];

  constructor(state: State, road: Road) {
    this.#state = state;
    this.#road = road;
  }

  get hasAnything(): Bit {
    return this.#state.circuit.or(this.hasQuestion, this.hasNote);
  }

  add(waiting: Waiting): void {
    if (waiting.when !== FALSE) this.#waiting.push(waiting);
  }

  /** Carries out what a step that showed nothing decided: at once, or with the page if it has a question. */
  divert(step: Step, diversions: readonly Diversion[]): void {
    if (diversions.length === 0) return;
    const { circuit } = this.#state;
    const only = (guard: Bit): Diversion[] =>
      diversions.map((diversion) => ({ ...diversion, when: circuit.and(diversion.when, guard) }));
    this.add({ when: this.hasQuestion, step, shown: false, run: only });
    this.hasNote = circuit.and(this.hasNote, not(this.#road.divert(only(not(this.hasQuestion)))));
  }

  /** Submits the page of those for whom the guard holds. They must have one. */
  close(guard: Bit): void {
    if (guard === FALSE) return;
    const { circuit } = this.#state;
    const due = this.#waiting
      .map((waiting) => ({ ...waiting, when: circuit.and(waiting.when, guard) }))
      .filter(({ when }) => when !== FALSE);
    this.discard(guard);
    for (const { settle, when } of due) settle?.(when);
    this.#check(due);
    const diverted = this.#road.divert(this.#run(due));
    this.#road.leaveClosedGroups(circuit.and(guard, not(diverted)));
  }

  discard(guard: Bit): void {
    const { circuit } = this.#state;
    const rest = (bit: Bit): Bit => circuit.and(bit, not(guard));
    [this.hasQuestion, this.hasNote, this.wantsBreak] = [
      rest(this.hasQuestion),
      rest(this.hasNote),
      rest(this.wantsBreak),
    ];
    // All that was shown was on a page with a question or a note, so nothing waits once there is none.
    const waiting = this.#waiting.map((entry) => ({ ...entry, when: rest(entry.when) }));
    this.#waiting = waiting.filter(({ when, settle }) => when !== FALSE && (settle || this.hasAnything !== FALSE));
  }

  #check(due: readonly Waiting[]): void {
    const { circuit, ledger } = this.#state;
    const checks = due.flatMap(({ check, when }) =>
      (check?.(when) ?? []).map((found) => ({ ...found, passes: circuit.or(not(when), found.passes) })),
    );
    const fails = not(circuit.all(checks.map(({ passes }) => passes)));
    if (fails === FALSE) return;
    const firstNode = Math.min(...due.map((waiting) => waiting.firstNode ?? Infinity));
    ledger.pages.push({
      alive: this.#road.alive,
      checks,
      inputs: due.flatMap(({ inputs }) => inputs ?? []),
      firstNode,
    });
    ledger.barriers.push({ before: this.#road.flow });
    this.#road.stop(fails);
  }

  #run(due: readonly Waiting[]): Diversion[] {
    const { circuit, outline } = this.#state;
    const decided: Diversion[] = [];
    /** Jumps further down the same page, which only keep the logic in between from running. */
    const hops: { readonly when: Bit; readonly position: number }[] = [];
    for (const { step, shown, when, run } of due) {
      const passedOver = shown
        ? []
        : [...decided, ...hops.filter(({ position }) => position > outline.positionOf(step.id))];
      let jumped = FALSE;
      for (const diversion of run?.(circuit.and(when, not(circuit.any(passedOver.map((cause) => cause.when))))) ?? []) {
        const { source, target } = diversion;
        if (target === undefined) {
          decided.push(diversion);
          continue;
        }
        const first = circuit.and(diversion.when, not(jumped));
        const hop = outline.mayGoBack(source, target) ? FALSE : this.#road.hasCome(target);
        hops.push({ when: circuit.and(first, hop), position: outline.positionOf(target) });
        decided.push({ ...diversion, when: circuit.and(first, not(hop)) });
        jumped = circuit.or(jumped, diversion.when);
      }
    }
    return decided;
  }
}
