import { type Expression, isTrue, type PageError } from "@canvass/engine";
import { complete, type Draft, isFree, meetTotals, type Task } from "./draft.ts";
import { fieldsReadBy, type FreeField, guessFor, type Situation } from "./hints.ts";
import { namesIn, questionsOf, questionsOn } from "./questions.ts";

/** How often a page is tried before it is given up, besides a few tries for each of its first errors. */
const TRIES = 300;
const TRIES_PER_ERROR = 20;
/** A warning may be there for everyone to see, so it is worth only a few tries. */
const TRIES_AT_WARNINGS = 8;
/** After this many tries without getting nearer, the next is kept even if it is worse. */
const PATIENCE = 25;

interface Attempt {
  readonly draft: Draft;
  readonly errors: readonly PageError[];
  /** How many errors are more than warnings. */
  readonly faults: number;
}

function attempt({ interview }: Task, draft: Draft): Attempt {
  const errors = interview.submit(draft).page?.errors ?? [];
  return { draft, errors, faults: errors.filter(({ warning }) => !warning).length };
}

function compare(left: Attempt, right: Attempt): number {
  return left.faults - right.faults || left.errors.length - right.errors.length;
}

function situationOf(task: Task, draft: Draft): Situation {
  const filled = task.interview.fill(draft);
  const free = new Map<string, FreeField>();
  for (const question of questionsOn(filled.page)) {
    const fields = new Map(question.fields.map((field) => [field.name, field]));
    for (const name of namesIn(question)) {
      const field = fields.get(name) ?? { name, type: "text", required: false };
      if (isFree(task, name, question) && draft[name] !== undefined) free.set(name, { question, field });
    }
  }
  return { filled, draft, free, draws: task.draws };
}

/** The conditions of an error's question that fail, and that a free field could change. */
function failingAt(error: PageError, situation: Situation): Expression[] {
  const { filled } = situation;
  const view = questionsOn(filled.page).find(({ name }) => name === error.question);
  const validations = (view && questionsOf(filled.survey)[view.step]?.validations) ?? [];
  return validations
    .filter(({ warn, holds }) => warn === Boolean(error.warning) && !isTrue(filled.evaluate(holds)))
    .map(({ holds }) => holds)
    .filter((holds) => fieldsReadBy(holds, situation).length > 0);
}

/** Takes out the entries of one or all of the suspects, to be drawn again. An optional one is sometimes left blank. */
function without(suspects: readonly FreeField[], { draft, draws }: Situation): Draft {
  const dropped = draws.integer(0, 2) === 0 ? suspects : draws.shuffled(suspects).slice(0, 1);
  const next = { ...draft };
  for (const { field } of dropped) {
    if (!field.required && draws.integer(0, 3) === 0) next[field.name] = null;
    else delete next[field.name];
  }
  return next;
}

/** Another draft that deals with one of the errors; nothing when no entry is ours to change. */
function neighbour(task: Task, { draft, errors, faults }: Attempt): Draft | undefined {
  const { draws } = task;
  const situation = situationOf(task, draft);
  const everyone = [...situation.free.values()];
  const error = draws.pick(errors.filter(({ warning }) => faults === 0 || !warning));
  if (!error || everyone.length === 0) return undefined;
  const condition = draws.pick(failingAt(error, situation));
  if (condition && draws.integer(0, 3) > 0) {
    const guess = guessFor(condition, situation);
    if (Object.keys(guess).length > 0) return complete(task, { ...draft, ...guess });
  }
  const totalled = questionsOn(situation.filled.page).some(
    ({ name, totals }) => name === error.question && totals.length > 0,
  );
  const named = everyone.filter(({ question, field }) =>
    error.field === undefined ? question.name === error.question : field.name === error.field,
  );
  const read = condition ? fieldsReadBy(condition, situation) : [];
  const suspects = [draws.integer(0, 1) === 0 ? read : named, read, named, everyone].find(
    (fields) => fields.length > 0,
  )!;
  const redrawn = complete(task, without(suspects, situation));
  return totalled ? meetTotals(task, redrawn, true) : redrawn;
}

/** Changes a draft until the page accepts it. It gives the nearest that it came if the page never does. */
export function search(task: Task, first: Draft): Draft {
  let current = attempt(task, first);
  let best = current;
  const tries = TRIES + TRIES_PER_ERROR * best.faults;
  let spare = TRIES_AT_WARNINGS;
  for (let tried = 0, stuck = 0; tried < tries && best.errors.length > 0 && (best.faults > 0 || spare-- > 0); tried++) {
    const draft = neighbour(task, current);
    if (!draft) break;
    const next = attempt(task, draft);
    const order = compare(next, current);
    stuck = order < 0 ? 0 : stuck + 1;
    if (order <= 0 || stuck % PATIENCE === 0) current = next;
    if (compare(next, best) < 0) best = next;
  }
  return best.draft;
}
