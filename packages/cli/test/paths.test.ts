import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { canvass, folderWith } from "./folder.ts";

const SURVEY = `1. Tea? [Terminate if Q1A2]
type: radio
1. Yes
2. No

2. [Hide if 1=1] Never.
type: text
`;
const PATH = `canvass path 1
name "Tea drinker"
seed 1

page
  question Q1 radio "Tea?"
    option 1 "Yes"
    option 2 "No"
  answer Q1 1

data Q1 1
status "complete"
`;

describe("simulate", { timeout: 60_000 }, () => {
  it("prints a report with places in the script", async () => {
    const { stdout, status } = await canvass(folderWith({ "survey.spl": SURVEY }), "simulate", ".", "-n", "20");
    expect(status).toBe(0);
    expect(stdout).toMatch(/Q1 +20 +100\.0%/);
    expect(stdout).toMatch(/terminated +\d+ +[\d.]+% +survey\.spl:1:\d+/);
    expect(stdout).toMatch(/Never reached\n +Q2 +survey\.spl:6:1 +nobody can be shown it/);
  });

  it("writes the records that it reports on", async () => {
    const folder = folderWith({ "survey.spl": SURVEY });
    const call = (out: string) => canvass(folder, "simulate", "survey.spl", "-n", "30", "--out", out, "--json");
    const { statuses, shown } = JSON.parse((await call("data.jsonl")).stdout);
    await call("data.csv");
    expect(shown).toEqual({ Q1: 30, Q2: 0 });
    for (const [file, count] of [
      ["data.jsonl", 30],
      ["data.csv", 31],
    ] as const) {
      const lines = readFileSync(join(folder, file), "utf8").trim().split("\n");
      expect(lines).toHaveLength(count);
      expect(lines.filter((line) => line.includes("terminated"))).toHaveLength(statuses.terminated);
    }
  });

  it("takes its options, and refuses a wrong call", async () => {
    const call = (...args: string[]) => canvass(folderWith({ "survey.spl": SURVEY }), "simulate", ".", ...args);
    const report = JSON.parse((await call("-n", "9", "--avoid-terminations", "--random", "--json")).stdout);
    expect(report).toMatchObject({ statuses: { complete: 9 }, unreached: [{ id: "Q2", why: "missed", line: 6 }] });
    for (const args of [[], ["-n", "0"], ["-n", "5", "--out", "data.doc"]])
      expect((await call(...args)).status).toBe(2);
  });
});

describe("test", { timeout: 60_000 }, () => {
  it("passes, fails after an edit, and passes once that is accepted", async () => {
    const folder = folderWith({ "survey.spl": SURVEY, "paths/tea.path": PATH });
    const file = () => readFileSync(join(folder, "paths/tea.path"), "utf8");
    expect(await canvass(folder, "test")).toMatchObject({ status: 0, stdout: expect.stringContaining("1 unchanged") });
    writeFileSync(join(folder, "survey.spl"), SURVEY.replace("Tea?", "Chai?"));
    const changed = await canvass(folder, "test", ".");
    expect(changed.status).toBe(1);
    expect(changed.stdout).toContain("text: the text of `Q1` has changed (survey.spl:1:1)\n    - Tea?\n    + Chai?");
    expect(file()).toBe(PATH);
    expect((await canvass(folder, "test", "--accept")).status).toBe(0);
    expect(file()).toBe(PATH.replace("Tea?", "Chai?"));
    expect((await canvass(folder, "test")).status).toBe(0);
  });

  it("names a random answer in the report, and warns when it is accepted", async () => {
    const folder = folderWith({ "survey.spl": `${SURVEY}\n3. Milk?\ntype: radio\n1. Yes\n`, "paths/tea.path": PATH });
    const { stdout, stderr } = await canvass(folder, "test");
    expect(stdout).toContain("`Q3` had no saved answer, so it was answered at random (survey.spl:9:1)\n    + Q3 = 1\n");
    expect(stderr).not.toContain("warning");
    expect((await canvass(folder, "test", "--accept")).stderr).toContain("now holds answers drawn at random: Q3 = 1\n");
  });

  it("reports a bad file, leaves it alone, and replays the others", async () => {
    const newer = PATH.replace("path 1", "path 2");
    const folder = folderWith({
      "survey.spl": SURVEY,
      "paths/a.path": newer,
      "paths/more/b.path": Buffer.from(`\uFEFF${PATH}`, "utf16le"),
    });
    const { status, stdout, stderr } = await canvass(folder, "test", "--accept");
    expect(status).toBe(1);
    expect(stderr).toMatch(/a\.path:1:1.*newer Canvass/);
    expect(stdout).toContain("2 paths: 1 unreadable, 1 unchanged");
    expect(readFileSync(join(folder, "paths/a.path"), "utf8")).toBe(newer);
  });

  it("says when there are no paths", async () => {
    const result = await canvass(folderWith({ "survey.spl": SURVEY }), "test");
    expect(result).toMatchObject({ status: 0, stdout: "no saved paths in paths\n" });
    expect(result.stderr).toContain("warning: there are no saved paths, so nothing was tested\n");
  });
});
