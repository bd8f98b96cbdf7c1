import { readFileSync } from "node:fs";
import { startInterview } from "@canvass/engine";
import { randomEntries } from "@canvass/paths";
import fc from "fast-check";
import { expect, it } from "vitest";
import { compile } from "@canvass/language";
import { readSheets } from "@canvass/data";
import { explain } from "../src/worker/why/explain.ts";

const example = (path) => readFileSync(new URL(`../../public/examples/coffee/${path}`, import.meta.url));
const sheets = await readSheets([{ name: "chains.csv", bytes: example("sheets/chains.csv") }]);
const compilation = compile(example("survey.spl").toString(), { sheets });

function finished(seed) {
  let interview = startInterview(compilation.survey, { seed });
  for (let page = 0; interview.page && page < 200; page++)
    interview = interview.submit(randomEntries(interview, seed + page));
  return interview;
}

it("explains every step of any route in a way that agrees with what happened", () => {
  const agrees = fc.property(fc.nat(), (seed) => {
    const interview = finished(seed);
    for (const [entry, { outcome }] of interview.route.entries()) {
      const { reasons } = explain(compilation, interview, { entry });
      const verdicts = reasons.flatMap(({ tests }) => tests.map(({ verdict }) => verdict));
      expect(verdicts.includes("false")).toBe(outcome === "hidden");
      expect(reasons.length > 0 || outcome === "shown" || outcome === "computed").toBe(true);
    }
  });
  fc.assert(agrees, { seed: 5, numRuns: 25 });
});
