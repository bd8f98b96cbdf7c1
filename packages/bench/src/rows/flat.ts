import { race, type Comparison } from "../measure.ts";
import { pagesTrial } from "../pages.ts";
import { questionnaire } from "../questionnaire.ts";
import { canvass } from "../sides.ts";

/** Flat is at most twice the time for a hundred times the length. */
const target = 0.5;

export function run(): Comparison[] {
  const [short, long] = [canvass(questionnaire(100)), canvass(questionnaire(10_000))];
  // Both walk all 905 pages, or the early ones would be timed from a warm processor cache and the late ones not.
  const [late, early] = race(pagesTrial(long, 896, 905), (seed) => pagesTrial(long, 5, 905)(seed).slice(0, 10));
  const [large, small] = race(pagesTrial(long, 1, 30), pagesTrial(short, 1, 30));
  return [
    { work: "Next page, around page 900 of 10,000 questions", time: late, against: early, peer: "page 9", target },
    { work: "Next page, 10,000 questions", time: large, against: small, peer: "100 questions", target },
  ];
}
