import { readFileSync } from "node:fs";
import { join } from "node:path";
import { caseAt, createBuilder, describeSurvey, flatFields, named } from "@canvass/data";
import { compile } from "@canvass/language";
import { describe, expect, it } from "vitest";
import { canvass, folderWith } from "./folder.ts";

const script = `
set list: SHOPS
11. Aldous
12. Brill

1. Which do you <b>drink</b>?
type: checkbox
required: n
1. Café au lait
2. Tea
97. Something else {autoother: y}

2. How often do you drink $Q1_text?
type: radio
required: n
1. Daily {{FACTOR: 7}}
2. Weekly

3. Rate each.
type: radio table
1. Good
2. Poor
rows:
1. Taste
2. Price

4. Put them in order.
type: rank
optsfrom: SHOPS

start group: VISITS
loopfor: SHOPS

5. How many visits to %%TEXT%%?
type: integer

end group
`;

describe("a questionnaire as metadata", () => {
  const { survey, diagnostics } = compile(script);
  const { fields, caseOf } = describeSurvey(survey);
  const nested = {
    status: ["complete"],
    Q1: ["_1", "_97"],
    Q1O97: "kefir",
    Q2: [],
    Q3: { _1: { Answer: ["_2"] } },
    Q4: ["_12", "_11"],
    VISITS: { _12: { Q5: 3 } },
  };

  it("has labels, its tables as grids and its loops as levels", () => {
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(flatFields(fields).map(({ name, label }) => `${name}: ${label}`)).toEqual([
      "status: Status",
      "Q1: Which do you drink?",
      "Q1O97: Which do you drink? - Something else",
      "Q2: How often do you drink …?",
      "Q3R1: Rate each. - Taste",
      "Q3R2: Rate each. - Price",
      "Q4: Put them in order.",
      "Q5_11: How many visits to …? - Aldous",
      "Q5_12: How many visits to …? - Brill",
    ]);
    expect(named(fields, "Q2").categories.map(({ factor }) => factor)).toEqual([7, 2]);
    expect(named(fields, "Q3")).toMatchObject({ kind: "loop", grid: true });
  });

  it("makes a case of a record, with a blank choice empty and a blank number Null", () => {
    const builder = createBuilder(fields);
    builder.add(
      caseOf({ Q1: [1, 97], Q1O97: "kefir", Q2: null, Q3R1: 2, Q4: [12, 11], Q5_11: null, Q5_12: 3 }, "complete"),
    );
    expect(caseAt(builder.finish().data, 0)).toEqual(nested);
  });

  it("reads flat names, and writes them", async () => {
    const csv = "id,status,Q1,Q1O97,Q2,Q3R1,Q3R2,Q4,Q5_11,Q5_12\n7,complete,1;97,kefir,;,2,,12;11,,3\n";
    const jsonl = '{"id":7,"status":"complete","Q1":[1,97],"Q1O97":"kefir","Q2":[],"q3r1":2,"Q4":[12,11],"Q5_12":3}';
    const folder = folderWith({ "survey.spl": script, "a.csv": csv, "b.jsonl": jsonl });
    const convert = async (input: string, output: string) => {
      expect(await canvass(folder, "convert", input, output, "--metadata", "survey.spl")).toMatchObject({
        stderr: `Wrote 1 case to ${output}.\n`,
      });
      return readFileSync(join(folder, output), "utf8");
    };
    await convert("a.csv", "c.sav");
    for (const input of ["a.csv", "b.jsonl", "c.sav"])
      expect(JSON.parse(await convert(input, "out.jsonl"))).toEqual({ id: 7, ...nested });
    expect(await convert("a.csv", "out.csv")).toBe(csv);
  });

  it("warns when it describes none of the data", async () => {
    const folder = folderWith({ "survey.spl": script, "a.csv": "x\n1\n" });
    expect((await canvass(folder, "convert", "a.csv", "b.csv", "--metadata", "survey.spl")).stderr).toContain(
      "unrelated-metadata",
    );
  });
});
