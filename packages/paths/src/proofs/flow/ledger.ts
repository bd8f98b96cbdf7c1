import {
  constantValue,
  isTrue,
  type Axis,
  type Expression,
  type Id,
  type Question,
  type Span,
  type Step,
  type StepId,
  type Survey,
} from "@canvass/engine";
import { FALSE, type Bit, type Circuit } from "../solver/circuit.ts";
import type { Term } from "../symbolic/terms.ts";

/** What a gate lets through. */
export type Subject =
  /** `arrival`: the route comes to the question. `shown`: a condition on it holds. `left`: its lists leave something. */
  | { readonly kind: "arrival" | "shown" | "left"; readonly step: Step }
  | { readonly kind: "item"; readonly step: Question; readonly axis: Axis; readonly id: Id; readonly shared: boolean }
  | { readonly kind: "bucket"; readonly counter: number }
  /** `effect` completes "so …". */
  | { readonly kind: "condition"; readonly effect: string };

/** Something that somebody ought to pass. The rounds of a loop, and the items under one mask, share one gate. */
export interface Gate {
  readonly key: string;
  readonly span: Span;
  readonly subject: Subject;
  /** Who comes to it, who passes it, and whom it would pass if they came. */
  before: Bit;
  after: Bit;
  alone: Bit;
  /** How many barriers there were each time the route came to it. */
  readonly barriers: number[];
}

/** A place where respondents may leave the route. */
export interface Barrier {
  readonly before: Bit;
  /** Absent where another finding accounts for all who leave. */
  readonly blame?: { readonly key: string; readonly span: Span; readonly kind: "end" | "jump" | "group" | "closed" };
}

export interface Pipe {
  readonly step: Step;
  readonly value: Expression;
  /** Who sees it empty. */
  readonly empty: Bit;
  /** How the conditions around it must come out for it to be seen. */
  readonly needs: readonly (readonly [Expression, boolean])[];
}

export interface Check {
  readonly question: Question;
  readonly kind: "validation" | "total" | "limits";
  readonly span: Span;
  readonly passes: Bit;
}

export interface CheckedPage {
  /** Who has not left the survey by then. */
  readonly alive: Bit;
  readonly checks: readonly Check[];
  /** The inputs that are the page's answers. */
  readonly inputs: readonly Bit[];
  /** The nodes from here on were made for this page. */
  readonly firstNode: number;
}

export interface Answer {
  readonly name: string;
  readonly asked: Bit;
  readonly term: Term;
}

/** The bits that a seed's draw makes true. A `binding` draw is no use unless all of them are. */
export interface Chance {
  readonly binding: boolean;
  readonly drawn: (seed: number) => readonly Bit[];
}

export interface Claim {
  readonly counter: number;
  readonly eligible: Bit;
  readonly full: Bit;
  readonly picked: Bit;
}

export function spanKey({ from, to }: Span): string {
  return `${from}-${to}`;
}

/** All that is noted on the way through a survey, for the proofs to ask about afterwards. */
export class Ledger {
  readonly gates = new Map<string, Gate>();
  /** The keys of the gates that are shut by a constant somewhere, and so on purpose. */
  readonly deliberate = new Set<string>();
  /** For each gate or barrier that was to be loosened, the input that lets everyone through it. */
  readonly switches = new Map<string, Bit>();
  readonly barriers: Barrier[] = [];
  readonly pipes: Pipe[] = [];
  readonly pages: CheckedPage[] = [];
  readonly answers: Answer[] = [];
  readonly parameters = new Map<string, Term>();
  readonly chances: Chance[] = [];
  readonly claims: Claim[] = [];
  /** Who is shown a question or note, or comes to any other step. */
  readonly reached = new Map<StepId, Bit>();
  /** For a step in a shuffled group: who gets through the whole group, and so to the step in any order. */
  readonly throughShuffle = new Map<StepId, Bit>();
  /** What makes a plain respondent: open quotas and small numbers. */
  readonly wishes: Bit[] = [];
  /** The inputs that make a text one that the script does not mention. */
  readonly unmentioned: Bit[] = [];
  /** Set while logic is only being tried out. */
  muted = false;
  readonly #circuit: Circuit;
  readonly #survey: Survey;
  readonly #loosened: ReadonlySet<string>;

  constructor(circuit: Circuit, survey: Survey, loosened: ReadonlySet<string>) {
    this.#circuit = circuit;
    this.#survey = survey;
    this.#loosened = loosened;
  }

  /** Who passes, once the gate or barrier is loosened. */
  loosen(key: string, passes: Bit): Bit {
    if (!this.#loosened.has(key)) return passes;
    if (!this.switches.has(key)) this.switches.set(key, this.#circuit.input());
    return this.#circuit.or(passes, this.switches.get(key)!);
  }

  /** Notes a gate, and gives who would pass it. */
  gate(key: string, span: Span, subject: Subject, before: Bit, holds: Bit, condition?: Expression): Bit {
    const circuit = this.#circuit;
    const passes = this.loosen(key, holds);
    if (this.muted) return passes;
    const gate = this.gates.get(key) ?? { key, span, subject, before: FALSE, after: FALSE, alone: FALSE, barriers: [] };
    this.gates.set(key, gate);
    if (holds === FALSE && condition && this.isFixed(condition, false)) this.deliberate.add(key);
    else gate.before = circuit.or(gate.before, before);
    gate.after = circuit.or(gate.after, circuit.and(before, passes));
    gate.alone = circuit.or(gate.alone, passes);
    gate.barriers.push(this.barriers.length);
    return passes;
  }

  /** A gate on a condition that decides something other than what is shown. */
  condition(condition: Expression, effect: string, before: Bit, holds: Bit): Bit {
    const { span } = condition;
    return this.gate(`if ${spanKey(span)}`, span, { kind: "condition", effect }, before, holds, condition);
  }

  reach(step: StepId, bit: Bit): void {
    this.reached.set(step, this.#circuit.or(this.reached.get(step) ?? FALSE, bit));
  }

  /** Whether constants alone give a condition that outcome. */
  isFixed(condition: Expression, outcome: boolean): boolean {
    if (condition.kind === "not") return this.isFixed(condition.operand, !outcome);
    if (condition.kind === (outcome ? "or" : "and") && "operands" in condition) {
      return condition.operands.some((operand) => this.isFixed(operand, outcome));
    }
    const fixed = constantValue(condition, this.#survey.sheets);
    return fixed !== undefined && isTrue(fixed.value) === outcome;
  }
}
