import fc from "fast-check";
import { expect, it } from "vitest";
import { formatDiagnostic, lineIndex } from "../src/index.ts";

function format(text: string, culprit: string) {
  const from = text.indexOf(culprit);
  const span = { from, to: from + culprit.length };
  const diagnostic = { severity: "error", code: "slip", span, message: "wrong", hint: "mend it" } as const;
  return formatDiagnostic("survey.spl", lineIndex(text), diagnostic).split("\n");
}

it("locates every offset as counting would", () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom("a", "\n") }), fc.nat(12), (text, offset) => {
    const before = text.slice(0, offset).split("\n");
    const index = lineIndex(text);
    expect(index.locate(offset)).toEqual({ line: before.length, column: before.at(-1)!.length + 1 });
    expect(index.lineText(before.length)).toBe(text.split("\n")[before.length - 1]);
  });
  fc.assert(property, { seed: 1 });
});

it("shows the place, the line, an underline and the hint", () => {
  expect(format("1. Age?\ntype: integr\n", "integr")).toEqual([
    "survey.spl:2:7: error: wrong [slip]",
    "  2 | type: integr",
    "    |       ^^^^^^",
    "  hint: mend it",
    "",
  ]);
});

it("underlines only the first line of a span", () => {
  expect(format("one two\nthree", "two\nthree")[2]).toBe("    |     ^^^");
});

it("cuts a long line down to the fault", () => {
  const [, line, underline] = format(`${"a".repeat(5000)}HERE${"b".repeat(5000)}`, "HERE");
  expect(line!.length).toBeLessThan(200);
  expect(underline!.indexOf("^^^^")).toBe(line!.indexOf("HERE"));
});

it("keeps a script's control characters away from the terminal", () => {
  expect(format("\x1B[2J\tbad", "bad")[1]).toBe("  1 |  [2J bad");
});
