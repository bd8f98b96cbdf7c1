// The one-line examples in the bracket tables, which hover and autocomplete show too.
import { expect, it } from "vitest";
import { compile } from "../../src/index.ts";
import { BRACKET_FUNCTIONS, CLAUSES, COMMANDS, OPERATORS } from "../../src/vocabulary/brackets.ts";

const ARRAYS = ["labels", "spellings", "picks", "scores"].map((name) => `[${name} << 1, 2]`);
const NUMBERS = ["price", "boxes", "score", "utility"].map((name) => `[${name} = 1]`);
const OPTIONS = "type: checkbox\noptsfrom: series[1..3]\n97. Other {autoother: y}\n99. None";

/** Nine questions and every variable that the examples name, with the example in the second. */
function surveyWith(usage: string) {
  const texts = [[...ARRAYS, ...NUMBERS].join(" "), usage, ...Array(7).fill("")];
  const questions = texts.map((text, i) => `${i + 1}. ${text} Which?\n${OPTIONS}`);
  return ["app config\nsample size: 100", ...questions].join("\n\n");
}

const usages = [COMMANDS, CLAUSES, OPERATORS, BRACKET_FUNCTIONS].flatMap(({ all }) =>
  all.flatMap(({ usage }) => usage ?? []),
);

it.each([...new Set(usages)])("%s is logic that can run", (usage) => {
  const text = surveyWith(usage);
  const { diagnostics, logic } = compile(text);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(logic.find(({ from }) => from === text.indexOf(usage))?.state).toMatch(/^(valid|warning)$/);
});
