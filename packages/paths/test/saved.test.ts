import type { Entries } from "@canvass/engine";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatPath, isPathFile, parsePath, pathFileName, recordPath, replayPath } from "../src/saved/index.ts";
import { startSimulation } from "../src/simulation/index.ts";
import { randomScript } from "./proofs/surveys.ts";
import { answer, start, surveyOf } from "./respondent.ts";

const SCRIPT = `1. Tea or coffee?
type: radio
1. Tea
2. Coffee

2. [Show if Q1A1] Why [Q1R]?
type: text

3. [cups = 2] How many?
type: integer
range: 0-9
`;
const ANSWERS = [{ Q1: 1 }, { Q2: "Habit" }, { Q3: 4 }];
const NEW = "9. Milk?\ntype: radio\n1. Yes\n\n";
const NEW_CHANGES = [
  "route: `Q9` had no saved answer, so it was answered at random",
  "route: `Q9` is now shown",
  "data: `Q9` is new in the data",
];

const saved = (script = SCRIPT, pages: Entries[] = ANSWERS) =>
  recordPath(surveyOf(script), "Tea drinker", answer(start(script), ...pages).save());

/** The changes that an edit makes. Once they are accepted there must be none. */
function expectChanges(edited: string, wanted: string[], path = saved()) {
  const survey = surveyOf(edited);
  const { changes, current } = replayPath(survey, path);
  expect(changes.map(({ kind, message }) => `${kind}: ${message}`)).toEqual(wanted);
  expect(replayPath(survey, parsePath(formatPath(current)).path!).changes).toEqual([]);
  return { changes, current };
}

const VERSION_1 = `canvass path 1
name "Tea drinker"
seed 1

page
  question Q1 radio "Tea or coffee?"
    option 1 "Tea"
    option 2 "Coffee"
  answer Q1 1

page
  question Q2 text "Why Tea?"
  answer Q2 "Habit"

page
  question Q3 integer "How many?"
  answer Q3 4

data Q1 1
data Q2 "Habit"
data Q3 4
data cups 2
status "complete"
`;

describe("the file", () => {
  it("is written and read in version 1", () => {
    expect(formatPath(saved())).toBe(VERSION_1);
    expect(parsePath(VERSION_1).path).toEqual(saved());
    expect(parsePath(`\uFEFF${VERSION_1.replaceAll("\n", " \r\n").replaceAll("  ", "\t")}`).path).toEqual(saved());
  });

  it.each([
    ["canvass path 1", "canvass path 2", 1, "newer Canvass"],
    ["canvass path 1", "{", 1, "not a saved path"],
    ["answer Q1 1", "anwser Q1 1", 9, "not a line"],
    ["answer Q1 1", "answer Q1", 9, "cannot be read"],
    ["answer Q1 1", "answer Q1 {}", 9, "cannot be read"],
    ['answer Q2 "Habit"', "answer Q2 “Habit”", 13, "curly quotes"],
    ["data Q3 4", "data Q1 4", 21, "given twice"],
    ["data Q3 4", `data Q3 ${"[".repeat(5000)}${"]".repeat(5000)}`, 21, "cannot be read"],
    ["data Q3 4", "<<<<<<< HEAD", 21, "merge conflict"],
    ["page\n", "\n", 6, "on no page"],
    ['status "complete"', "", 22, "without a `status`"],
    [VERSION_1, "", 1, "empty"],
  ])("places fault %#", (from, to, line, message) => {
    const text = VERSION_1.replace(from, to);
    const { problem } = parsePath(text);
    expect(problem?.message).toContain(message);
    expect(text.slice(0, problem?.span.from).split("\n")).toHaveLength(line);
  });

  it("keeps any text", () => {
    const keeps = fc.property(fc.string({ unit: "binary" }), fc.string(), (text, key) => {
      const path = saved(SCRIPT, [{ Q1: 1 }]);
      const interview = { ...path.interview, parameters: { [key]: text }, counts: { [text]: 1 } };
      const odd = { ...path, name: text, interview, data: { [key]: [text] } };
      expect(parsePath(formatPath(odd)).path).toEqual(odd);
      expect(isPathFile(pathFileName(text))).toBe(true);
    });
    fc.assert(keeps, { seed: 1, numRuns: 50 });
  });

  it("is named safely", () => {
    expect(["../Tea, twice!", "CON", "?"].map(pathFileName)).toEqual([
      "paths/tea-twice.path",
      "paths/con-path.path",
      "paths/respondent.path",
    ]);
  });
});

describe("a replay", () => {
  it("ignores an edit off the route", () => {
    expectChanges(`${NEW.replace("Milk", "[Hide if 1=1] Milk")}${SCRIPT}`, []);
  });

  it("ignores how accents and spaces are spelt", () => {
    const path = parsePath(VERSION_1.replace("How many", "Cafe\u0301\u00A0cups")).path!;
    expectChanges(SCRIPT.replace("How many", "Café cups"), [], path);
  });

  it("places a changed text, and follows it into a pipe", () => {
    const edited = SCRIPT.replace("1. Tea\n", "1. Chai\n");
    const { changes } = expectChanges(edited, [
      "text: option `1` of `Q1` has changed",
      "text: the text of `Q2` has changed",
    ]);
    expect(changes[1]).toMatchObject({ before: "Why Tea?", after: "Why Chai?", page: 1 });
    expect(edited.slice(0, changes[0]!.span!.from).split("\n")).toHaveLength(3);
  });

  it("points at the condition that changed the route", () => {
    const edited = SCRIPT.replace("Q1A1", "Q1A2");
    const { changes } = expectChanges(edited, [
      "route: `Q2` is no longer shown",
      "data: `Q2` is no longer in the data",
    ]);
    expect(edited.slice(changes[0]!.span!.from, changes[0]!.span!.to)).toContain("Q1A2");
  });

  it("sees data, order, page breaks and endings", () => {
    expectChanges(SCRIPT.replace("cups = 2", "cups = 3"), ["data: the value of `cups` has changed"]);
    expectChanges(SCRIPT.replace("1. Tea\n2. Coffee", "2. Coffee\n1. Tea"), [
      "text: the options of `Q1` are in another order",
    ]);
    const [first, second, third] = SCRIPT.split("\n\n");
    expectChanges([first, third, second].join("\n\n"), ["route: `Q3` now comes before `Q2`"]);
    expectChanges(`start group: ALL\ninline: y\n\n${first}\n\n${second}\n\nend group: ALL\n\n${third}`, [
      "route: `Q2` now shares a page with `Q1`",
    ]);
    expectChanges(SCRIPT.replace("coffee?", "coffee? [Terminate if Q1A1]"), [
      "route: `Q2` and `Q3` are no longer shown",
      "route: the status has changed",
      "data: `Q2`, `Q3` and `cups` are no longer in the data",
    ]);
  });

  it("answers a new question and keeps the later answers", () => {
    const { current } = expectChanges(NEW + SCRIPT, NEW_CHANGES);
    expect(current.data).toEqual({ Q9: 1, Q1: 1, Q2: "Habit", Q3: 4, cups: 2 });
  });

  it.each([
    ["renamed", SCRIPT.replace("3. [cups", "7. [cups"), "Q7"],
    ["narrowed", SCRIPT.replace("0-9", "0-3"), "Q3"],
    [
      "new on a shared page",
      `start group: ALL\ninline: y\n\n${NEW}${SCRIPT.replace("2. [Show", "end group: ALL\n\n2. [Show")}`,
      "Q9",
    ],
  ])("spells the random answer to a question that is %s, and no other", (_, edited, name) => {
    const { changes, current } = replayPath(surveyOf(edited), saved());
    const answers = changes.filter(({ invented }) => invented).map(({ after }) => after);
    expect(answers).toEqual([`${name} = ${JSON.stringify(current.data[name])}`]);
  });

  it("says when an answer is refused, and when all are", () => {
    expectChanges(SCRIPT.replace("0-9", "0-3"), [
      "route: the saved answer to `Q3` is refused",
      "route: `Q3` could not keep its saved answer, so it was answered at random",
      "data: the value of `Q3` has changed",
    ]);
    const stuck = replayPath(surveyOf(`${SCRIPT}validate: $Q3 > 20 {message: More.}`), saved());
    expect(stuck.changes[0]).toMatchObject({ message: "no answer to `Q3` is accepted", after: "More.", page: 2 });
    expect(stuck.current.status).toBe("partial");
  });

  it("stops where a path that is part of the way through stopped", () => {
    const path = saved(SCRIPT, ANSWERS.slice(0, 1));
    const { current } = expectChanges(NEW + SCRIPT, NEW_CHANGES, path);
    expect(current.pages.flat().map(({ name }) => name)).toEqual(["Q9", "Q1", "Q2"]);
  });

  it("holds on its own survey, and on any other once it is accepted", { timeout: 120_000 }, () => {
    const holds = fc.property(fc.noShrink(fc.nat()), (seed) => {
      const [survey, other] = [surveyOf(randomScript(seed)), surveyOf(randomScript(seed + 1))];
      for (const respondent of startSimulation(survey, { count: 3, seed, random: true }).slices) {
        const path = recordPath(survey, "Anyone", respondent!.interview.save());
        expect(parsePath(formatPath(path)).path).toEqual(path);
        expect(replayPath(survey, path).changes, randomScript(seed)).toEqual([]);
        const { current } = replayPath(other, path);
        expect(replayPath(other, current).changes, formatPath(current) + randomScript(seed + 1)).toEqual([]);
      }
    });
    fc.assert(holds, { seed: 3, numRuns: 15 });
  });
});
