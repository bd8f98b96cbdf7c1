import fc from "fast-check";
import { expect, it } from "vitest";
import { casesOf } from "../src/index.ts";
import { choice, dataOf, roundTrip } from "./files.ts";

const pets = choice("pets", ["cat", "dog", "fish"], true);
const score = choice("score", ["_1", "_2", "_97"]);
const leaf = (kind: string, name: string, more = {}) => ({ kind, name, label: "", ...more });
const fields = [
  pets,
  score,
  { ...choice("best", ["_1", "_2", "_30"], true), ranked: true },
  leaf("number", "spend"),
  leaf("text", "note"),
  leaf("boolean", "member"),
  leaf("date", "day", { part: "date" }),
  leaf("date", "at", { part: "datetime" }),
  leaf("loop", "person", {
    max: 3,
    fields: [
      leaf("number", "age"),
      leaf("loop", "rated", { iterations: choice("", ["a", "b"]).categories, grid: true, fields: [score, pets] }),
    ],
  }),
];

const some = (model: object, requiredKeys: string[] = []) => fc.record(model, { requiredKeys });
const answers = {
  pets: fc.shuffledSubarray(["cat", "dog", "fish"]),
  score: fc.subarray(["_1", "_2", "_97"], { maxLength: 1 }),
};

function cases(extraCharacters: string[]) {
  const characters = fc.constantFrom(...Array.from("aZ09 ,;|\"'=+-@<&_é語😀"), "_x0041_", ...extraCharacters);
  const record = some({
    ...answers,
    best: fc.shuffledSubarray(["_1", "_2", "_30"]),
    spend: fc.oneof(
      fc.integer({ min: -120, max: 160 }),
      fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((value) => Number(value.toFixed(9)) + 0),
    ),
    // No flat format keeps a blank text apart from Null, and the fixed-width ones drop spaces at the end.
    note: fc.string({ unit: characters, maxLength: 12 }).map((text) => text.trimEnd() || "x"),
    member: fc.boolean(),
    day: fc
      .integer({ min: -40_000, max: 40_000 })
      .map((days) => new Date(days * 86_400_000).toISOString().slice(0, 10)),
    at: fc.nat(2e9).map((seconds) => new Date(seconds * 1000).toISOString().slice(0, 19)),
    person: fc.array(some({ age: fc.nat(99), rated: some({ a: some(answers), b: some(answers) }) }, ["age"]), {
      maxLength: 3,
    }),
  });
  return fc.array(record, { maxLength: 6 });
}

it.each([
  ["jsonl", ["\n", "\t", "\r"], 60],
  ["csv", ["\n", "\t"], 60],
  ["tsv", ["\n", "\t"], 30],
  ["sav", ["\n", "\t", "\r"], 60],
  ["sss", [], 60],
  ["xlsx", ["\n", "\t"], 20],
])("gives back any cases through .%s", async (extension, extraCharacters, numRuns) => {
  const property = fc.asyncProperty(cases(extraCharacters), async (records) => {
    const data = dataOf(records, fields);
    const back = await roundTrip(data, `a.${extension}`, fields);
    expect(back.cases).toEqual([...casesOf(data)]);
    expect(back.warnings).toEqual([]);
  });
  await fc.assert(property, { seed: 11, numRuns });
});
