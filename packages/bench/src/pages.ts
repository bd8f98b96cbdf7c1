import { timed, type Trial } from "./measure.ts";
import { answerPage, type Respondent, type Side } from "./sides.ts";

/** Answers up to page `last`, and gives the time of each page from `first` on. Pages count from 1. */
export function timePages(respondent: Respondent, seed: number, first: number, last: number): number[] {
  const times: number[] = [];
  for (let page = 1; page <= last; page++) {
    const time = timed(() => {
      if (!answerPage(respondent, seed, page)) throw new Error(`the interview ended before page ${page}`);
    });
    if (page >= first) times.push(time);
  }
  return times;
}

/** Times those pages for one new respondent after another. */
export function pagesTrial(start: ReturnType<Side>, first: number, last: number): Trial {
  return (seed) => timePages(start(seed), seed, first, last);
}
