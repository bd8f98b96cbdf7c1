import { expectAgreement, race, type Comparison } from "../measure.ts";
import { pagesTrial, timePages } from "../pages.ts";
import { questionnaire } from "../questionnaire.ts";
import { canvass, surveyCore, type Side } from "../sides.ts";

/** Enough to meet every kind of question twice, and as many as the peer has time for. */
const PAGES = 20;

export function run(): Comparison[] {
  const source = questionnaire(1000);
  const [ours, theirs] = [canvass(source), surveyCore(source)];
  const outcome = (start: ReturnType<Side>): unknown => {
    const respondent = start(1);
    timePages(respondent, 1, 1, PAGES);
    return { record: respondent.record(), page: respondent.look() };
  };
  expectAgreement("the records", outcome(ours), outcome(theirs));
  const [time, against] = race(pagesTrial(ours, 1, PAGES), pagesTrial(theirs, 1, PAGES));
  return [
    { work: "Answer and go to the next page, 1,000 questions", time, against, peer: "survey-core", target: 1000 },
  ];
}
