import { expect, it } from "vitest";
import { canvass, folderWith } from "./folder.ts";

const SURVEY = `1. Which do you drink?
type: checkbox
1. Coffee
2. Tea
97. Other {autoother: y}

AGE. How old are you?
type: integer
range: 18-99
`;

function run(answers: string, ...flags: string[]) {
  const folder = folderWith({ "survey.spl": SURVEY, "answers.json": answers });
  return canvass(folder, "run", "survey.spl", "--answers", "answers.json", ...flags);
}

it("prints a transcript for people to read", async () => {
  const { status, stdout, stderr } = await run(
    '[{"Q1": [2, 97], "Q1O97": "kefir", "QAGE": 40}, {"Q1": [1], "QAGE": 7}]',
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain(`Respondent 1: complete
  Page 1
    Q1  Which do you drink?
      [ ] 1. Coffee
      [x] 2. Tea
      [x] 97. Other
  Page 2
    QAGE  How old are you?
  Data
    Q1 = [2,97]
    Q1O97 = "kefir"
    QAGE = 40
`);
  expect(stdout).toMatch(/Respondent 2: blocked[^]*! QAGE: .*18/);
});

it("gives each respondent the next seed", async () => {
  const walks = async (answers: string, seed: string) =>
    JSON.parse((await run(answers, "--json", "--seed", seed)).stdout);
  const [first, second] = await walks("[{}, {}]", "7");
  expect(await walks("[{}]", "8")).toEqual([second]);
  expect(first).not.toEqual(second);
});

it("warns once about an entry that names no variable, and still runs", async () => {
  const { status, stdout, stderr } = await run('[\n  {"QAGG": 40},\n  {"QAGG": 41}\n]', "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toHaveLength(2);
  expect(stderr.match(/answers\.json:.*/g)).toEqual([expect.stringMatching(/^answers\.json:2:4: warning: .*`QAGG`/)]);
  expect(stderr).toContain("did you mean `QAGE`?");
});

it("lets comments and trailing commas pass", async () => {
  const { stdout } = await run('// the oldest\n[{"QAGE": 99,},]', "--json");
  expect(JSON.parse(stdout)).toMatchObject([{ data: { QAGE: 99 } }]);
});

it.each([
  ["", "1:1", /empty/],
  ['[{"Q1": [1]\n  "QAGE": 40}]', "2:3", /comma/],
  ["[{“QAGE”: 40}]", "1:3", /straight/],
  ['[{"QAGE": 40, "QAGE": 41}]', "1:15", /twice/],
  ['[{},\n {"QAGE": {"years": 40}}]', "2:11", /QAGE/],
  ["[{}, 7]", "1:6", /object/],
  ["[".repeat(50_000), "1:33", /nested/],
])("places the fault in a bad answers file (%#)", async (answers, place, cause) => {
  const { status, stdout, stderr } = await run(answers);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain(`answers.json:${place}: error: `);
  expect(stderr).toContain("hint: ");
  expect(stderr).toMatch(cause);
});
