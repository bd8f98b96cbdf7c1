// The example projects that the IDE offers.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import type { Transcript } from "@canvass/paths";
import { describe, expect, it } from "vitest";
import { canvass, folderWith } from "./folder.ts";

const EXAMPLES = resolve(import.meta.dirname, "../../../public/examples");
const read = (...path: string[]) => readFileSync(join(EXAMPLES, ...path), "utf8");
const examples: { folder: string; files: string[] }[] = JSON.parse(read("index.json")).examples;

/** Each problem's code, with the line that it stands on. */
async function problemsOf(folder: string) {
  const { stdout } = await canvass(EXAMPLES, "check", folder, "--json");
  const lines = read(folder, "survey.spl").split("\n");
  const diagnostics: { code: string; line: number }[] = JSON.parse(stdout).diagnostics;
  return diagnostics.map(({ code, line }) => [code, lines[line - 1]]);
}

async function randomWalks(folder: string, count: number): Promise<Transcript[]> {
  const cwd = folderWith({ "answers.json": JSON.stringify(Array.from({ length: count }, () => ({}))) });
  const result = await canvass(cwd, "run", join(EXAMPLES, folder), "--answers", "answers.json", "--json");
  expect(result.stderr).toBe("");
  return JSON.parse(result.stdout);
}

it("the index lists every file of every example", () => {
  const onDisk = readdirSync(EXAMPLES, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(EXAMPLES, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
  const listed = examples.flatMap(({ folder, files }) => files.map((file) => `${folder}/${file}`));
  expect(new Set(onDisk)).toEqual(new Set(["index.json", ...listed]));
});

describe.each(examples.map(({ folder }) => folder).filter((folder) => folder !== "slips"))("%s", (folder) => {
  it("has no errors, warnings or findings", async () => {
    expect(await problemsOf(folder)).toEqual([]);
  });

  it("is completed by random respondents, blocks none, and shows none any logic", async () => {
    const walks = await randomWalks(folder, 150);
    const statuses = walks.map(({ status }) => status);
    expect(statuses).not.toContain("blocked");
    expect(statuses.filter((status) => status === "complete").length).toBeGreaterThan(15);
    const items = walks.flatMap(({ pages }) => pages.flatMap((page) => page.items));
    const texts = items.flatMap((item) => [item, ...item.options, ...item.rows].map(({ text }) => text));
    expect(texts.filter((text) => /[[\]{}\\]|%%|__|\$Q/.test(text))).toEqual([]);
  });
});

it("slips has the five planted slips and no others", async () => {
  expect(await problemsOf("slips")).toEqual([
    ["unreachable-quota", expect.stringContaining("1. Students")],
    ["impassable-page", "minchecked: 2"],
    ["near-command", expect.stringContaining("[Shwo if Q3A2]")],
    ["dead-question", expect.stringContaining("[Show if Q2A3]")],
    ["empty-pipe", expect.stringContaining("[Q5R]")],
  ]);
  expect(read("slips", "survey.spl")).toContain("five slips");
});
