import { resumeInterview, stepsOf, type Survey } from "@canvass/engine";
import { compile } from "@canvass/language";
import { describe, expect, it } from "vitest";
import { findRoute, prove, proveInSlices, routeFinder, withFindings } from "../../src/proofs/index.ts";
import { showing, surveyOf } from "../respondent.ts";
import { WORK } from "./marked.ts";

function stepNamed(survey: Survey, name: string) {
  return stepsOf(survey).find((step) => step.kind !== "note" && step.name?.toUpperCase() === name)!.id;
}

function expectRoute(script: string, name: string, page = name) {
  const survey = surveyOf(script);
  const route = findRoute(survey, stepNamed(survey, name));
  if (route.kind !== "found") throw new Error(`the route to ${name} came out as ${route.kind}`);
  const interview = resumeInterview(survey, route.interview);
  expect(showing(interview)).toBe(page);
  return interview;
}

const RARE = `${WORK}
  2. Split 100.
  class: add_to_100_percent
  rowsfrom: series[1..5]

  3. Postcode?
  type: text
  validate: [value] =~ /^[A-Z]{2}\\d{3}$/ {message: Like AB123.}

  4. Rare.
  type: text
  showif: $QAGE == 73 and anyChecked($Q1,2) and $Q2R1 == 100

  5. [Hide if 1=1] Never.
  type: text
`;

describe("findRoute", () => {
  it("finds the one respondent in millions, past a total and a pattern", () => {
    expect(expectRoute(RARE, "Q4").record).toMatchObject({ Q1: 2, QAGE: 73, Q2R1: 100, Q2R5: 0 });
  });

  it("says nobody only when that is proved, and undecided without a budget", () => {
    const survey = surveyOf(RARE);
    expect(findRoute(survey, stepNamed(survey, "Q5"))).toEqual({ kind: "nobody" });
    expect(findRoute(survey, stepNamed(survey, "Q4"), { budget: 0 })).toEqual({ kind: "undecided" });
  });

  it("brings the link, the draw and the counts that the route needs", () => {
    const script = `
      TIER. Tier
      type: quotas
      selectby: weight
      1. Gold {weight: 9} {max: 10}
      2. Silver {weight: 1}

      CELL. Cell
      type: radio
      selectby: counts
      optsfrom: series[1..30]

      1. [lot = rand 1:50] Where?
      type: text

      2. [Show if lot = 37 and gender = 'f' and Q1RC = "Oslo" and QTIERA2 and QCELLA11] Two.
      type: text
    `;
    expect(expectRoute(script, "Q2").record).toMatchObject({ lot: 37, Q1: "Oslo", QTIER: 2, QCELL: 11 });
  });

  it("opens a group at its first page, and fills in a shared page until the question appears", () => {
    const script = `${WORK}
      start group: JOB
      condition: anyChecked($Q1,1)
      inline: y

      2. Hours?
      type: integer

      3. [Show if Q2RV = 61] Why so many?
      type: text

      end group: JOB
    `;
    expectRoute(script, "JOB", "Q2");
    expectRoute(script, "Q3", "Q2 Q3");
  });

  it("varies the free answers with the seed", () => {
    const survey = surveyOf(`${WORK}\n2. [Show if QAGERV > 30] Two.\ntype: text`);
    const routeTo = routeFinder(survey);
    const routes = [1, 2, 3, 4, 5, 6].map((seed) => routeTo(stepNamed(survey, "Q2"), { seed }));
    expect(
      new Set(routes.map((route) => route.kind === "found" && route.interview.pages[1].QAGE)).size,
    ).toBeGreaterThan(2);
  });
});

describe("prove", () => {
  const slip = `${WORK}\n2. [Show if Q1A1 and Q1A2] Two.\ntype: text`;

  it("gives the same in slices", () => {
    const survey = surveyOf(slip);
    const slices = proveInSlices(survey);
    let [slice, count] = [slices.next(), 0];
    for (; !slice.done; count++) slice = slices.next();
    expect(count).toBeGreaterThan(3);
    expect(slice.value).toEqual(prove(survey));
  });

  it("leaves open what it has no budget for", () => {
    const { findings, undecided } = prove(surveyOf(`${RARE}\n6. Six.\ntype: text\nshowif: $QAGE > 99`), { budget: 0 });
    expect(findings).toEqual([]);
    expect(undecided).toContainEqual(
      expect.objectContaining({ reason: "budget", message: "whether anybody can be shown `Q6`" }),
    );
  });

  it("leaves open what it can neither prove nor show", () => {
    const survey = surveyOf("1. Name?\ntype: text\n\n2. Two.\ntype: text\nshowif: $Q1 =~ /^a/ and $Q1 =~ /^b/");
    expect(prove(survey)).toMatchObject({
      findings: [],
      undecided: [{ code: "dead-question", reason: "approximate" }],
    });
  });
});

describe("withFindings", () => {
  function merged(script: string) {
    const compilation = compile(script.replace(/^ +/gm, ""));
    const { diagnostics, logic } = withFindings(compilation, prove(compilation.survey).findings);
    return { codes: diagnostics.map(({ code }) => code), states: logic.map(({ state }) => state) };
  }

  it("turns the bracket that holds a finding into a warning", () => {
    expect(merged(`${WORK}\n2. [Show if Q1A1] [Show if Q1A2] Two.\ntype: text`)).toEqual({
      codes: ["dead-question"],
      states: ["valid", "warning"],
    });
  });

  it("does not double the compiler's warning, and adds nothing to an error", () => {
    expect(merged(`1. [Show if Q2A1] One.\ntype: text\n\n2. Two.\ntype: radio\n1. Yes`).codes).toHaveLength(1);
    expect(merged(`${WORK}\n2. [Show if Q1A1 and Q1A2] [Q9R]\ntype: text`).codes).not.toContain("dead-question");
  });
});
