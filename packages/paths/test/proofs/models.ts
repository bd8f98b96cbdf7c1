import {
  Draws,
  stepsOf,
  type Action,
  type Expression,
  type Item,
  type Step,
  type Survey,
  type Variable,
} from "@canvass/engine";

const SCORE = 0;
const BAG = 1;
const PICK = 2;

/** Builds a small survey as a model, with mixes of logic that are rare in scripts: on shared pages, in notes, in shuffles. */
class Builder {
  readonly draws: Draws;
  readonly variables: Variable[];
  readonly count: number;
  /** A question's id is its number, and its slot comes after the three variables. */
  steps = 10;
  offset = 0;

  constructor(seed: number) {
    this.draws = new Draws(seed, "model");
    this.count = this.draws.integer(3, 5);
    this.variables = [
      { name: "score", span: this.span(), kind: "free" },
      { name: "bag", span: this.span(), kind: "free" },
      { name: "pick", span: this.span(), kind: "single", options: this.items(0) },
    ];
  }

  span() {
    return { from: this.offset++, to: this.offset++ };
  }

  chance(percent: number) {
    return this.draws.integer(1, 100) <= percent;
  }

  oneOf<T>(...items: T[]) {
    return this.draws.pick(items)!;
  }

  node(parts: object) {
    return { ...parts, span: this.span() } as Expression & Action;
  }

  literal(low: number, high: number) {
    return this.node({ kind: "literal", value: this.draws.integer(low, high) });
  }

  variable(upTo: number) {
    const slot = upTo === 0 || this.chance(25) ? this.oneOf(SCORE, BAG, PICK) : PICK + this.draws.integer(1, upTo);
    return this.node({ kind: "variable", slot });
  }

  value(upTo: number, depth = 0): Expression {
    if (depth > 1 || this.chance(50)) return this.chance(75) ? this.variable(upTo) : this.literal(0, 3);
    const inner = () => this.value(upTo, depth + 1);
    return this.oneOf(
      () =>
        this.node({
          kind: "arithmetic",
          operator: this.oneOf("+", "+", "-", "*", "%", "/"),
          left: inner(),
          right: inner(),
        }),
      () =>
        this.node({
          kind: "call",
          name: this.oneOf("count", "sum", "min", "max", "abs", "int", "defined"),
          args: [inner()],
        }),
      () => this.node({ kind: "call", name: this.oneOf("item", "placeOf", "in"), args: [inner(), inner()] }),
      () =>
        this.node({ kind: "conditional", condition: this.condition(upTo, 2), whenTrue: inner(), whenFalse: inner() }),
      () =>
        this.node({ kind: this.oneOf("and", "or", "list"), operands: [inner(), inner()], items: [inner(), inner()] }),
    )();
  }

  condition(upTo: number, depth = 0): Expression {
    const inner = () => this.condition(upTo, depth + 1);
    if (depth < 2 && this.chance(30)) return this.node({ kind: this.oneOf("and", "or"), operands: [inner(), inner()] });
    if (depth < 2 && this.chance(20)) return this.node({ kind: "not", operand: inner() });
    if (upTo > 0 && this.chance(10)) return this.node({ kind: "shown", question: this.draws.integer(1, upTo) });
    if (this.chance(55)) {
      const ids = this.oneOf([this.literal(1, 3)], [this.literal(1, 2), this.literal(1, 3)], [this.variable(upTo)], []);
      return this.node({ kind: "chosen", quantifier: this.oneOf("any", "all"), source: this.variable(upTo), ids });
    }
    const [operator, as] = [this.oneOf("==", "!=", "<", ">="), this.oneOf("number", "loose", "loose", "text")];
    return this.node({ kind: "compare", operator, as, left: this.value(upTo), right: this.value(upTo, 1) });
  }

  items(upTo: number): Item[] {
    return [1, 2, 3].map((id) => ({
      id,
      text: [`Item ${id}`],
      span: this.span(),
      conditions: upTo > 0 && this.chance(20) ? [this.condition(upTo)] : [],
      exclusive: id === 3,
    }));
  }

  actions(upTo: number, percent: number, from = upTo + 1): Action[] {
    if (!this.chance(percent)) return [];
    const later = () => this.draws.integer(Math.min(from, this.count), this.count);
    const candidates = [1, 2, 3].map((id) => ({ id, condition: this.condition(upTo), weight: this.value(upTo) }));
    const action = this.oneOf<object>(
      { kind: "assign", target: this.oneOf(SCORE, SCORE, PICK), value: this.value(upTo) },
      { kind: "append", target: BAG, value: this.value(upTo, 2) },
      { kind: "select", key: "pick", target: PICK, candidates, methods: ["weight", "order"], count: 1 },
      { kind: "end", status: "terminated" },
      { kind: "end", status: "terminated", until: { step: later(), when: this.oneOf("before", "after") } },
      { kind: "skip", key: "skip", targets: [later()] },
      from <= this.count && !this.isShuffled
        ? { kind: "goto", target: later() }
        : { kind: "punched", question: later() },
    );
    const condition = this.chance(85) ? this.condition(upTo) : undefined;
    return [this.node({ ...action, condition }), ...this.actions(upTo, percent / 2, from)];
  }

  isShuffled = false;

  requirements(upTo: number): Action[] {
    return upTo > 0 && this.chance(40) ? [this.node({ kind: "require", holds: this.condition(upTo) })] : [];
  }

  question(id: number): Step {
    const type = this.oneOf("radio", "radio", "checkbox", "integer");
    const items = type === "integer" ? undefined : this.items(id - 1);
    const kind = ({ radio: "single", checkbox: "multiple" } as const)[type] ?? "number";
    const [name, span] = [`Q${id}`, this.span()];
    const slot = this.variables.push({ name, span, kind, options: items, question: id }) - 1;
    const range = type === "integer" ? this.oneOf({ min: 0, max: 2 }, { min: -1, max: 1 }) : undefined;
    const control = { type, required: this.chance(85), range, minChosen: this.chance(15) ? 2 : undefined };
    const validation = { span: this.span(), holds: this.condition(id), message: [], warn: false, flagged: [] };
    return {
      kind: "question",
      id,
      name,
      span,
      type,
      hidden: false,
      keepsPage: !this.isShuffled && this.chance(20),
      text: ["Question."],
      options: items && { items },
      fields: [{ slot, control, fallback: this.chance(10) ? this.literal(1, 2) : undefined }],
      onReach: [...this.requirements(id - 1), ...this.actions(id - 1, 15, id + 1)],
      validations: this.chance(10) ? [validation] : [],
      onSubmit: this.actions(id, 35),
    } as Step;
  }

  between(upTo: number): Step[] {
    if (!this.chance(25)) return [];
    const step = this.oneOf<object>(
      { kind: "logic", actions: this.actions(upTo, 100) },
      { kind: "break" },
      { kind: "note", text: ["Note."], onReach: this.requirements(upTo), onSubmit: [] },
    );
    return [{ ...step, id: this.steps++, span: this.span() } as Step];
  }

  survey(): Survey {
    const first = this.draws.integer(1, this.count - 1);
    const last = this.chance(60) ? Math.min(first + this.draws.integer(1, 2), this.count) : 0;
    this.isShuffled = last > 0 && this.chance(35);
    const [steps, inner] = [[] as Step[], [] as Step[]];
    for (let id = 1; id <= this.count; id++) {
      if (id < first || id > last) steps.push(this.question(id), ...this.between(id));
      else inner.push(this.question(id), ...(this.isShuffled ? [] : this.between(id)));
      if (id !== last) continue;
      steps.push({
        kind: "group",
        id: this.steps++,
        span: this.span(),
        steps: inner,
        condition: this.chance(60) ? this.condition(this.chance(80) ? first - 1 : last) : undefined,
        inline: !this.isShuffled && this.chance(35),
        order: this.isShuffled ? { kind: "shuffle", key: "part", parts: [...inner.keys()] } : undefined,
      });
    }
    const flow = { kind: "group", id: 0, span: this.span(), steps } as const;
    const { variables } = this;
    return { locale: "en", flow, stepCount: this.steps, variables, counters: [], texts: new Map(), sheets: new Map() };
  }
}

export function randomModel(seed: number): Survey {
  return new Builder(seed).survey();
}

/** One seed for each order in which the survey's shuffled group can come. */
export function seedsForEveryOrder(survey: Survey): number[] {
  const orders = stepsOf(survey).flatMap((step) =>
    step.kind === "group" && step.order !== undefined ? [step.order] : [],
  );
  const orderOf = (seed: number) =>
    orders
      .map((order) =>
        typeof order !== "number" && "key" in order ? new Draws(seed, order.key).shuffled([...order.parts.keys()]) : [],
      )
      .join();
  return [...new Map(Array.from({ length: 80 }, (_, seed) => [orderOf(seed), seed])).values()];
}
