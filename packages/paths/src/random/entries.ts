import { Draws, type Entries, type Interview, type Page, type Survey } from "@canvass/engine";
import { complete, type Fixed, meetTotals } from "./draft.ts";
import { questionsOf } from "./questions.ts";
import { search } from "./search.ts";

/** Added to a seed, so that a respondent's answers owe nothing to the shuffles that the same seed gives. */
const ANSWERS_STREAM = 0x5eed * 2 ** 32;

function nothingFixed(): undefined {
  return undefined;
}

function hasValidations({ items }: Page, survey: Survey): boolean {
  const questions = questionsOf(survey);
  for (const { step } of items) if (questions[step]?.validations.length) return true;
  return false;
}

export function answerPage(interview: Interview, seed: number, fixed: Fixed): Entries {
  const { page } = interview;
  if (!page) return {};
  const task = { interview, page, seed, draws: new Draws(seed + ANSWERS_STREAM, page.key), fixed };
  const draft = complete(task, {});
  if (!page.live) return hasValidations(page, interview.survey) ? search(task, draft) : draft;
  return search(task, meetTotals(task, draft, false));
}

/**
 * Valid answers for what is still blank on the open page, ready to submit. The same seed gives other
 * answers on each page. Those of `fixed` that belong on the page come back as they are, and `null` there
 * keeps a field blank. Where no answers are found that the page accepts, it gives the nearest.
 */
export function randomEntries(interview: Interview, seed: number, fixed?: Entries): Entries {
  return answerPage(interview, seed, fixed ? (name) => fixed[name] : nothingFixed);
}
