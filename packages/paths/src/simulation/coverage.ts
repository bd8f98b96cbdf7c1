import {
  type Id,
  type ItemList,
  type ItemView,
  type Question,
  type QuestionView,
  type Span,
  type StepId,
  stepsOf,
  type Survey,
} from "@canvass/engine";
import type { ItemCoverage, QuestionCoverage } from "./report.ts";

interface Mark {
  shown: number;
  /** The last respondent who was counted, so that nobody counts twice. */
  by: number;
}

type Marks = ReadonlyMap<Id, Mark & { readonly id: Id; readonly span: Span }>;

interface QuestionMarks extends Mark {
  readonly question: Question;
  readonly options: Marks;
  readonly rows: Marks;
  readonly columns: Marks;
  /** The options of rows that have their own, by row. */
  readonly own: ReadonlyMap<Id | undefined, Marks>;
}

function marksFor(list: ItemList | undefined): Marks {
  const items = list?.items.filter(({ header }) => !header) ?? [];
  return new Map(items.map(({ id, span }) => [id, { id, span, shown: 0, by: -1 }]));
}

function marksOf(question: Question): QuestionMarks {
  return {
    question,
    shown: 0,
    by: -1,
    options: marksFor(question.options),
    rows: marksFor(question.rows),
    columns: marksFor(question.columns),
    own: new Map(question.fields.flatMap(({ row, options }) => (options ? [[row, marksFor(options)]] : []))),
  };
}

function count(mark: Mark | undefined, respondent: number): void {
  if (!mark || mark.by === respondent) return;
  mark.by = respondent;
  mark.shown++;
}

function countAll(marks: Marks | undefined, items: readonly ItemView[], respondent: number): void {
  for (const { id } of items) count(marks?.get(id), respondent);
}

function listed(marks: Marks): ItemCoverage[] {
  return [...marks.values()].map(({ id, span, shown }) => ({ id, span, shown }));
}

/** How many respondents saw each question, option, row and column. */
export class Coverage {
  readonly #marks = new Map<StepId, QuestionMarks>();

  constructor(survey: Survey) {
    for (const step of stepsOf(survey))
      if (step.kind === "question" && !step.hidden) this.#marks.set(step.id, marksOf(step));
  }

  /** The questions that have a page, in source order. */
  get steps(): StepId[] {
    return [...this.#marks.keys()];
  }

  wasShown(step: StepId): boolean {
    return Boolean(this.#marks.get(step)?.shown);
  }

  add(view: QuestionView, respondent: number): void {
    const marks = this.#marks.get(view.step);
    if (!marks) return;
    count(marks, respondent);
    countAll(marks.options, view.options, respondent);
    countAll(marks.rows, view.rows, respondent);
    countAll(marks.columns, view.columns, respondent);
    if (marks.own.size === 0) return;
    for (const { row, options = [] } of view.fields) countAll(marks.own.get(row), options, respondent);
  }

  report(): QuestionCoverage[] {
    return [...this.#marks.values()].map(({ question: { id, name, span }, shown, options, rows, columns, own }) => ({
      step: id,
      name,
      span,
      shown,
      options: [options, ...own.values()].flatMap(listed),
      rows: listed(rows),
      columns: listed(columns),
    }));
  }
}
