import { readFileSync } from "node:fs";
import { startInterview } from "@canvass/engine";
import { compile } from "@canvass/language";
import { startSimulation } from "@canvass/paths/simulation";
import { describe, expect, it } from "vitest";
import { flowGraph } from "../src/paths/map/graph.ts";
import { draw } from "../src/paths/map/layout.ts";
import { createTracer } from "../src/paths/map/trace.ts";

const question = (head: string, more = "") => `${head}\ntype: radio\n1. Yes\n2. No\n${more}\n`;
const example = (name: string) => readFileSync(`public/examples/${name}/survey.spl`, "utf8");

const SCRIPTS = {
  coffee: example("coffee"),
  logic: example("logic"),
  slips: example("slips"),
  "nested groups": [
    question("1. [Skip to Q4 if Q1A2] One?", "3. Never {term: out}\n"),
    question("2. Two?"),
    "start group: OUTER\ncondition: $Q2 == 1\n\n",
    question("3. Three?"),
    "start group: INNER\ncondition: $Q3 == 1\n\n",
    question("6. [Show if Q1A1] Six?"),
    "end group: INNER\n\nend group: OUTER\n\n",
    question("4. Four?"),
    question("5. [Show if Q4A1] Five?"),
  ].join(""),
};

describe.each(Object.entries(SCRIPTS))("the traffic on the map of %s", (_, script) => {
  it("agrees with the report, and all that enters a node leaves it", () => {
    const { survey } = compile(script);
    const graph = flowGraph(survey);
    const trace = createTracer(graph);
    const simulation = startSimulation(survey, { count: 150, seed: 3 });
    const traces = [...simulation.slices].flatMap((respondent) => (respondent ? trace(respondent.interview) : []));
    const along = (end: "from" | "to", node: number) =>
      graph.edges.filter((edge) => edge[end] === node).flatMap((edge) => traces.filter((t) => t.edges.has(edge.id)));

    for (const { step, name, shown } of simulation.report().questions) {
      const node = graph.nodes.find((each) => each.kind === "question" && each.step?.id === step)!;
      expect([name, traces.filter((t) => t.nodes.has(node.id)).length]).toEqual([name, shown]);
    }
    for (const [status, count] of Object.entries(simulation.report().statuses)) {
      const arrived = graph.nodes.filter((node) => node.status === status).flatMap(({ id }) => along("to", id));
      expect([status, arrived.length]).toEqual([status, status === "blocked" ? 0 : count]);
    }
    const stuck = (node: number) => traces.filter(({ open }) => open === node).length;
    const leaks = graph.nodes
      .filter(({ kind }) => kind !== "start" && kind !== "ending")
      .map(({ id, kind, span }) => ({
        kind,
        at: script.slice(span?.from, span?.to),
        in: along("to", id).length,
        out: along("from", id).length + stuck(id),
      }))
      .filter((node) => node.in !== node.out);
    expect(leaks).toEqual([]);
  });
});

it.each(Object.entries(SCRIPTS))("keeps the questions of %s in one column", (_, script) => {
  const compilation = compile(script);
  const { shapes } = draw(compilation, flowGraph(compilation.survey), false);
  expect(new Set(shapes.filter(({ kind }) => kind === "question").map(({ x }) => x)).size).toBe(1);
});

it("draws a jump back, and counts those who take it", () => {
  const script = `${question("1. One?")}${question("2. Two?")}3. Again?\ntype: radio\n1. Yes {goto: Q1}\n2. No\n`;
  const compilation = compile(script);
  const graph = flowGraph(compilation.survey);
  const back = draw(compilation, graph, true).lines.find((line) => line.kind === "jump")!;
  expect(back.words).toBe("if at Q3, Yes was chosen");
  const trace = createTracer(graph);
  const third = startInterview(compilation.survey, { seed: 1 }).submit({ Q1: 1 }).submit({ Q2: 1 });
  expect(trace(third.submit({ Q3: 1 })).edges.has(back.id)).toBe(true);
  expect(trace(third.submit({ Q3: 2 })).edges.has(back.id)).toBe(false);
});

it.each([
  ["Q3", false],
  ["Q3, Q4", true],
])("says whether a skip to %s is random", (targets, isRandom) => {
  const heads = [`1. [Skip to ${targets} if Q1A2] One?`, "2. Two?", "3. Three?", "4. Four?"];
  const compilation = compile(heads.map((head) => question(head)).join(""));
  const { lines } = draw(compilation, flowGraph(compilation.survey), false);
  const { words } = lines.find((line) => line.words.includes("No was chosen"))!;
  expect(words.endsWith(", at random")).toBe(isRandom);
});

it("gathers straight runs, up to a question that a jump lands on", () => {
  const heads = Array.from(
    { length: 12 },
    (_, index) => `${index + 1}. ${index === 0 ? "[Skip to Q8 if Q1A2] " : ""}Well?`,
  );
  const compilation = compile(heads.map((head) => question(head)).join(""));
  const names = (collapse: boolean) =>
    draw(compilation, flowGraph(compilation.survey), collapse).shapes.map((shape) => shape.name);
  expect(names(true)).toEqual(["Start", "Q1", "Q2 – Q7", "Q8 – Q12", "Complete"]);
  expect(names(false)).toHaveLength(14);
});
