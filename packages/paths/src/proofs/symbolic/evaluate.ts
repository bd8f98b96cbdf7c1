import {
  constantValue,
  idKey,
  toText,
  type Expression,
  type Id,
  type Slot,
  type StepId,
  type Survey,
} from "@canvass/engine";
import { FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { call } from "./builtins.ts";
import { compare, holdsId } from "./comparisons.ts";
import { tabulate, valuesOf } from "./enumerate.ts";
import { membersOf, spread } from "./lists.ts";
import { arithmetic } from "./numbers.ts";
import { constant, fixedValue, NO_VALUE, truthTerm, type Term, type Terms } from "./terms.ts";

type Of<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

/** All that an expression can ask about the respondents at one point of the route. */
export interface World {
  readonly survey: Survey;
  readonly terms: Terms;
  read(slot: Slot): Term;
  slotNamed(name: string): Slot | undefined;
  parameter(name: string): Term;
  shown(question: StepId, row: Id | undefined, column: Id | undefined): Bit;
  available(step: StepId): Bit;
  draw(key: string, low: Term, high: Term): Term;
  shuffle(list: Term, most: Term | undefined): Term;
}

/** A heredoc that is running. */
interface Program {
  readonly locals: Term[];
  returned: Bit;
  result: Term;
}

const TEXT_SUFFIX = /_text$/i;

/** Gives the terms of expressions, as the engine gives their values. */
export class Evaluator {
  readonly #world: World;
  readonly #terms: Terms;
  #program: Program = { locals: [], returned: FALSE, result: NO_VALUE };
  /** When the heredoc comes to the part at hand. */
  #guard = TRUE;

  constructor(world: World) {
    this.#world = world;
    this.#terms = world.terms;
  }

  /** A condition that is absent holds. */
  holds(condition: Expression | undefined): Bit {
    const { circuit } = this.#terms;
    switch (condition?.kind) {
      case undefined:
        return TRUE;
      case "not":
        return not(this.holds(condition.operand));
      case "and":
      case "or": {
        const flip = Number(condition.kind === "or");
        let undecided = TRUE;
        for (const operand of condition.operands) {
          undecided = circuit.and(undecided, this.#under(undecided, () => this.holds(operand)) ^ flip);
        }
        return undecided ^ flip;
      }
      case "chosen":
        return this.#chosen(condition);
      case "compare":
        return compare(
          this.#terms,
          condition.as,
          condition.operator,
          this.term(condition.left),
          this.term(condition.right),
        );
      case "shown":
        return this.#world.shown(condition.question, condition.row, condition.column);
      case "available":
        return this.#world.available(condition.question);
      default:
        return this.#terms.truth(this.term(condition!));
    }
  }

  term(expression: Expression): Term {
    const [world, terms] = [this.#world, this.#terms];
    switch (expression.kind) {
      case "literal":
        return constant(expression.value);
      case "variable":
        return world.read(expression.slot);
      case "lookup":
        return this.#byName(expression.name, (name) => this.#valueNamed(name));
      case "labels":
        return this.#labels(expression.slot);
      case "words": {
        const fixed = constantValue(expression, world.survey.sheets);
        return fixed ? constant(fixed.value) : terms.opaque();
      }
      case "not":
      case "chosen":
      case "compare":
      case "shown":
      case "available":
        return truthTerm(this.holds(expression));
      case "position":
        return terms.choose(world.shown(expression.question, undefined, undefined), terms.opaque(), NO_VALUE);
      case "and":
      case "or":
        return this.#junction(expression.operands, expression.kind === "or");
      case "arithmetic":
        return arithmetic(terms, expression.operator, this.term(expression.left), this.term(expression.right));
      case "conditional": {
        const condition = this.holds(expression.condition);
        const whenTrue = this.#under(condition, () => this.term(expression.whenTrue));
        return terms.choose(
          condition,
          whenTrue,
          this.#under(not(condition), () => this.term(expression.whenFalse)),
        );
      }
      case "list":
        return spread(
          terms,
          expression.items.map((item) => this.term(item)),
        );
      case "call":
        if (expression.name !== "parameter")
          return call(
            terms,
            expression.name,
            expression.args.map((arg) => this.term(arg)),
          );
        return expression.args[0] ? this.#byName(expression.args[0], (name) => world.parameter(name)) : NO_VALUE;
      case "match": {
        const name = `/${expression.pattern}/${expression.flags}`;
        const matches = tabulate(terms, name, [this.term(expression.subject)], ([subject]) => ({
          ...expression,
          subject: subject!,
        }));
        return truthTerm(terms.truth(matches));
      }
      case "rand":
        return world.draw(expression.key, this.term(expression.low), this.term(expression.high));
      case "shuffle":
        return world.shuffle(this.term(expression.list), expression.max && this.term(expression.max));
      case "cell":
        return tabulate(
          terms,
          `cell ${expression.sheet}`,
          [this.term(expression.row), this.term(expression.column)],
          ([row, column]) => ({ ...expression, row: row!, column: column! }),
          { sheets: world.survey.sheets },
        );
      case "program":
        return this.#run(expression.body);
      case "sequence":
        return expression.steps.reduce<Term>((_, step) => this.term(step), NO_VALUE);
      case "local":
        return this.#program.locals[expression.index] ?? NO_VALUE;
      case "setLocal": {
        const [value, { locals }] = [this.term(expression.value), this.#program];
        locals[expression.index] = terms.choose(this.#guard, value, locals[expression.index] ?? NO_VALUE);
        return value;
      }
      case "return": {
        const [value, program] = [this.term(expression.value), this.#program];
        program.result = program.returned === FALSE ? value : terms.choose(program.returned, program.result, value);
        program.returned = terms.circuit.or(program.returned, this.#guard);
        return value;
      }
    }
  }

  #under<Result>(condition: Bit, work: () => Result): Result {
    const outer = this.#guard;
    this.#guard = this.#terms.circuit.and(outer, condition);
    const result = work();
    this.#guard = outer;
    return result;
  }

  #run(body: Expression): Term {
    const [outer, guard] = [this.#program, this.#guard];
    const program = (this.#program = { locals: [], returned: FALSE, result: NO_VALUE });
    this.#guard = TRUE;
    const last = this.term(body);
    [this.#program, this.#guard] = [outer, guard];
    return this.#terms.choose(program.returned, program.result, last);
  }

  #junction(operands: readonly Expression[], decisive: boolean): Term {
    const { circuit } = this.#terms;
    let undecided = TRUE;
    const outcomes = operands.map((operand, index) => {
      const term = this.#under(undecided, () => this.term(operand));
      const decides = index === operands.length - 1 ? TRUE : this.#terms.truth(term) ^ Number(!decisive);
      const when = circuit.and(undecided, decides);
      undecided = circuit.and(undecided, not(decides));
      return { when, term };
    });
    return operands.length === 0 ? constant(!decisive) : this.#terms.oneOf(outcomes);
  }

  #chosen({ source, ids, quantifier }: Of<"chosen">): Bit {
    const terms = this.#terms;
    const { circuit } = terms;
    const held = this.term(source);
    if (ids.length === 0) return not(terms.blank(held));
    const members = membersOf(terms, held);
    const lists = ids.map((id) => membersOf(terms, this.term(id)));
    const flip = Number(quantifier === "all");
    const deciding = lists.flatMap(({ items, vague }) => [
      vague === FALSE ? FALSE : circuit.and(vague, circuit.guess()),
      ...items.map(({ when, term }) => {
        const guessed = members.vague === FALSE ? FALSE : terms.guess(`${terms.keyOf(held)} has ${terms.keyOf(term)}`);
        return circuit.and(when, circuit.choose(members.vague, guessed, holdsId(terms, members, term)) ^ flip);
      }),
    ]);
    const result = circuit.any(deciding) ^ flip;
    return flip || circuit.approximate[result >> 1] ? circuit.and(not(terms.blank(held)), result) : result;
  }

  #byName(name: Expression, named: (name: string) => Term): Term {
    const terms = this.#terms;
    const { known, complete } = valuesOf(terms, this.term(name));
    const choices = known.map(({ when, value }) => ({ when, term: named(toText(value)) }));
    if (complete) return terms.oneOf(choices);
    return terms.oneOf([
      ...choices,
      { when: not(terms.circuit.any(known.map(({ when }) => when))), term: terms.opaque() },
    ]);
  }

  #valueNamed(name: string): Term {
    const slot = this.#world.slotNamed(name);
    if (slot !== undefined) return this.#world.read(slot);
    const labelled = this.#world.slotNamed(name.replace(TEXT_SUFFIX, ""));
    return labelled === undefined ? NO_VALUE : call(this.#terms, "join", [constant(", "), this.#labels(labelled)]);
  }

  #labels(slot: Slot): Term {
    const [terms, { survey }] = [this.#terms, this.#world];
    const { options, others } = survey.variables[slot]!;
    const { items, vague } = membersOf(terms, this.#world.read(slot));
    const labelOf = (id: Term): Term => {
      const fixed = fixedValue(id);
      const option = fixed && options?.find((item) => !item.header && idKey(item.id) === idKey(fixed.value));
      if (!option) return options ? terms.opaque() : id;
      const words = constantValue({ kind: "words", text: option.text, span: option.span }, survey.sheets);
      const label = words ? constant(words.value) : terms.opaque(undefined, true);
      const other = others?.find((candidate) => candidate.option === option.id);
      const typed = other ? this.#world.read(other.slot) : NO_VALUE;
      return terms.choose(terms.blank(typed), label, typed);
    };
    const labels = items.map(({ when, term }) => ({
      when,
      term: terms.map(term, (shape) => labelOf([{ when: TRUE, shape }])),
    }));
    return vague === FALSE ? terms.list(labels) : terms.choose(vague, terms.opaque(), terms.list(labels));
  }
}
