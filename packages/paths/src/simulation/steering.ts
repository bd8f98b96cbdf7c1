import { type Counters, type SavedInterview, startInterview, type StepId, type Survey } from "@canvass/engine";
import { routeFinder } from "../proofs/index.ts";
import type { Coverage } from "./coverage.ts";
import type { SimulationOptions, Unreached } from "./report.ts";
import { type Mind, shows, type Walk, walkOn } from "./walk.ts";

/** Chance has at most this many respondents to itself, and at most half of them. */
const HEAD_START = 100;
/** A route that failed waits one respondent longer after each so many failures. */
const FAILURES_PER_WAIT = 8;

interface Target {
  readonly step: StepId;
  route?: SavedInterview;
  failures: number;
  /** The first respondent who is to try it. */
  due: number;
}

/** Sends respondents to the questions that nobody has seen yet. */
export class Steering {
  readonly #survey: Survey;
  readonly #options: SimulationOptions;
  readonly #counters: Counters;
  readonly #coverage: Coverage;
  readonly #findRoute: ReturnType<typeof routeFinder>;
  readonly #verdicts = new Map<StepId, Unreached["why"]>();
  /** Last first: the way to a late question passes many of the earlier ones. */
  #targets: Target[];

  constructor(survey: Survey, options: SimulationOptions, counters: Counters, coverage: Coverage) {
    this.#survey = survey;
    this.#options = options;
    this.#counters = counters;
    this.#coverage = coverage;
    this.#findRoute = routeFinder(survey);
    this.#targets = coverage.steps.toReversed().map((step) => ({ step, failures: 0, due: 0 }));
  }

  whyUnreached(step: StepId): Unreached["why"] {
    return this.#verdicts.get(step) ?? "missed";
  }

  /** The nth respondent, if they are to be steered. It yields after each search. */
  *respondent(index: number): Generator<undefined, { walk: Walk; mind: Mind } | undefined> {
    if (this.#targets.length === 0) return undefined;
    this.#targets = this.#targets.filter(({ step }) => !this.#coverage.wasShown(step) && !this.#verdicts.has(step));
    if (!this.#isTime(index)) return undefined;
    const seed = this.#options.seed + index;
    const isLastChance = this.#options.count - index <= this.#targets.length;
    for (const target of this.#targets) {
      if (target.due > index && !isLastChance) continue;
      if (!target.route) {
        const found = this.#findRoute(target.step, { seed });
        if (found.kind === "found") target.route = found.interview;
        else this.#verdicts.set(target.step, found.kind);
        yield;
      }
      if (!target.route) continue;
      // The route may rest on a full quota or a turn of least fill. The shared counts decide, so it may have to wait.
      const { pages, remembered, parameters } = target.route;
      const mind = { seed, plan: [...pages, remembered] };
      const first = startInterview(this.#survey, { seed: target.route.seed, parameters, counters: this.#counters });
      const walk = walkOn(first, mind);
      if (shows(walk, target.step)) return { walk, mind };
      target.due = index + 1 + Math.floor(target.failures++ / FAILURES_PER_WAIT);
    }
    return undefined;
  }

  /** Steering starts early when respondents, or the places in a quota, would otherwise run out. */
  #isTime(index: number): boolean {
    const { count } = this.#options;
    const needed = this.#targets.length;
    if (index >= Math.min(HEAD_START, count / 2) || count - index <= needed) return true;
    return this.#survey.counters.some(({ key, cap }) => cap && cap - this.#counters.count(key) <= needed);
  }
}
