import { expectAgreement, race, timed, type Comparison } from "../measure.ts";
import { questionnaire } from "../questionnaire.ts";
import { canvass, surveyCore, type Side } from "../sides.ts";

export function run(): Comparison[] {
  const source = questionnaire(1000);
  const firstPage = (side: Side): unknown => side(source)(1).look();
  expectAgreement("the first pages", firstPage(canvass), firstPage(surveyCore));
  const [time, against] = race(
    () => [timed(() => firstPage(canvass))],
    () => [timed(() => firstPage(surveyCore))],
  );
  return [{ work: "Compile 1,000 questions and show the first page", time, against, peer: "survey-core", target: 5 }];
}
