import { type Entries, type Interview, isBlank, type StepId } from "@canvass/engine";
import { namesIn, questionsOn } from "./questions.ts";

/** A route that is longer than this is taken to go round for ever. */
export const MAX_PAGES = 10_000;

export function isRefused({ page }: Interview): boolean {
  return page !== undefined && page.errors.length > 0;
}

/** The interview after the page, or still on it. A page that only warns is submitted again. */
export function submitPastWarnings(interview: Interview, entries: Entries): Interview {
  const next = interview.submit(entries);
  return isRefused(next) && next.page?.errors.every(({ warning }) => warning) ? next.submit() : next;
}

/** Clears the questions that a jump has brought round again: their last answers would only bring them round once more. */
export function withoutOldAnswers(interview: Interview, wasShown: (step: StepId) => boolean): Interview {
  const { page } = interview;
  if (!page || Object.values(page.entries).every(isBlank)) return interview;
  const names = questionsOn(page).flatMap((question) => (wasShown(question.step) ? namesIn(question) : []));
  return names.length > 0 ? interview.fill(Object.fromEntries(names.map((name) => [name, null]))) : interview;
}
