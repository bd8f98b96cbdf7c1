import { describe, expect, it } from "vitest";
import { AnswersError, parseRespondents, type Respondent, runRespondents } from "../src/index.ts";
import { surveyOf } from "./respondent.ts";

function run(script: string, respondent: Respondent, seed = 1) {
  const transcript = runRespondents(surveyOf(script), [respondent], { seed })[0]!;
  return { ...transcript, asked: transcript.pages.map((page) => page.items.map(({ id }) => id).join(" ")).join(" | ") };
}

const script = `
  1. Which do you ride?
  type: checkbox
  optsfrom: series[1..3]

  2. [Mask by Q1] Which <b>most</b>?
  type: radio
  optsfrom: series[1..3]

  3. Minutes?
  type: integer
  validate: [value] < 100 {message: So long?} {warn: y}

  4. Last.
  type: text
`;

describe("a scripted respondent", () => {
  it("may spell names in any case, and ids as texts", () =>
    expect(run(script, { q1: ["3", 1], q2: "3", Q3: " 12 ", Q9: 1 }).data).toMatchObject({
      Q1: [1, 3],
      Q2: 3,
      Q3: 12,
    }));

  it("is blocked by an answer that is not on offer, with the message on the last page", () => {
    const { status, pages, data } = run(script, { Q1: [1], Q2: 2 });
    expect([status, data]).toEqual(["blocked", { Q1: [1] }]);
    expect(pages.at(-1)).toEqual({
      items: [
        {
          id: "Q2",
          type: "radio",
          text: "Which most?",
          options: [{ id: 1, text: "1" }],
          rows: [],
          columns: [],
          cells: [],
        },
      ],
      errors: [{ id: "Q2", message: "Please choose from the answers that are shown." }],
    });
  });

  it("submits again after a warning", () => {
    const { status, pages } = run(script, { Q3: 500 });
    expect([status, pages[2]?.errors]).toEqual(["complete", [{ id: "Q3", message: "So long?" }]]);
  });

  it("keeps the answers that are still valid after going back, and draws the others afresh", () => {
    const first = { Q1: [1, 2], Q2: 2 };
    const { Q3 } = run(script, first).data;
    const { asked, data } = run(script, { ...first, back: { from: "q4", change: { q1: [3] } } });
    expect([asked, data]).toMatchObject(["Q1 | Q2 | Q3 | Q4", { Q1: [3], Q2: 3, Q3 }]);
    expect(run(script, { ...first, back: { from: "Q4", change: { Q2: 3 } } }).status).toBe("blocked");
  });

  it("answers the fields that a live page brings", () => {
    const shared = `start group: G\ninline: y\n${script}\nend group: G`;
    expect(run(shared, { Q1: [2], Q4: "x" })).toMatchObject({ asked: "Q1 Q2 Q3 Q4", data: { Q2: 2, Q4: "x" } });
    expect(run(shared, { Q1: [2], Q2: 1 }).status).toBe("blocked");
    for (let seed = 0; seed < 10; seed++) expect(run(shared, { Q2: 3 }, seed).data.Q1).toContain(3);
  });

  it("finds the way out of a jump backwards, unless scripted not to", () => {
    const rounds = "1. Again?\ntype: radio\n1. Yes {goto: Q1}\n2. No";
    for (let seed = 0; seed < 10; seed++) expect(run(rounds, {}, seed).status).toBe("complete");
    const { status, pages } = run(rounds, { Q1: 1 });
    expect([status, pages.length]).toEqual(["blocked", 10_000]);
  });

  it("takes no place in a quota when blocked", () => {
    const survey = surveyOf("1. Age?\ntype: radio\nquotas: y\nquota max: 1\n1. Young\n\n2. Name?\ntype: text");
    const statuses = runRespondents(survey, [{ Q2: null }, {}, {}], { seed: 1 }).map(({ status }) => status);
    expect(statuses).toEqual(["blocked", "complete", "overquota"]);
  });
});

describe("an answers file", () => {
  function faultsIn(json: unknown) {
    try {
      parseRespondents(json);
      return [];
    } catch (error) {
      if (error instanceof AnswersError)
        return error.faults.map(({ path, message }) => `${path.join(".")}: ${message}`);
      throw error;
    }
  }

  it.each([
    [[{ Q1: [1, "a"], Q2: null, params: { age: 34 }, back: { from: "Q3", change: { Q1: 1 } } }], []],
    [{ Q1: 1 }, [": the answers are an object, not an array of respondents"]],
    [[{}, null], ["1: respondent 2 is `null`, not an object"]],
    [
      [{ Q1: true, Q2: [[1]] }],
      ["0.Q1: the answer to `Q1` is `true`", "0.Q2.0: the answer to `Q2` holds an array, which is no id"],
    ],
    [[{ Q1: 1, q1: 2 }], ["0.q1: `q1` and `Q1` are the same name"]],
    [[{ params: "f" }], ["0.params: `params` is a text, not an object"]],
    [[{ back: { from: "Q3" } }], ["0.back: `back` needs `change`, the answers to change"]],
    [[{ back: { to: "Q3" } }], ["0.back.to: `back` takes no `to`"]],
  ])("%j", (json, faults) => expect(faultsIn(json)).toEqual(faults));
});
