import { resumeInterview, stepsOf, type Survey } from "@canvass/engine";
import fc from "fast-check";
import { expect, it } from "vitest";
import { prove, routeFinder, type Proofs } from "../../src/proofs/index.ts";
import { surveyOf } from "../respondent.ts";
import { bruteForce, type Truth } from "./brute-force.ts";
import { randomModel, seedsForEveryOrder } from "./models.ts";
import { randomScript } from "./surveys.ts";

const SURVEYS = Number(process.env.PROOF_SURVEYS ?? 80);

function expectRoutesAgree(survey: Survey, truth: Truth, script: string) {
  const routeTo = routeFinder(survey);
  for (const step of stepsOf(survey)) {
    if (step.kind !== "question") continue;
    const route = routeTo(step.id);
    expect(route.kind, `${step.name} in\n${script}`).toBe(truth.shown.has(step.name) ? "found" : "nobody");
    if (route.kind !== "found") continue;
    expect(
      resumeInterview(survey, route.interview).page?.items.map((item) => item.step),
      script,
    ).toContain(step.id);
  }
}

function expectFindingsAgree(survey: Survey, { findings, undecided }: Proofs, truth: Truth, script: string) {
  const named = (code: string) =>
    findings.filter((finding) => finding.code === code).map(({ message }) => /`(Q\d)`/.exec(message)?.[1]);
  expect(undecided, script).toEqual([]);
  for (const name of named("dead-question")) expect(truth.shown, script).not.toContain(name);
  for (const { message } of findings) {
    const [, option, question] = /(option \d) of `(Q\d)`/.exec(message) ?? [];
    if (option) expect(truth.shown, script).not.toContain(`${question} ${option}`);
  }
  const asked = stepsOf(survey).flatMap((step) => (step.kind === "question" ? [step] : []));
  const dead = asked.filter(({ name }) => !truth.shown.has(name) && !script.includes(`[Punch ${name}A`));
  if (dead.length > 0)
    expect(
      findings.filter(({ code }) => code !== "empty-pipe"),
      script,
    ).not.toEqual([]);
  expect(named("impassable-page").length > 0, script).toBe(truth.impassable.size > 0);
  for (const name of named("empty-pipe")) expect(truth.emptyPipes, script).toContain(name);
  if (dead.length === 0) expect(new Set(named("empty-pipe")), script).toEqual(truth.emptyPipes);
}

it("agrees with trying every answer, on small random surveys", { timeout: SURVEYS * 1500 }, () => {
  const agrees = fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
    const script = randomScript(seed);
    const survey = surveyOf(script);
    const truth = bruteForce(survey, seedsForEveryOrder(survey));
    expectRoutesAgree(survey, truth, script);
    expectFindingsAgree(survey, prove(survey), truth, script);
  });
  fc.assert(agrees, { seed: 5, numRuns: SURVEYS });
});

it("agrees on shared pages, postponed endings, selections and arrays too", { timeout: SURVEYS * 1500 }, () => {
  const agrees = fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
    const survey = randomModel(seed);
    const truth = bruteForce(survey, seedsForEveryOrder(survey));
    expectRoutesAgree(survey, truth, `model ${seed}`);
    const { findings, undecided } = prove(survey);
    expect(undecided).toEqual([]);
    expect(findings.some(({ code }) => code === "impassable-page")).toBe(truth.impassable.size > 0);
  });
  fc.assert(agrees, { seed: 5, numRuns: SURVEYS });
});
