import { expect, it } from "vitest";
import { canvass, folderWith } from "./folder.ts";

const GOOD = "1. Tea?\ntype: radio\n1. Yes\n2. No\n\n2. [Show if Q1A1] Why?\ntype: text\nshowif: $Q1 == 1\n";
const BAD = "1. Tea?\ntype: text\n\n2. [Show if Q9A1] Why?\ntype: text\n";

it("shows each error with its place, its line and a hint", async () => {
  const { status, stdout } = await canvass(folderWith({ "bad.spl": BAD }), "check", "bad.spl");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^bad\.spl:4:13: error: .*Q9.*\n {2}4 \| 2\. \[Show if Q9A1\] Why\?\n.*\^\n {2}hint: \S/);
  expect(stdout).toContain("Found 1 error and no warnings.");
});

it("lists brackets under `logic` and SPL under `expressions`", async () => {
  const { status, stdout } = await canvass(folderWith({ "survey.spl": GOOD }), "check", ".", "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    diagnostics: [],
    logic: [{ text: "[Show if Q1A1]", state: "valid", line: 6, column: 4 }],
    expressions: [{ text: "$Q1 == 1", state: "valid", line: 8, column: 9 }],
  });
});

it("names the file when there are several, and goes on past one that it cannot read", async () => {
  const folder = folderWith({ "good.spl": GOOD, "bad.spl": BAD });
  const { status, stdout } = await canvass(folder, "check", "gone.spl", "good.spl", "bad.spl", "--json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    diagnostics: [
      { file: "gone.spl", code: "unreadable-file" },
      { file: "bad.spl", severity: "error", line: 4, column: 13 },
    ],
    logic: [
      { file: "good.spl", state: "valid" },
      { file: "bad.spl", state: "invalid" },
    ],
  });
});

it("finds sheets beside the script, and is troubled only by those that it uses", async () => {
  const folder = folderWith({
    "study/survey.spl": "1. Which?\ntype: radio\noptsfrom: project.teas\n",
    "study/sheets/Teas.csv": "id;text\n1;Assam\n",
    "study/sheets/unused.csv": "no header",
  });
  expect(await canvass(folder, "check", "study/survey.spl")).toMatchObject({ status: 0, stderr: "" });
});
