import { expect, it } from "vitest";
import { expectAgreement } from "../src/measure.ts";
import { questionnaire } from "../src/questionnaire.ts";
import { canvass, interview, surveyCore } from "../src/sides.ts";

it("has the stated shares of conditions and masks", () => {
  const { spl } = questionnaire(1000);
  expect(spl.match(/Show if/g)).toHaveLength(600);
  expect(spl.match(/Rev-Mask/g)).toHaveLength(100);
});

it("takes the same routes to the same records on both engines", () => {
  const source = questionnaire(30);
  const [ours, theirs] = [canvass(source), surveyCore(source)];
  const records = [1, 2, 3, 4, 5].map((seed) => interview(ours, seed) as object);
  expect(records).toEqual([1, 2, 3, 4, 5].map((seed) => interview(theirs, seed)));
  expect(new Set(records.map((record) => Object.keys(record).length)).size).toBeGreaterThan(1);
});

it("stops when the answers differ, or there are none", () => {
  expect(() => expectAgreement("the records", { Q1: 1 }, { Q1: 2 })).toThrow("the records differ");
  expect(() => expectAgreement("the records", {}, {})).toThrow("the records differ");
});
