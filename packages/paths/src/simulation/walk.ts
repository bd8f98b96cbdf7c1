import type { Entries, Interview, Page, StepId } from "@canvass/engine";
import { randomEntries } from "../random/entries.ts";
import { isRefused, MAX_PAGES, submitPastWarnings, withoutOldAnswers } from "../random/submit.ts";
import type { SimulatedStatus } from "./report.ts";

export interface Visit {
  readonly opened: Interview;
  /** As it stood with its answers in place. */
  readonly page: Page;
}

/** One respondent's way. The last visit of a blocked one is the page that stopped them. */
export interface Walk {
  readonly visits: readonly Visit[];
  readonly last: Interview;
}

/** What decides a respondent's answers, by the number of the page. */
export interface Mind {
  readonly seed: number;
  /** Seeds that take the place of `seed` on some pages. */
  readonly rethought?: ReadonlyMap<number, number>;
  /** Entries that are not left to chance. */
  readonly plan?: readonly Entries[];
}

export function statusOf({ last }: Walk): SimulatedStatus {
  return last.status === "partial" ? "blocked" : last.status;
}

export function shows({ visits }: Walk, step: StepId): boolean {
  return visits.some(({ page }) => page.items.some((item) => item.step === step));
}

/** Answers from the open page to the end. `before` holds the visits that led to it. */
export function walkOn(first: Interview, { seed, rethought, plan }: Mind, before: readonly Visit[] = []): Walk {
  const visits = [...before];
  const wasShown = (step: StepId): boolean => shows({ visits, last: first }, step);
  let last = first;
  while (last.page && !isRefused(last) && visits.length < MAX_PAGES) {
    const interview = withoutOldAnswers(last, wasShown);
    const entries = randomEntries(interview, rethought?.get(visits.length) ?? seed, plan?.[visits.length]);
    const page = (last.page.live ? interview.fill(entries).page : undefined) ?? last.page;
    visits.push({ opened: last, page });
    last = submitPastWarnings(interview, entries);
  }
  return { visits, last };
}
