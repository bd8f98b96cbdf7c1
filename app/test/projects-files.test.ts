import { decodeText } from "@canvass/source";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { unzipProject, zipProject } from "../src/projects/archive.ts";
import { encodeText } from "../src/projects/storage/encode.ts";

function zipOf(files) {
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
}

describe("a zip", () => {
  it("gives back the project that went in", () => {
    const files = new Map<string, string | Uint8Array>([
      ["survey.spl", "1. Café ☕?\n"],
      ["sheets/münchen.csv", ""],
      ["images/a.png", Uint8Array.of(137, 0, 255)],
    ]);
    expect(unzipProject(zipProject(files))).toEqual(files);
  });

  it.each([
    ["a wrapping folder", { "Study/": "", "Study/survey.spl": "a", "Study/sheets/b.csv": "b" }],
    [
      "macOS's extras",
      { "S/survey.spl": "a", "S/sheets/b.csv": "b", "S/.DS_Store": "", "__MACOSX/S/._survey.spl": "" },
    ],
    ["backslashes", { "S\\survey.spl": "a", "S\\sheets\\b.csv": "b" }],
    ["a leading dot", { "./": "", "./survey.spl": "a", "./sheets/b.csv": "b", "./.git/HEAD": "" }],
  ])("is read through %s", (_, files) => {
    expect(Object.fromEntries(unzipProject(zipOf(files)))).toEqual({ "survey.spl": "a", "sheets/b.csv": "b" });
  });

  it("keeps a folder that is part of a project", () => {
    expect([...unzipProject(zipOf({ "sheets/b.csv": "b" })).keys()]).toEqual(["sheets/b.csv"]);
  });

  it.each(["../a.spl", "a/../../b.spl", "/a.spl", "C:\\a.spl", "..\\a.spl"])("is refused if it holds %s", (path) => {
    expect(() => unzipProject(zipOf({ [path]: "a" }))).toThrow("holds a file named");
  });

  it("is refused when it is damaged, empty or past a limit", () => {
    expect(() => unzipProject(zipOf({ "a.spl": "a" }).slice(0, -30))).toThrow("is damaged");
    expect(() => unzipProject(zipOf({}))).toThrow("holds no files");
    const many = Object.fromEntries(Array.from({ length: 2001 }, (_, index) => [`${index}.txt`, ""]));
    expect(() => unzipProject(zipOf(many))).toThrow("more than 2000 files");
    expect(() => unzipProject(zipSync({ "a.csv": new Uint8Array(20_000_001) }))).toThrow("larger than 20 MB");
  });
});

describe("text that is written back", () => {
  it("reads as the same text in the same format", () => {
    const format = fc.record({
      encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"),
      bom: fc.boolean(),
      lineEnding: fc.constantFrom("\n", "\r\n", "\r"),
    });
    const tail = fc.string({ unit: fc.constantFrom("a", " ", "\n", "é", "€", "茶", "🙂") });
    fc.assert(
      fc.property(format, tail, (saved, end) => {
        const text = `1. What did you drink?\n${end}`;
        expect(decodeText(encodeText(text, saved))).toEqual({ text, ...saved });
      }),
      { seed: 3 },
    );
  });

  it("stays Windows-1252 only if that can hold it", () => {
    const format = { encoding: "windows-1252", bom: false, lineEnding: "\r\n" } as const;
    expect(encodeText("é “€”\n", format)).toEqual(Uint8Array.of(0xe9, 0x20, 0x93, 0x80, 0x94, 13, 10));
    expect(encodeText("é 茶\n", format)).toBeUndefined();
  });
});
