import type { Action, Group, Postponement, StepId } from "@canvass/engine";
import { FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { barrierKey, type Diversion } from "./actions.ts";
import type { State } from "./state.ts";

/** A group that the point reached is inside. */
export interface Frame {
  readonly group: Group;
  /** Whether it, or a group around it, is inline. */
  readonly inline: boolean;
  /** Its condition as it stood on entry. It is absent once a jump may have led inside. */
  admitted: Bit | undefined;
  /** Who gets the `if not set` values inside it. */
  readonly visited: Bit;
}

interface Postponed {
  readonly action: Action;
  readonly until: Postponement;
  readonly when: Bit;
}

/** Where a jump lands: before a step, or after a group. */
export type Landing = StepId | `after ${StepId}`;

/**
 * Who is where. Every respondent is taken past every step: one who jumps is in the air until the landing, and
 * is not `active` meanwhile. Endings only change `alive`, so that what follows does not have to read them.
 */
export class Road {
  /** Who has not been terminated, or stopped by a page. */
  alive = TRUE;
  /** For whom this is the steps' place in a shuffled order. */
  present = TRUE;
  readonly frames: Frame[] = [];
  inAir = new Map<Landing, Bit>();
  readonly #state: State;
  readonly #passed = new Map<Landing, Bit>();
  #postponed: Postponed[] = [];

  constructor(state: State) {
    this.#state = state;
  }

  get active(): Bit {
    const { circuit } = this.#state;
    return circuit.and(this.present, not(circuit.any([...this.inAir.values()])));
  }

  get flow(): Bit {
    return this.#state.circuit.and(this.alive, this.active);
  }

  get inline(): boolean {
    return this.frames.at(-1)?.inline === true;
  }

  /** For whom a step that is a jump's target is not ahead any more. */
  hasCome(step: Landing): Bit {
    return this.#passed.get(step) ?? FALSE;
  }

  fly(landing: Landing, when: Bit): void {
    if (when !== FALSE) this.inAir.set(landing, this.#state.circuit.or(this.inAir.get(landing) ?? FALSE, when));
  }

  /** Comes to a place, where those who jumped to it land. */
  pass(landing: Landing): void {
    const { circuit } = this.#state;
    this.#passed.set(landing, circuit.or(this.hasCome(landing), this.present));
    const flying = this.inAir.get(landing);
    if (flying === undefined) return;
    const elsewhere = circuit.and(flying, not(this.present));
    if (elsewhere === FALSE) this.inAir.delete(landing);
    else this.inAir.set(landing, elsewhere);
  }

  /** Puts them down here, whatever they were jumping to. */
  setDown(when: Bit): void {
    for (const [landing, flying] of this.inAir) this.inAir.set(landing, this.#state.circuit.and(flying, not(when)));
    for (const frame of this.frames) frame.admitted = undefined;
  }

  /** Stops those for whom it holds. */
  stop(when: Bit): void {
    this.alive = this.#state.circuit.and(this.alive, not(when));
  }

  /** Gives effect to each respondent's first ending, or else first jump, and says who is diverted. */
  divert(diversions: readonly Diversion[]): Bit {
    const { circuit, ledger } = this.#state;
    const ends = diversions.filter(({ target }) => target === undefined);
    let taken = FALSE;
    for (const { when, action, target } of [...ends, ...diversions.filter((diversion) => !ends.includes(diversion))]) {
      if (when === FALSE) continue;
      const blame = {
        key: barrierKey(action),
        span: action.span,
        kind: target === undefined ? "end" : "jump",
      } as const;
      ledger.barriers.push({ before: this.flow, blame });
      if (target === undefined) this.stop(when);
      else {
        // Those who go back are followed from the target, where all that they might have changed is forgotten.
        const jumps = circuit.and(when, not(taken));
        this.stop(circuit.and(jumps, this.hasCome(target)));
        this.fly(target, circuit.and(jumps, not(this.hasCome(target))));
        taken = circuit.or(taken, when);
      }
    }
    return circuit.any(diversions.map(({ when }) => when));
  }

  /** After a page, takes those for whom a group's condition no longer holds out of it. */
  leaveClosedGroups(guard: Bit): void {
    const { circuit, ledger } = this.#state;
    let inside = guard;
    for (const { group, admitted } of this.frames) {
      if (!group.condition) continue;
      const holds = this.#state.holds(group.condition);
      if (holds === admitted) continue;
      const key = barrierKey(group.condition);
      const stays = ledger.loosen(key, holds);
      ledger.barriers.push({ before: this.flow, blame: { key, span: group.condition.span, kind: "group" } });
      this.fly(`after ${group.id}`, circuit.and(inside, not(stays)));
      inside = circuit.and(inside, stays);
    }
  }

  postpone(action: Action, until: Postponement, when: Bit): void {
    if (when !== FALSE) this.#postponed.push({ action, until, when });
  }

  /** Whose postponed endings of that kind have come due. */
  due(kind: Postponement["when"]): Bit {
    const { circuit } = this.#state;
    return circuit.any(
      this.#postponed.map((ending) =>
        ending.until.when === kind ? circuit.and(ending.when, this.#isDue(ending)) : FALSE,
      ),
    );
  }

  /** Ends the interviews that have come due, but for those who have a page to finish. */
  endDue(waiting: Bit): void {
    const { circuit } = this.#state;
    const now = circuit.and(this.present, not(waiting));
    this.#postponed = this.#postponed.filter((ending) => {
      const due = circuit.and(this.#isDue(ending), now);
      if (due !== FALSE)
        this.divert([{ when: circuit.and(ending.when, due), action: ending.action, source: ending.until.step }]);
      return due !== TRUE;
    });
  }

  #isDue({ until }: Postponed): Bit {
    return this.hasCome(until.when === "before" ? until.step : `after ${until.step}`);
  }
}
