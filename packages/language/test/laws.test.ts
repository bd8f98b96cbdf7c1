import { readFileSync } from "node:fs";
import { startInterview } from "@canvass/engine";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile } from "../src/index.ts";
import { shapeOf } from "./tree.ts";

const CASES = ["core", "brackets", "spl"].map((suite) =>
  readFileSync(new URL(`../../cli/test/cases/${suite}.cases`, import.meta.url), "utf8"),
);

/** Every script of these cases, with what its suite puts in front of it. */
const SCRIPTS = CASES.flatMap((suite) => {
  const bodyOf = (header: string) => suite.split(`--- ${header}\n`)[1].split(/^(?:---|===) /m)[0];
  return [...suite.matchAll(/^--- survey\.spl(?: \+ (\w+))?\n([^]*?)^--- /gm)].map(
    ([, prelude, body]) => (prelude ? bodyOf(prelude) : "") + body,
  );
});

const SCRAPS = [
  ..."[]{}()\"'$%\\:;,.-*#@<>=|/_\n ".split(""),
  "\n\n",
  "[*",
  "*]",
  "{{",
  "<<END\n",
  "\nEND\n",
  "%%ID%%",
  "[id]",
  "Q1",
  "A1",
  " if ",
  "\ntype: ",
  "\nrows:\n",
  "\nend group\n",
  "\u00a0",
  "“",
];

const edit = fc.record({
  at: fc.nat(),
  removed: fc.nat(12),
  inserted: fc.oneof(fc.constantFrom(...SCRAPS), fc.string({ maxLength: 3 })),
});

function edited(text: string, { at, removed, inserted }) {
  const from = at % (text.length + 1);
  return text.slice(0, from) + inserted + text.slice(from + removed);
}

const broken = fc
  .tuple(fc.constantFrom(...SCRIPTS), fc.array(edit, { maxLength: 4 }))
  .map(([script, edits]) => edits.reduce(edited, script));
const noise = fc
  .array(fc.constantFrom(...SCRAPS, "1. ", "Show", "showif: ", "optsfrom: "), { maxLength: 60 })
  .map((scraps) => scraps.join(""));
const RUNS = Number(process.env.CANVASS_FUZZ_RUNS ?? 1);

describe("any text", () => {
  it("compiles to a survey that starts, with diagnostics that lie inside it and have hints", () => {
    const law = fc.property(fc.oneof(broken, broken, noise), (text) => {
      const { survey, diagnostics, tree } = compile(text);
      expect(tree.length).toBe(text.length);
      for (const { span, hint, message } of diagnostics) {
        expect(span.from >= 0 && span.from <= span.to && span.to <= text.length, message).toBe(true);
        expect(hint).toMatch(/\w/);
      }
      const interview = startInterview(survey, { seed: 1 });
      expect(interview.page === undefined).toBe(interview.status !== "partial");
    });
    fc.assert(law, { seed: RUNS, numRuns: 1000 * RUNS });
  });

  it("compiles the same after an edit as it does afresh", () => {
    const long = SCRIPTS.slice(0, 40).join("\n");
    const first = compile(long);
    const law = fc.property(edit, (change) => {
      const text = edited(long, change);
      const [again, afresh] = [compile(text, {}, first), compile(text)];
      expect(shapeOf(again.tree)).toBe(shapeOf(afresh.tree));
      expect(again.diagnostics).toEqual(afresh.diagnostics);
    });
    fc.assert(law, { seed: RUNS, numRuns: 40 * RUNS });
  });
});

describe("a word processor's spaces and quotes", () => {
  it.each(SCRIPTS.map((script, index) => [index, script]))(
    "change no diagnostic and no state in script %i",
    (_, script) => {
      const pasted = script
        .replaceAll(" ", "\u00a0")
        .replaceAll(/"([^"\n]*)"/g, "“$1”")
        .replaceAll(/'([^'\n]*)'/g, "‘$1’");
      const outcome = (text: string) => {
        const { diagnostics, logic } = compile(text);
        return [diagnostics.map(({ code, span }) => ({ code, span })), logic];
      };
      expect(outcome(pasted)).toEqual(outcome(script));
    },
  );
});
