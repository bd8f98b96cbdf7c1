import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { canvass, folderWith } from "./folder.ts";

const textOf = (folder: string, name: string) => readFileSync(join(folder, name), "utf8");
const casesIn = (folder: string, name: string) =>
  textOf(folder, name)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("canvass convert", () => {
  it("passes cases from each format to the next", async () => {
    const folder = folderWith({ "a.csv": "id,seen,note\n1,1;3,Zoë\n2,;,\n" });
    const chain = ["a.csv", "b.sav", "c.xlsx", "d.sss", "e.tsv", "f.jsonl"];
    for (const [at, output] of chain.slice(1).entries()) {
      expect(await canvass(folder, "convert", chain[at], output)).toMatchObject({ status: 0, stdout: "" });
    }
    expect(casesIn(folder, "f.jsonl")).toEqual([
      { id: 1, seen: ["_1", "_3"], note: "Zoë" },
      { id: 2, seen: [] },
    ]);
  });

  it("takes a Triple-S file as the metadata of records with another name", async () => {
    const sss =
      '<sss><survey><record><variable type="quantity"><name>n</name><position start="2"/></variable></record></survey></sss>';
    const folder = folderWith({ "layout.sss": sss, "wave2.dat": "47\n" });
    await canvass(folder, "convert", "wave2.dat", "out.jsonl", "--metadata", "layout.sss");
    expect(casesIn(folder, "out.jsonl")).toEqual([{ n: 7 }]);
  });

  it.each([
    ["in.csv", "a,b\n1,2\n3", "`in.csv` has 1 cell in line 3"],
    ["in.jsonl", JSON.stringify({ text: "x".repeat(40_000) }), "`out.sav` cannot hold a text"],
  ])("leaves the folder as it was when %s fails", async (name, content, message) => {
    const folder = folderWith({ [name]: content, "out.sav": "earlier" });
    expect(await canvass(folder, "convert", name, "out.sav")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect([readdirSync(folder).sort(), textOf(folder, "out.sav")]).toEqual([[name, "out.sav"], "earlier"]);
  });

  it("removes what it had begun to write", async () => {
    const wide = Array.from({ length: 400 }, () => ({ b: Array.from({ length: 300 }, () => ({ c: 1 })) }));
    const folder = folderWith({ "in.jsonl": JSON.stringify({ a: wide }) });
    expect((await canvass(folder, "convert", "in.jsonl", "out.csv")).stderr).toContain("limit of 100,000 columns");
    expect(readdirSync(folder)).toEqual(["in.jsonl"]);
  });

  it("never writes over an input, under any name", async () => {
    const folder = folderWith({ "in.csv": "a\n1\n" });
    symlinkSync("in.csv", join(folder, "link.csv"));
    await canvass(folder, "convert", "in.csv", "pair.sss");
    for (const [input, output] of [
      ["in.csv", "./in.csv"],
      ["in.csv", "link.csv"],
      ["pair.asc", "pair.sss"],
    ]) {
      expect(await canvass(folder, "convert", input, output)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("would replace the input"),
      });
    }
  });

  it.each([
    [["in.csv"], 2, "OUT is missing"],
    [["in.csv", "out.doc"], 2, "end its name in one of .csv"],
    [["in.csv", "nowhere/out.csv"], 1, "in a folder that does not exist"],
    [["gone.csv", "out.csv"], 1, "`gone.csv` does not exist"],
    [["in.csv", "out.csv", "--metadata", "bad.mdd"], 1, "`bad.mdd` is not well-formed XML in line 1"],
  ])("explains %j", async (args, status, message) => {
    const folder = folderWith({ "in.csv": "a\n1\n", "bad.mdd": "<xml>" });
    expect(await canvass(folder, "convert", ...args)).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  });
});
