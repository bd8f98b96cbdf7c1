import {
  type Entries,
  type Interview,
  type Page,
  type PageError,
  resumeInterview,
  type StepId,
  stepsOf,
  type Survey,
} from "@canvass/engine";
import { randomEntries } from "../random/entries.ts";
import { namesIn, questionsOf, questionsOn } from "../random/questions.ts";
import { isRefused, MAX_PAGES, submitPastWarnings, withoutOldAnswers } from "../random/submit.ts";
import { changesBetween } from "./diff.ts";
import { inventions } from "./invented.ts";
import type { PathChange, PathReplay, SavedPath } from "./path.ts";
import { pagesOf, pathOf } from "./record.ts";

/** Tells whether a page comes before the place where the path stopped. */
function goesOnTest(survey: Survey, path: SavedPath): (page: Page, waiting: Entries) => boolean {
  if (path.status !== "partial") return () => true;
  const steps = stepsOf(survey);
  const known = new Set(path.pages.flat().map(({ name }) => name));
  const open = new Set(path.pages.at(-1)?.map(({ name }) => name));
  const submitted = new Set(path.interview.pages.flatMap((entries) => Object.keys(entries)));
  const furthest = steps.findLastIndex((step) => step.kind === "question" && known.has(step.name));
  return (page, waiting) => {
    if (page.key === path.interview.open) return false;
    const questions = questionsOn(page);
    if (questions.flatMap(namesIn).some((name) => submitted.has(name) && name in waiting)) return true;
    const position = steps.findIndex(({ id }) => id === page.items[0]?.step);
    return !questions.some(({ name }) => open.has(name)) && position < furthest;
  };
}

function faultsOn({ page }: Interview): PageError[] {
  return page?.errors.filter(({ warning }) => !warning) ?? [];
}

function namesAtFault(refused: Interview): string[] {
  return faultsOn(refused).flatMap(({ question, field }) =>
    field === undefined
      ? questionsOn(refused.page).flatMap((view) => (view.name === question ? namesIn(view) : []))
      : field,
  );
}

function without(entries: Entries, names: readonly string[]): Entries {
  const dropped = new Set(names);
  return Object.fromEntries(Object.entries(entries).filter(([name]) => !dropped.has(name)));
}

/** Submits a page with the saved answers. Those that it refuses are drawn afresh, and then all of them. */
function pass(
  interview: Interview,
  seed: number,
  saved: Entries,
): { first: Interview; next: Interview; given: Entries } {
  const attempt = (lapsed: readonly string[]): { next: Interview; given: Entries } => {
    const cleared = interview.fill(Object.fromEntries(lapsed.map((name) => [name, null])));
    const entries = randomEntries(cleared, seed, without(saved, lapsed));
    return { next: submitPastWarnings(cleared, entries), given: entries };
  };
  let result = attempt([]);
  const first = result.next;
  if (isRefused(result.next)) result = attempt(namesAtFault(first));
  if (isRefused(result.next)) result = attempt(Object.keys(result.given));
  return { first, ...result };
}

function refusal(refused: Interview, page: number, isStuck: boolean): PathChange {
  const [fault] = faultsOn(refused);
  const view = questionsOn(refused.page).find(({ name }) => name === fault?.question);
  const span = view && questionsOf(refused.survey)[view.step]?.span;
  const subject = `\`${fault?.field ?? fault?.question}\``;
  const message = isStuck ? `no answer to ${subject} is accepted` : `the saved answer to ${subject} is refused`;
  return { kind: "route", message, after: fault?.message, page, span };
}

/** Takes an interview past the pages that the saved answers do not fit, so that the rest of the path is compared too. */
function carryOn(resumed: Interview, path: SavedPath): { interview: Interview; lapses: PathChange[] } {
  const goesOn = goesOnTest(resumed.survey, path);
  const { seed, remembered, pages } = resumed.save();
  const shown = new Set<StepId>(
    resumed.route.flatMap(({ step, page = Infinity }) => (page < pages.length ? step : [])),
  );
  const lapses: PathChange[] = [];
  let interview = resumed;
  let waiting = remembered;
  for (let page = pages.length; interview.page && page < MAX_PAGES && goesOn(interview.page, waiting); page++) {
    const opened = withoutOldAnswers(interview, (step) => shown.has(step));
    const { first, next, given } = pass(opened, seed, waiting);
    if (isRefused(first)) lapses.push(refusal(first, page, isRefused(next)));
    if (isRefused(next)) break;
    lapses.push(...inventions(opened, waiting, given, page));
    for (const { step } of interview.page.items) shown.add(step);
    waiting = without(waiting, Object.keys(given));
    interview = next;
  }
  return { interview, lapses };
}

/** Replays a path on today's survey. A question without a saved answer, or that refuses it, gets a random one, which is reported. */
export function replayPath(survey: Survey, path: SavedPath): PathReplay {
  const { interview, lapses } = carryOn(resumeInterview(survey, path.interview), path);
  const pages = pagesOf(interview);
  const current = pathOf(path.name, interview, pages);
  const changes = [...lapses, ...changesBetween(path, current, interview, pages)];
  const place = ({ page }: PathChange): number => page ?? pages.length;
  return { changes: changes.sort((a, b) => place(a) - place(b)), current };
}
