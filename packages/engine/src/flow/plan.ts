import { cached } from "../cached.ts";
import type { Group, Step, Survey } from "../model/survey.ts";
import type { Slot, StepId } from "../model/value.ts";
import { knownLocale } from "../question/numbers.ts";
import { QuestionPlan } from "../question/plan.ts";

/** Where a step stands in the flow. */
export interface Place {
  readonly step: Step;
  readonly parent: Group | undefined;
  /** Among its parent's steps, in source order. */
  readonly index: number;
  /** How many steps it is, with all those inside it. */
  readonly size: number;
  /** Whether it is, or holds, a question with an `if not set` value. */
  readonly hasFallback: boolean;
}

/** What all the interviews of one survey share. Anything costly is worked out when it is first needed. */
export class Plan {
  readonly survey: Survey;
  readonly #places: (Place | undefined)[];
  readonly #questions: (QuestionPlan | undefined)[];
  readonly #offsets: (readonly number[] | undefined)[];
  #slots: ReadonlyMap<string, Slot> | undefined;
  #collator: Intl.Collator | undefined;

  constructor(survey: Survey) {
    this.survey = survey;
    this.#places = new Array<undefined>(survey.stepCount).fill(undefined);
    this.#questions = new Array<undefined>(survey.stepCount).fill(undefined);
    this.#offsets = new Array<undefined>(survey.stepCount).fill(undefined);
    this.#addPlace(survey.flow, undefined, 0);
  }

  #addPlace(step: Step, parent: Group | undefined, index: number): Place {
    let size = 1;
    let hasFallback = step.kind === "question" && step.fields.some((field) => field.fallback);
    if (step.kind === "group") {
      for (const [innerIndex, inner] of step.steps.entries()) {
        const place = this.#addPlace(inner, step, innerIndex);
        size += place.size;
        hasFallback ||= place.hasFallback;
      }
    }
    return (this.#places[step.id] = { step, parent, index, size, hasFallback });
  }

  /** Absent for a step that an error kept out of the flow. */
  find(id: StepId): Place | undefined {
    return this.#places[id];
  }

  placeOf(step: Step): Place {
    return this.#places[step.id]!;
  }

  questionPlan(question: Extract<Step, { kind: "question" }>): QuestionPlan {
    return (this.#questions[question.id] ??= new QuestionPlan(question));
  }

  /** For each of a group's steps in this order, and for its end, how many steps come before. */
  offsetsIn(group: Group, steps: readonly Step[]): readonly number[] {
    const known = steps === group.steps ? this.#offsets[group.id] : undefined;
    if (known) return known;
    let passed = 0;
    const offsets = [0, ...steps.map((step) => (passed += this.placeOf(step).size))];
    if (steps === group.steps) this.#offsets[group.id] = offsets;
    return offsets;
  }

  slotNamed(name: string): Slot | undefined {
    this.#slots ??= new Map(this.survey.variables.map((variable, slot) => [variable.name.toUpperCase(), slot]));
    return this.#slots.get(name.toUpperCase());
  }

  /** Orders texts as the survey's language does, ignoring case. */
  get collator(): Intl.Collator {
    return (this.#collator ??= new Intl.Collator(knownLocale(this.survey.locale), { sensitivity: "accent" }));
  }
}

export const planOf = cached((survey: Survey) => new Plan(survey));
