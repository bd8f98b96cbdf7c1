// Runs each `spl` example in the manual, and holds it to the table under it.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Transcript } from "@canvass/paths";
import { describe, expect, it } from "vitest";
import { canvass, folderWith } from "./folder.ts";
import { WALK_PROBES, type Report } from "./probes.ts";

/** How many random respondents stand for "anyone". */
const CROWD = 40;

const read = (page: string) => readFileSync(resolve(import.meta.dirname, "../../../docs", page), "utf8");
const codeIn = (text: string) => Array.from(text.matchAll(/`(.+?)`/g), (match) => match[1]!);
const quotedIn = (text: string) => Array.from(text.matchAll(/“(.*?)”/g), (match) => match[1]!.replaceAll("\\", ""));

function rowsOf(table: string) {
  const body = table.trim().split("\n").slice(2);
  return body
    .map((line) => line.split("|").map((cell) => cell.trim()))
    .map(([, left = "", right = ""]) => [left, right] as const);
}

function examplesOf(page: string) {
  return Array.from(page.matchAll(/^```spl\n([^]*?)^```\n\n((?:\|.*\n)*)/gm), ([, script = "", table = ""]) => ({
    title: script.split("\n", 1)[0]!,
    script,
    rows: rowsOf(table),
  }));
}

/** From "`?age=40`, `Q1 = [1, 2]`", or "anyone". */
function respondentsOf(cell: string) {
  if (cell === "anyone") return Array.from({ length: CROWD }, () => ({}));
  const entries = codeIn(cell).map((entry) => {
    if (entry.startsWith("?")) return ["params", Object.fromEntries(new URLSearchParams(entry))];
    const [name, value = ""] = entry.split(" = ");
    return [name, JSON.parse(value)];
  });
  return [Object.fromEntries(entries)];
}

/** What a result may say: the probe that it reads, and the values that the respondents must give between them. */
const PHRASES: Record<string, [probe: string, values: (rest: string) => unknown[]]> = {
  asked: ["asked", codeIn],
  pages: ["pages", (rest) => [codeIn(rest).join(" | ")]],
  ends: ["status", (rest) => [rest]],
  told: ["errors", quotedIn],
  reads: ["text", quotedIn],
  lists: ["labels", (rest) => [quotedIn(rest).join(" | ")]],
  offers: ["options", codeIn],
  "has rows": ["rows", codeIn],
  "has no value": ["data", () => ["(absent)"]],
  is: ["data", (rest) => codeIn(rest).map((value) => JSON.parse(value))],
};
const CLAIM = new RegExp(`^(?:\`(\\w+)\` )?(${Object.keys(PHRASES).join("|")}) ?(.*)$`);

function expectClaim(claim: string, walks: Transcript[]) {
  const [, subject, phrase = "", rest = ""] = CLAIM.exec(claim) ?? expect.fail(`cannot read: ${claim}`);
  const [probe, values] = PHRASES[phrase]!;
  const found = walks.map((walk) => WALK_PROBES[probe]!(walk, subject!));
  expect(new Set(found), claim).toEqual(new Set(values(rest)));
}

async function check(script: string): Promise<Report> {
  const { stdout } = await canvass(folderWith({ "survey.spl": script }), "check", ".", "--json");
  return JSON.parse(stdout);
}

describe.each(["brackets.md", "spl.md"])("%s", (page) => {
  it.each(examplesOf(read(page)))("$title", async ({ script, rows }) => {
    expect((await check(script)).diagnostics).toEqual([]);
    expect(rows).not.toEqual([]);

    const respondents = rows.map(([answers]) => respondentsOf(answers));
    const folder = folderWith({ "survey.spl": script, "answers.json": JSON.stringify(respondents.flat()) });
    const { stdout, stderr } = await canvass(folder, "run", ".", "--answers", "answers.json", "--json");
    expect(stderr).toBe("");
    const waiting: Transcript[] = JSON.parse(stdout);
    for (const [index, [, result]] of rows.entries()) {
      const walks = waiting.splice(0, respondents[index]!.length);
      for (const claim of result.split("; ")) expectClaim(claim, walks);
    }
  });
});

describe("the states that brackets.md shows", () => {
  const page = read("brackets.md");
  const { script } = examplesOf(page)[0]!;

  it.each(rowsOf(/^\| Bracket +\| State.*\n(?:\|.*\n)+/m.exec(page)![0]))("%s is %s", async (cell, state) => {
    const [bracket] = codeIn(cell);
    const { logic } = await check(script.replace(/^2\. \[.*/m, `2. ${bracket} Which does best?`));
    expect(logic).toMatchObject([{ text: bracket, state }]);
  });
});
