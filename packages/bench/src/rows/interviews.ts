import { expectAgreement, race, timed, type Comparison } from "../measure.ts";
import { questionnaire } from "../questionnaire.ts";
import { canvass, interview, surveyCore } from "../sides.ts";

export function run(): Comparison[] {
  const source = questionnaire(100);
  const [ours, theirs] = [canvass(source), surveyCore(source)];
  for (const seed of [1, 2, 3]) expectAgreement("the records", interview(ours, seed), interview(theirs, seed));
  const [time, against] = race(
    (seed) => [timed(() => interview(ours, seed))],
    (seed) => [timed(() => interview(theirs, seed))],
  );
  return [{ work: "A whole random interview, 100 questions", time, against, peer: "survey-core", target: 5000 }];
}
