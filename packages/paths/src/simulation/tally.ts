import type { Interview } from "@canvass/engine";
import { questionsOf, questionsOn } from "../random/questions.ts";
import type { Coverage } from "./coverage.ts";
import type { Blockage, EndingCount, SimulatedStatus, SimulationReport, Transition } from "./report.ts";
import { statusOf, type Walk } from "./walk.ts";

type Totals = Pick<SimulationReport, "respondents" | "statuses" | "endings" | "lengths" | "transitions" | "blocked">;

/** Counts by key, and keeps a description of the first of each. */
class Kinds<Key, Kind extends object> {
  readonly #kinds = new Map<Key, { readonly kind: Kind; count: number }>();

  add(key: Key, describe: () => Kind): void {
    const known = this.#kinds.get(key);
    if (known) known.count++;
    else this.#kinds.set(key, { kind: describe(), count: 1 });
  }

  commonestFirst(): (Kind & { count: number })[] {
    return [...this.#kinds.values()].map(({ kind, count }) => ({ ...kind, count })).sort((a, b) => b.count - a.count);
  }
}

function endingOf(interview: Interview, status: SimulatedStatus): Omit<EndingCount, "count"> {
  const { disp } = interview.record;
  // Spelling out a route takes time, which the plain endings can do without.
  if (status === "blocked" || (status === "complete" && disp === undefined)) return { status };
  const ended = interview.route.findLast(({ outcome }) => outcome === "ended");
  if (!ended) return { status };
  return { status, ...(typeof disp === "string" && { reason: disp }), span: ended.cause?.span ?? ended.span };
}

function stopperOf({ page, survey }: Interview): Blockage["question"] {
  const views = questionsOn(page);
  const fault = page?.errors.find(({ warning }) => !warning);
  const view = views.find(({ name }) => name === fault?.question) ?? views[0];
  const question = view && questionsOf(survey)[view.step];
  return question && { step: question.id, name: question.name, span: question.span };
}

/** What is kept of the respondents once they have gone. */
export class Tally {
  readonly #coverage: Coverage;
  readonly #endings = new Kinds<string, Omit<EndingCount, "count">>();
  readonly #lengths = new Kinds<number, { pages: number }>();
  readonly #transitions = new Map<Transition["from"], Map<Transition["to"], number>>();
  readonly #blocked = new Kinds<number | undefined, Omit<Blockage, "count">>();
  #respondents = 0;

  constructor(coverage: Coverage) {
    this.#coverage = coverage;
  }

  add(walk: Walk): void {
    const { visits, last } = walk;
    const status = statusOf(walk);
    let from: Transition["from"] = "start";
    for (const { page } of visits) {
      for (const item of page.items) {
        if (item.kind !== "question") continue;
        this.#coverage.add(item, this.#respondents);
        if (item.step !== from) this.#pass(from, item.step);
        from = item.step;
      }
    }
    this.#pass(from, status);
    this.#lengths.add(visits.length, () => ({ pages: visits.length }));
    const ending = endingOf(last, status);
    this.#endings.add(`${status} ${ending.span?.from} ${ending.reason}`, () => ending);
    if (status === "blocked") {
      const question = stopperOf(last);
      const errors = last.page?.errors ?? [];
      this.#blocked.add(question?.step, () => ({ ...(question && { question }), errors, example: last.save() }));
    }
    this.#respondents++;
  }

  totals(): Totals {
    const endings = this.#endings.commonestFirst();
    const statuses: Partial<Record<SimulatedStatus, number>> = {};
    for (const { status, count } of endings) statuses[status] = (statuses[status] ?? 0) + count;
    return {
      respondents: this.#respondents,
      statuses,
      endings,
      lengths: this.#lengths.commonestFirst().sort((a, b) => a.pages - b.pages),
      transitions: [...this.#transitions].flatMap(([from, counts]) =>
        [...counts].map(([to, count]) => ({ from, to, count })),
      ),
      blocked: this.#blocked.commonestFirst(),
    };
  }

  #pass(from: Transition["from"], to: Transition["to"]): void {
    let counts = this.#transitions.get(from);
    if (!counts) this.#transitions.set(from, (counts = new Map<Transition["to"], number>()));
    counts.set(to, (counts.get(to) ?? 0) + 1);
  }
}
