import { startInterview, type Id } from "@canvass/engine";
import { compile } from "@canvass/language";
import { Model, type QuestionRadiogroupModel } from "survey-core";
import { draw, type Questionnaire } from "./questionnaire.ts";

/** A respondent on either engine. Those with the same number answer alike. */
export interface Respondent {
  /** The open page's question and what it offers; undefined at the end. */
  look(): { readonly name: string; readonly offered: readonly Id[] } | undefined;
  submit(name: string, answer: Id): void;
  record(): unknown;
}

/** Reads a questionnaire from its text, and gives a way to start any number of respondents on it, one at a time. */
export type Side = (questionnaire: Questionnaire) => (seed: number) => Respondent;

export const canvass: Side = ({ spl }) => {
  const { survey, diagnostics } = compile(spl);
  if (diagnostics[0]) throw new Error(`the benchmark's questionnaire is faulty: ${diagnostics[0].message}`);
  return (seed) => {
    let interview = startInterview(survey, { seed });
    return {
      look() {
        const item = interview.page?.items[0];
        return item?.kind === "question" ? { name: item.name, offered: item.options.map(({ id }) => id) } : undefined;
      },
      submit(name, answer) {
        const entries: Record<string, Id> = {};
        entries[name] = answer;
        interview = interview.submit(entries);
      },
      record: () => interview.record,
    };
  };
};

export const surveyCore: Side = ({ json }) => {
  const model = new Model(JSON.parse(json));
  let used = false;
  return () => {
    // Clearing a model is quicker than building another.
    if (used) model.clear();
    used = true;
    return {
      look() {
        if (model.state !== "running") return undefined;
        const { questions } = model.currentPage as { questions: [QuestionRadiogroupModel] };
        return { name: questions[0].name, offered: questions[0].visibleChoices.map(({ value }) => value as Id) };
      },
      submit(name, answer) {
        model.setValue(name, answer);
        if (model.isLastPage) model.tryComplete();
        else model.nextPage();
      },
      record: (): unknown => model.data,
    };
  };
};

/** Reads the open page, picks one of its options, and goes on. False once the interview has ended. */
export function answerPage(respondent: Respondent, seed: number, page: number): boolean {
  const question = respondent.look();
  const answer = question?.offered[draw(seed, page, question.offered.length)];
  if (!question || answer === undefined) return false;
  respondent.submit(question.name, answer);
  return true;
}

/** A whole interview's record. */
export function interview(start: ReturnType<Side>, seed: number): unknown {
  const respondent = start(seed);
  for (let page = 0; answerPage(respondent, seed, page); page++);
  return respondent.record();
}
