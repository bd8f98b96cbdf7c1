import { resumeInterview } from "@canvass/engine";
import fc from "fast-check";
import { expect, it } from "vitest";
import { type SimulationOptions, type SimulationReport, startSimulation } from "../src/simulation/index.ts";
import { bruteForce } from "./proofs/brute-force.ts";
import { seedsForEveryOrder } from "./proofs/models.ts";
import { randomScript } from "./proofs/surveys.ts";
import { showing, surveyOf } from "./respondent.ts";

const YES_NO = "type: radio\n1. Yes\n2. No\n";
const AGE = "AGE. Age?\ntype: integer\nrange: 18-9999\n";
const RARE = `${AGE}\n2. Rare.\ntype: text\nshowif: $QAGE == 73\n\n3. [Hide if 1=1] Never.\ntype: text\n`;

function simulate(script: string, count: number, options: Partial<SimulationOptions> = {}) {
  const simulation = startSimulation(surveyOf(script), { count, seed: 1, ...options });
  const records = [...simulation.slices].flatMap((respondent) => respondent?.interview.record ?? []);
  return { ...simulation.report(), records };
}

const shown = ({ questions }: SimulationReport) => Object.fromEntries(questions.map((q) => [q.name, q.shown]));
const unreached = (report: SimulationReport) => report.unreached.map(({ name, why }) => `${name} ${why}`);
const sum = (counts: readonly { count: number }[]) => counts.reduce((total, { count }) => total + count, 0);

it.each([1, 2, 40])("steers one of %i respondents to a rare question", (count) => {
  const report = simulate(RARE, count);
  expect(shown(report)).toEqual({ QAGE: count, Q2: 1, Q3: 0 });
  expect(report.steered).toBe(1);
  expect(unreached(report)).toEqual(["Q3 nobody"]);
});

it("steers nobody under pure chance", () => {
  expect(unreached(simulate(RARE, 20, { random: true }))).toEqual(["Q2 missed", "Q3 missed"]);
});

it("reaches a rare question before a quota closes the way", () => {
  const report = simulate(`1. [Quota Q1A1 max 2] Student?\ntype: radio\n1. Yes\n\n${RARE}`, 300);
  expect(report.statuses).toEqual({ complete: 2, overquota: 298 });
  expect(report.quotas).toMatchObject([{ cap: 2, count: 2 }]);
  expect(shown(report).Q2).toBe(1);
});

it("waits for a quota to fill where a route needs that", () => {
  const tiers = "TIER. Tier\ntype: quotas\nselectby: weight\n1. Gold {weight: 9} {max: 45}\n2. Silver {weight: 1}\n";
  const report = simulate(`${tiers}\n${AGE}\n2. Rare.\ntype: text\nshowif: $QAGE == 73 and anyChecked($QTIER,2)`, 50);
  expect(report.quotas.map(({ count }) => count)).toEqual([45, 5]);
  expect(shown(report).Q2).toBe(1);
});

it("counts endings by their logic, path lengths, and traffic", () => {
  const script = `1. Work? [Terminate if Q1A2]\n${YES_NO}\n2. Job?\ntype: text`;
  const report = simulate(script, 60);
  const workers = report.records.filter(({ Q1 }) => Q1 === 1).length;
  const [first, second] = report.questions.map(({ step }) => step);
  const { span } = report.endings.find(({ status }) => status === "terminated")!;
  expect(script.slice(span!.from, span!.to)).toContain("Q1A2");
  expect(report.lengths).toEqual([
    { pages: 1, count: 60 - workers },
    { pages: 2, count: workers },
  ]);
  expect(new Set(report.transitions)).toEqual(
    new Set([
      { from: "start", to: first, count: 60 },
      { from: first, to: "terminated", count: 60 - workers },
      { from: first, to: second, count: workers },
      { from: second, to: "complete", count: workers },
    ]),
  );
});

it("counts who saw each masked row, once over a table's pages", () => {
  const report = simulate(
    `1. Know?\ntype: checkbox\n1. Tea\n2. Milk\n\n2. Like?\n${YES_NO.replace("radio", "radio table\npage every: 1\nrowsfrom: Q1.options {if anyChecked($Q1,[id])}")}`,
    40,
  );
  const knowing = (id: number) => report.records.filter(({ Q1 }) => (Q1 as number[]).includes(id)).length;
  expect(report.questions[1]).toMatchObject({
    shown: 40,
    options: [{ shown: 40 }, { shown: 40 }],
    rows: [{ shown: knowing(1) }, { shown: knowing(2) }],
  });
});

it("avoids terminations, also those that come pages after their cause", () => {
  const script = `9. Age?\ntype: integer\nrange: 18-99\n\n1. Work? [Terminate if Q1A2]\n${YES_NO}\n2. Job? [Terminate if Q9RV > 29]\ntype: text`;
  expect(simulate(script, 30).statuses.terminated).toBeGreaterThan(15);
  expect(simulate(script, 30, { avoidTerminations: true }).statuses).toEqual({ complete: 30 });
  const hopeless = `1. Work? [Terminate if Q1A1 or Q1A2]\n${YES_NO}`;
  expect(simulate(hopeless, 10, { avoidTerminations: true }).statuses).toEqual({ terminated: 10 });
});

it("keeps the page that blocked respondents", () => {
  const script = `1. Work?\n${YES_NO}\n2. Job?\n${YES_NO}validate: anyChecked($Q1,1) {message: Workers only.}`;
  const { blocked, statuses } = simulate(script, 10);
  expect(blocked).toMatchObject([
    { question: { name: "Q2" }, count: statuses.blocked, errors: [{ message: "Workers only." }] },
  ]);
  expect(showing(resumeInterview(surveyOf(script), blocked[0]!.example))).toBe("Q2");
});

it("answers afresh when a jump comes round, and gives up on a route without end", () => {
  const loop = (condition: string) => `label: top\n\n1. Again?\n${YES_NO}\ngoto: top ${condition}`;
  expect(simulate(loop("{if anyChecked($Q1,1)}"), 20).statuses).toEqual({ complete: 20 });
  expect(simulate(loop("{if anyChecked($Q1,1,2)}"), 1).blocked).toMatchObject([{ count: 1, errors: [] }]);
});

it("reports on those so far when it is stopped", () => {
  const simulation = startSimulation(surveyOf(RARE), { count: 1e9, seed: 1 });
  for (let done = 0; done < 5;) if (simulation.slices.next().value) done++;
  expect(structuredClone(simulation.report())).toMatchObject({ respondents: 5, statuses: { complete: 5 } });
});

it("reaches exactly the reachable questions of random surveys, repeatably", { timeout: 120_000 }, () => {
  const reaches = fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
    const script = randomScript(seed);
    const report = simulate(script, 12, { seed });
    const survey = surveyOf(script);
    const truth = bruteForce(survey, seedsForEveryOrder(survey));
    for (const { name, shown: count } of report.questions) expect(count > 0, script).toBe(truth.shown.has(name));
    expect([sum(report.endings), sum(report.lengths)]).toEqual([12, 12]);
    expect(simulate(script, 12, { seed })).toEqual(report);
  });
  fc.assert(reaches, { seed: 5, numRuns: 25 });
});
