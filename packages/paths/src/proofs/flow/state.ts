import { Draws, idKey, toNumber, type Expression, type Id, type Slot, type StepId, type Survey } from "@canvass/engine";
import { Circuit, FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { bitsFor, confined, rawInteger } from "../solver/integers.ts";
import { wholeAmount } from "../symbolic/amounts.ts";
import { Evaluator, type World } from "../symbolic/evaluate.ts";
import { fit } from "../symbolic/fit.ts";
import { firstOf, membersOf, pickInTurn } from "../symbolic/lists.ts";
import { amountTerm, constant, fixedValue, NO_VALUE, Terms, type Term } from "../symbolic/terms.ts";
import { Ledger } from "./ledger.ts";
import { mentionsIn } from "./mentions.ts";
import { Outline, type Place } from "./outline.ts";

const MAX_SHUFFLED = 12;
/** As in the engine: asking whether a step would be shown may ask the same of others. */
const MAX_NESTED_TRIALS = 3;

/** The variables and marks of all respondents at once, at the point of the route that has been reached. */
export class State implements World {
  readonly survey: Survey;
  readonly circuit = new Circuit();
  readonly terms = new Terms(this.circuit);
  readonly ledger: Ledger;
  readonly outline: Outline;
  readonly #evaluator: Evaluator;
  readonly #wouldShow: (step: StepId, state: State) => Bit;
  readonly #values = new Map<Slot, Term>();
  /** By a place, or by a place and a row or column. */
  readonly #marks = new Map<string, Bit>();
  readonly #draws = new Map<string, Term>();
  #slots: ReadonlyMap<string, Slot> | undefined;
  #mentions: ReturnType<typeof mentionsIn> | undefined;
  /** For each trial that is running, how to take back what it wrote. */
  readonly #trials: (() => void)[][] = [];

  constructor(survey: Survey, loosened: ReadonlySet<string>, wouldShow: (step: StepId, state: State) => Bit) {
    this.survey = survey;
    this.ledger = new Ledger(this.circuit, survey, loosened);
    this.outline = new Outline(survey);
    this.#evaluator = new Evaluator(this);
    this.#wouldShow = wouldShow;
  }

  holds(condition: Expression | undefined): Bit {
    return this.#evaluator.holds(condition);
  }

  evaluate(expression: Expression): Term {
    return this.#evaluator.term(expression);
  }

  read(slot: Slot): Term {
    return this.#values.get(slot) ?? NO_VALUE;
  }

  write(slot: Slot, guard: Bit, term: Term): void {
    const before = this.read(slot);
    this.#trials.at(-1)?.push(() => this.#values.set(slot, before));
    this.#values.set(slot, this.terms.choose(guard, term, before));
  }

  /** Writes a value that logic gave, fitted to the variable. */
  assign(slot: Slot, guard: Bit, term: Term): void {
    if (guard !== FALSE) this.write(slot, guard, fit(this.terms, this.survey.variables[slot]!, term));
  }

  slotNamed(name: string): Slot | undefined {
    this.#slots ??= new Map(this.survey.variables.map((variable, slot) => [variable.name.toUpperCase(), slot]));
    return this.#slots.get(name.toUpperCase());
  }

  /** Any text that is not blank: one that the script tests for, or some other. */
  anyText(source: Slot | string, input: (odds: number) => Bit): Term {
    const other = this.terms.opaque(undefined, true);
    const texts = (this.#mentions ??= mentionsIn(this.outline.steps)).get(source) ?? [];
    if (texts.length === 0) return other;
    const unmentioned = input(0.75);
    this.ledger.unmentioned.push(unmentioned);
    const picks = firstOf(this.terms, [...texts.slice(1).map(() => input(0.25)), TRUE]);
    const mentioned = this.terms.oneOf(picks.map((when, index) => ({ when, term: constant(texts.at(-1 - index)) })));
    return this.terms.choose(unmentioned, other, mentioned);
  }

  parameter(name: string): Term {
    const { circuit, terms, ledger } = this;
    const key = name.toLowerCase();
    if (!ledger.parameters.has(key)) {
      const [given, blank] = [circuit.input(), circuit.input(0)];
      ledger.wishes.push(not(given), not(blank));
      const text = terms.choose(
        blank,
        constant(""),
        this.anyText(key, (odds) => circuit.input(odds)),
      );
      ledger.parameters.set(key, terms.choose(given, text, NO_VALUE));
    }
    return ledger.parameters.get(key)!;
  }

  /** Sets whether a question, or a row or column of it, is marked so. */
  mark(place: Place, part: string, guard: Bit, holds: Bit): void {
    const key = `${place} ${part}`;
    const before = this.#marks.get(key) ?? FALSE;
    this.#trials.at(-1)?.push(() => this.#marks.set(key, before));
    this.#marks.set(key, this.circuit.choose(guard, holds, before));
  }

  #marked(place: Place, part: string): Bit {
    const [known, forgotten] = [
      this.#marks.get(`${place} ${part}`) ?? FALSE,
      this.#marks.get(`${place} forgotten`) ?? FALSE,
    ];
    if (forgotten === FALSE) return known;
    return this.circuit.choose(forgotten, this.circuit.guess(), known);
  }

  shown(question: StepId, row: Id | undefined, column: Id | undefined): Bit {
    const parts = [
      "",
      ...(row === undefined ? [] : [rowPart(row)]),
      ...(column === undefined ? [] : [columnPart(column)]),
    ];
    return this.circuit.all(parts.map((part) => this.#marked(`shown ${question}`, part)));
  }

  punched(question: StepId, row?: Id): Bit {
    return this.#marked(`punched ${question}`, row === undefined ? "" : rowPart(row));
  }

  /** From here on these may hold anything, for those for whom the guard holds. */
  forget(places: Iterable<Place>, guard: Bit): void {
    for (const place of places) {
      if (typeof place === "number") this.assign(place, guard, this.terms.opaque());
      else this.mark(place, "forgotten", guard, TRUE);
    }
  }

  available(step: StepId): Bit {
    if (this.#trials.length >= MAX_NESTED_TRIALS) return FALSE;
    return this.trial(() => this.#wouldShow(step, this));
  }

  /** Runs logic, and takes back what it wrote. */
  trial<Result>(work: () => Result): Result {
    const { muted } = this.ledger;
    this.ledger.muted = true;
    this.#trials.push([]);
    const result = work();
    for (const undo of this.#trials.pop()!.toReversed()) undo();
    this.ledger.muted = muted;
    return result;
  }

  draw(key: string, lowTerm: Term, highTerm: Term): Term {
    const [least, most] = [fixedValue(lowTerm), fixedValue(highTerm)];
    if (!least || !most) return this.terms.opaque();
    const [low, high] = [Math.ceil(toNumber(least.value)), Math.floor(toNumber(most.value))];
    if (low > high) return NO_VALUE;
    if (!Number.isSafeInteger(low) || !Number.isSafeInteger(high)) return this.terms.opaque();
    const name = `${low} ${high} ${key}`;
    if (!this.#draws.has(name)) {
      const { circuit } = this;
      const raw = rawInteger(circuit, low, high, () => circuit.input());
      const drawn = (seed: number): Bit[] => bitsFor(raw, new Draws(seed, key).integer(low, high));
      this.ledger.chances.push({ binding: true, drawn });
      this.#draws.set(name, amountTerm(wholeAmount(confined(circuit, raw, low, high))));
    }
    return this.#draws.get(name)!;
  }

  shuffle(list: Term, most: Term | undefined): Term {
    const { terms, circuit } = this;
    const count = most ? fixedValue(most) : { value: Infinity };
    const { items, vague } = membersOf(terms, list);
    if (!count || items.length > MAX_SHUFFLED) return terms.opaque();
    const length = Math.min(Math.max(Math.trunc(toNumber(count.value)), 0), items.length);
    const present = items.map(({ when }) => when);
    const filled = circuit.atLeast(present, length);
    const places = pickInTurn(terms, present, length, (odds) => circuit.guess(odds)).map((picks, place) => ({
      when: filled[place + 1]!,
      term: terms.oneOf(picks.map((when, index) => ({ when, term: items[index]!.term }))),
    }));
    return terms.choose(vague, terms.opaque(), terms.list(places));
  }
}

export function rowPart(row: Id): string {
  return `row ${idKey(row)}`;
}

export function columnPart(column: Id): string {
  return `column ${idKey(column)}`;
}
