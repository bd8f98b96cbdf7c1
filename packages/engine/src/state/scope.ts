import type { Context } from "../expression/context.ts";
import { plainText, renderText } from "../expression/text.ts";
import { sameId } from "../expression/values.ts";
import type { Decision } from "../flow/actions.ts";
import type { Plan } from "../flow/plan.ts";
import { wouldShow } from "../flow/reach.ts";
import type { Action, Selection } from "../model/action.ts";
import type { Axis, Text } from "../model/expression.ts";
import type { Counters } from "../model/interview.ts";
import type { Survey } from "../model/survey.ts";
import type { Id, Slot, StepId, Value } from "../model/value.ts";
import type { Lists } from "../question/lists.ts";
import { fit } from "./fit.ts";
import { Trie } from "./trie.ts";

/** What stays the same throughout one interview. */
export interface Respondent {
  readonly plan: Plan;
  readonly seed: number;
  readonly parameters: Readonly<Record<string, string>>;
  readonly counters: Counters | undefined;
  /** The counts that were read before the interview was saved. They go before `counters`. */
  readonly savedCounts: Readonly<Record<string, number>>;
  readonly test: boolean;
}

/** What has become of a question so far. */
export interface Mark {
  /** How often it has been shown. */
  readonly visits: number;
  /** As last shown. */
  readonly lists: Lists | undefined;
  readonly punches: readonly Extract<Action, { kind: "punched" }>[];
}

export interface Claim {
  readonly selection: Selection;
  readonly counters: readonly number[];
}

/** Endings that wait for a place on the route: the first of them, and the nearest place of each kind. */
export interface Postponed {
  readonly first: Decision;
  readonly before: number;
  readonly after: number;
}

/** The counts read so far, by counter. Forks share one, so a count that decided anything is never read twice. */
interface Ledger {
  counts: Trie<number>;
}

/**
 * A respondent's state at one point of the route. Its parts are never changed, only replaced, so a
 * fork is cheap. Whoever holds on to a scope leaves it alone, and works on a fork.
 */
export class Scope implements Context {
  readonly respondent: Respondent;
  values: Trie<Value>;
  marks: Trie<Mark>;
  claims: readonly Claim[];
  postponed: Postponed | undefined;
  #ledger: Ledger;

  private constructor(
    respondent: Respondent,
    values: Trie<Value>,
    marks: Trie<Mark>,
    claims: readonly Claim[],
    postponed: Postponed | undefined,
    ledger: Ledger,
  ) {
    this.respondent = respondent;
    this.values = values;
    this.marks = marks;
    this.claims = claims;
    this.postponed = postponed;
    this.#ledger = ledger;
  }

  static initial(respondent: Respondent): Scope {
    const { variables, stepCount, counters } = respondent.plan.survey;
    const ledger = { counts: Trie.ofSize<number>(counters.length) };
    return new Scope(respondent, Trie.ofSize(variables.length), Trie.ofSize(stepCount), [], undefined, ledger);
  }

  fork(): Scope {
    return new Scope(this.respondent, this.values, this.marks, this.claims, this.postponed, this.#ledger);
  }

  /** A fork that knows these counts, and keeps those that it reads to itself and its own forks. */
  branch(counts: Trie<number> = this.counts): Scope {
    const ledger = this.survey.counters.length === 0 ? this.#ledger : { counts };
    return new Scope(this.respondent, this.values, this.marks, this.claims, this.postponed, ledger);
  }

  get survey(): Survey {
    return this.respondent.plan.survey;
  }

  get seed(): number {
    return this.respondent.seed;
  }

  get counts(): Trie<number> {
    return this.#ledger.counts;
  }

  count(counter: number): number {
    const known = this.counts.get(counter);
    if (known !== undefined) return known;
    const { key } = this.survey.counters[counter]!;
    const { savedCounts, counters } = this.respondent;
    const count = (Object.hasOwn(savedCounts, key) ? savedCounts[key] : counters?.count(key)) ?? 0;
    this.#ledger.counts = this.counts.with(counter, count);
    return count;
  }

  read(slot: Slot): Value {
    return this.values.get(slot);
  }

  write(slot: Slot, value: Value): void {
    this.values = this.values.with(slot, value);
  }

  /** Writes a value that logic gave, fitted to the variable. */
  assign(slot: Slot, value: Value): void {
    this.write(slot, fit(this.survey.variables[slot]!, value));
  }

  mark(question: StepId, mark: Mark | undefined): void {
    this.marks = this.marks.with(question, mark);
  }

  slotNamed(name: string): Slot | undefined {
    return this.respondent.plan.slotNamed(name);
  }

  parameter(name: string): string | undefined {
    const sought = name.toLowerCase();
    return Object.entries(this.respondent.parameters).find(([key]) => key.toLowerCase() === sought)?.[1];
  }

  shown(question: StepId, row: Id | undefined, column: Id | undefined): boolean {
    const lists = this.marks.get(question)?.lists;
    if (!lists) return false;
    if (row !== undefined && !lists.rows.some(({ id }) => sameId(id, row))) return false;
    return column === undefined || lists.columns.some(({ id }) => sameId(id, column));
  }

  available(question: StepId): boolean {
    return wouldShow(question, this);
  }

  position(question: StepId, axis: Axis, id: Value): number | undefined {
    const items = this.marks.get(question)?.lists?.[axis].filter((item) => !item.header) ?? [];
    return items.findIndex((item) => sameId(item.id, id)) + 1 || undefined;
  }

  words(text: Text): string {
    return plainText(renderText(text, this));
  }
}
