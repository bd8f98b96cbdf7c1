import { beforeEach, expect, it } from "vitest";
import { showFindings, showProofs, useAnalysis } from "../src/analysis/store.ts";

const TEXT = "2. [Show if Q1A1] Why?";
const LOGIC = "[Show if Q1A1]";
const spanIn = (text) => ({ from: text.indexOf("["), to: text.indexOf("]") + 1 });
const proof = { severity: "warning", code: "dead-question", span: spanIn(TEXT), message: "nobody", hint: "look" };

function analyse(text, project = "one") {
  const source = { project, path: "survey.spl", text, sheets: new Map(), images: new Map() };
  const logic = [{ ...spanIn(text), language: "bracket", state: "valid", closed: true, viable: true }];
  showFindings(source, { diagnostics: [], logic, outline: [] });
  return source;
}

function expectWarned(texts) {
  const { source, diagnostics, logic } = useAnalysis.getState();
  expect(diagnostics.map(({ span }) => source.text.slice(span.from, span.to))).toEqual(texts);
  expect(logic.map(({ state }) => state)).toEqual([texts.length > 0 ? "warning" : "valid"]);
}

beforeEach(() => showProofs(analyse(TEXT), [proof]));

it("keeps a proof on its logic through edits before and after it", () => {
  analyse(`# note\n${TEXT}`);
  expectWarned([LOGIC]);
  analyse(`# note\n${TEXT} Tell us.`);
  expectWarned([LOGIC]);
});

it("drops a proof when its logic is edited", () => {
  analyse(TEXT.replace("A1", "A2"));
  expectWarned([]);
});

it("drops proofs with their project, and ignores those that come late", () => {
  const earlier = useAnalysis.getState().source;
  analyse(TEXT, "two");
  showProofs(earlier, [proof]);
  expectWarned([]);
});
