import { type Interview, plainText, startInterview } from "@canvass/engine";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runRespondents } from "../src/index.ts";
import { answer, idsOf, question, start, surveyOf } from "./respondent.ts";

function series(items: number, size: number, each: number, rank: number, tags = "") {
  return `create ranking series: S\nintro: Rank.\nitems from: series[1..${items}]\ngroup size: ${size}\nshow each: ${each}\nrank: ${rank}\n${tags}`;
}

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

const designs = fc
  .record({
    items: fc.integer({ min: 2, max: 25 }),
    size: fc.integer({ min: 2, max: 6 }),
    each: fc.integer({ min: 1, max: 3 }),
    seed: fc.nat(),
  })
  .chain((design) =>
    fc.record({
      design: fc.constant(design),
      rank: fc.integer({ min: 1, max: Math.min(design.size, design.items) }),
      liking: fc.shuffledSubarray(upTo(design.items), { minLength: design.items }),
    }),
  );

describe("a ranking series", () => {
  it("shows each item often enough, on full screens, and finds a consistent respondent's top places", () =>
    fc.assert(
      fc.property(designs, ({ design: { items, size, each, seed }, rank, liking }) => {
        const { status, pages, data } = runRespondents(surveyOf(series(items, size, each, rank)), [{ QS: liking }], {
          seed,
        })[0]!;
        const screens = pages.map((page) => page.items[0]!.options.map(({ id }) => id));
        expect(status).toBe("complete");
        expect(screens.filter((ids) => new Set(ids).size !== Math.min(size, items))).toEqual([]);
        expect(liking.filter((id) => screens.filter((ids) => ids.includes(id)).length < each)).toEqual([]);
        const ranks = liking.map((id) => Number(data[`QSR${id}`]));
        expect(ranks.slice(0, rank)).toEqual(upTo(rank));
        expect(ranks.toSorted((a, b) => a - b)).toEqual(upTo(items));
      }),
      { seed: 1, numRuns: 150 },
    ));

  it("comes to an end for a respondent who keeps changing their mind", () => {
    const survey = surveyOf(series(12, 3, 2, 2));
    for (let seed = 0; seed < 30; seed++) {
      let interview: Interview = startInterview(survey, { seed });
      for (let screen = 0; interview.page; screen++) {
        expect(screen).toBeLessThan(21);
        const { fields, options } = question(interview);
        interview = answer(interview, { [fields[0]!.name]: options.slice(0, 2).map(({ id }) => id) });
      }
      expect(new Set(Object.values(interview.record))).toEqual(new Set(upTo(12)));
    }
  });

  it("goes through the list in order without `shuffle`, and shows a tester the scores", () => {
    const script = series(5, 3, 1, 2, "shuffle: n\naudit: y");
    const first = start(script, { test: true });
    const second = answer(first, { [question(first).fields[0]!.name]: [3, 1] });
    expect([idsOf(first), idsOf(second)]).toEqual(["1 2 3", "3 4 5"]);
    const audit = question(second).audit?.map(({ text, score }) => `${plainText(text)}:${score}`);
    expect(audit).toEqual(["3:2", "1:1", "2:0", "4:0", "5:0"]);
    expect(question(start(script)).audit).toBeUndefined();
  });
});
