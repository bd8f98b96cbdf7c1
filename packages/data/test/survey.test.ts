import { expect, it } from "vitest";
import { caseAt, describeSurvey, flatFields } from "../src/index.ts";
import { dataOf, roundTrip } from "./files.ts";

/** Two loops, one inside the other, around a table with columns; and a variable of no fixed type. */
function nestedSurvey() {
  const item = (id: number | string) => ({ id, text: [`Item ${id}`], conditions: [] });
  const variables = [
    { name: "score", kind: "free" },
    { name: "scratch", kind: "free", internal: true },
  ];
  const table = (name: string) => ({
    kind: "question",
    id: variables.length,
    name,
    text: ["Rate ", { kind: "markup", tag: "b", attributes: {}, children: ["it"] }],
    rows: { items: [item(1)] },
    columns: { items: [item(1), item(2)] },
    fields: [1, 2].map((column) => {
      const slot = variables.push({ name: `${name}R1C${column}`, kind: "single", options: [item(1), item(2)] }) - 1;
      return { slot, row: 1, column, control: { type: "radio" } };
    }),
  });
  const loop = (
    name: string | undefined,
    from: number,
    ids: (number | string)[],
    body: (id: number | string) => object,
  ) => ({
    kind: "group",
    name,
    span: { from },
    steps: ids.map((id) => ({ kind: "group", round: item(id), steps: [body(id)] })),
  });
  const shops = loop("shops", 1, [11, 12], (shop) =>
    loop(undefined, 2, ["am", "pm"], (time) => table(`Q5_${shop}_${time}`.toUpperCase())),
  );
  return { variables, flow: { kind: "group", steps: [shops] } };
}

const { fields, caseOf } = describeSurvey(nestedSurvey());
const record = { Q5_12_PMR1C2: 2, Q5_12_PMR1C1: null, score: 7 };
const expected = {
  status: ["partial"],
  shops: { _12: { Loop2: { pm: { Q5: { _1: { Columns: { _1: { Answer: [] }, _2: { Answer: ["_2"] } } } } } } } },
  score: 7,
};

it("folds unrolled questions back into nested loops and grids", () => {
  const flat = flatFields(fields);
  expect(flat).toHaveLength(10);
  expect(flat[2]).toMatchObject({ name: "Q5_11_AMR1C2", label: "Rate it - Item 11 - Item am - Item 1 - Item 2" });
  expect(caseAt(dataOf([caseOf(record, "partial")], fields), 0)).toEqual(expected);
});

it.each(["csv", "sav", "sss", "xlsx"])("brings them back from .%s", async (extension) => {
  const data = dataOf([caseOf(record, "partial")], fields);
  expect(await roundTrip(data, `a.${extension}`, fields)).toMatchObject({ cases: [expected], warnings: [] });
});
