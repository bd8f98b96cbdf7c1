import { createCounters, startInterview, type Survey } from "@canvass/engine";
import { Avoider } from "./avoid.ts";
import { Coverage } from "./coverage.ts";
import type { Simulation, SimulationOptions, SimulationReport } from "./report.ts";
import { Steering } from "./steering.ts";
import { Tally } from "./tally.ts";
import { statusOf, walkOn } from "./walk.ts";

/** Respondents who go through a survey one after another, against the same counts. The same options give the same ones. */
export function startSimulation(survey: Survey, options: SimulationOptions): Simulation {
  const counters = createCounters();
  const coverage = new Coverage(survey);
  const tally = new Tally(coverage);
  const steering = options.random ? undefined : new Steering(survey, options, counters, coverage);
  const avoider = options.avoidTerminations ? new Avoider() : undefined;
  let steered = 0;

  function* slices(): Simulation["slices"] {
    for (let index = 0; index < options.count; index++) {
      const seed = options.seed + index;
      const guided = steering && (yield* steering.respondent(index));
      const mind = guided?.mind ?? { seed };
      const first = guided?.walk ?? walkOn(startInterview(survey, { seed, counters }), mind);
      const walk = avoider?.improve(first, mind) ?? first;
      const status = statusOf(walk);
      if (guided) steered++;
      tally.add(walk);
      if (status !== "blocked") counters.add(walk.last.claims);
      yield { status, interview: walk.last };
    }
  }

  function report(): SimulationReport {
    const questions = coverage.report();
    return {
      ...tally.totals(),
      steered,
      quotas: survey.counters.map(({ key, kind, group, label, cap, span }) => ({
        key,
        kind,
        group,
        label,
        ...(cap !== undefined && { cap }),
        span,
        count: counters.count(key),
      })),
      questions,
      unreached: questions
        .filter(({ shown }) => shown === 0)
        .map(({ step, name, span }) => ({ step, name, span, why: steering?.whyUnreached(step) ?? "missed" })),
    };
  }

  return { slices: slices(), report };
}
