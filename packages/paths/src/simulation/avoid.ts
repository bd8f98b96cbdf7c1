import { Draws } from "@canvass/engine";
import { type Mind, type Walk, walkOn } from "./walk.ts";

const MOST_TRIES = 400;
const FEWEST_TRIES = 6;

function isTurnedAway({ last }: Walk): boolean {
  return last.status === "terminated" || last.status === "bad";
}

/** Has respondents who were turned away think again, a page at a time, and keeps what gets them further. */
export class Avoider {
  /** Halved by each failure, so that an ending that nobody escapes does not slow everyone down. */
  #patience = MOST_TRIES;

  improve(walk: Walk, mind: Mind): Walk {
    // The last page of a plan is the one that it leads to, where chance takes over.
    const firstFree = Math.max((mind.plan?.length ?? 0) - 1, 0);
    if (!isTurnedAway(walk) || walk.visits.length <= firstFree) return walk;
    const draws = new Draws(mind.seed, "avoid terminations");
    let best = walk;
    let kept = new Map<number, number>();
    for (let tries = 0; tries < this.#patience && isTurnedAway(best); tries++) {
      const latest = best.visits.length - 1;
      // The last page is the likeliest cause, but an ending may rest on any answer before it.
      const page = tries % 2 === 0 ? latest : draws.integer(firstFree, latest);
      const rethought = new Map(kept).set(page, draws.integer(0, 2 ** 31 - 1));
      const other = walkOn(best.visits[page]!.opened, { ...mind, rethought }, best.visits.slice(0, page));
      if (isTurnedAway(other) && other.visits.length < best.visits.length) continue;
      if (other.visits.length > best.visits.length) tries = -1;
      best = other;
      kept = rethought;
    }
    this.#patience = isTurnedAway(best) ? Math.max(this.#patience >> 1, FEWEST_TRIES) : MOST_TRIES;
    return best;
  }
}
