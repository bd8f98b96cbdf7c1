import {
  plainText,
  startInterview,
  type Entry,
  type FieldView,
  type Interview,
  type QuestionView,
  type Survey,
} from "@canvass/engine";

/** All that happens to anybody, found by trying every answer in the real engine. */
export interface Truth {
  /** `Q2` for a question, and `Q2 option 1` for one of its options. */
  readonly shown: Set<string>;
  readonly impassable: Set<string>;
  /** The questions in which a pipe comes out as `()`. */
  readonly emptyPipes: Set<string>;
}

function orderings<T>(items: readonly T[]): T[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((item, index) => orderings(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

function entriesFor(field: FieldView, question: QuestionView): Entry[] {
  const ids = question.options.map(({ id }) => id);
  const { min = 0, max = 0 } = field.range ?? {};
  const blank = field.required ? [] : [null];
  if (field.type === "integer")
    return [...blank, ...Array.from({ length: max - min + 1 }, (_, offset) => min + offset)];
  if (field.type === "rank") return [...blank, ...orderings(ids)];
  if (field.type !== "checkbox") return [...blank, ...ids];
  const subsets = Array.from({ length: 2 ** ids.length - 1 }, (_, bits) =>
    ids.filter((_, place) => ((bits + 1) >> place) & 1),
  );
  const excludes = (subset: typeof ids) =>
    question.options.some(({ id, exclusive }) => exclusive && subset.includes(id));
  return [...blank, ...subsets.filter((subset) => subset.length === 1 || !excludes(subset))];
}

/** Every way to fill the page, from the top down, since an answer may change what is below it. */
function* fillings(interview: Interview, done: readonly string[] = []): Generator<Interview> {
  for (const item of interview.page!.items) {
    const field = item.kind === "question" ? item.fields.find(({ name }) => !done.includes(name)) : undefined;
    if (!field || item.kind !== "question") continue;
    for (const entry of entriesFor(field, item))
      yield* fillings(interview.fill({ [field.name]: entry }), [...done, field.name]);
    return;
  }
  yield interview;
}

function explore(interview: Interview, truth: Truth): void {
  if (!interview.page) return;
  let passable = false;
  for (const filled of fillings(interview)) {
    for (const item of filled.page!.items) {
      if (item.kind !== "question") continue;
      truth.shown.add(item.name);
      for (const { id } of item.options) truth.shown.add(`${item.name} option ${id}`);
      if (plainText(item.text).includes("()")) truth.emptyPipes.add(item.name);
    }
    const next = filled.submit();
    if (next.page?.errors.length) continue;
    passable = true;
    explore(next, truth);
  }
  if (!passable) truth.impassable.add(interview.page.key);
}

export function bruteForce(survey: Survey, seeds: readonly number[]): Truth {
  const truth = { shown: new Set<string>(), impassable: new Set<string>(), emptyPipes: new Set<string>() };
  for (const seed of seeds) explore(startInterview(survey, { seed }), truth);
  return truth;
}
