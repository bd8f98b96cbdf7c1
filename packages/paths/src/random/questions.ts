import { type Page, type Question, type QuestionView, stepsOf, type Survey } from "@canvass/engine";

const questionsBySurvey = new WeakMap<Survey, readonly (Question | undefined)[]>();

/** A survey's questions by step id, for what a page does not tell: validations and paging. */
export function questionsOf(survey: Survey): readonly (Question | undefined)[] {
  const known = questionsBySurvey.get(survey);
  if (known) return known;
  const questions = new Array<Question | undefined>(survey.stepCount).fill(undefined);
  for (const step of stepsOf(survey)) if (step.kind === "question") questions[step.id] = step;
  questionsBySurvey.set(survey, questions);
  return questions;
}

export function questionsOn(page: Page | undefined): QuestionView[] {
  return page?.items.filter((item) => item.kind === "question") ?? [];
}

/** The names of a question's fields that can be entered, and of its other-specify boxes. */
export function namesIn({ fields, rows }: QuestionView): string[] {
  return [
    ...fields.flatMap(({ name, readOnly, others = [] }) =>
      readOnly ? [] : [name, ...others.map((other) => other.name)],
    ),
    ...rows.flatMap(({ other }) => other ?? []),
  ];
}
