import { createCounters, type Interview, resumeInterview, startInterview } from "@canvass/engine";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { answer, routeOf, surveyOf, wander } from "./respondent.ts";

/** Each gives a part of a script for the label `n`. They read Q1, a checkbox, and Q2, a radio. */
const parts: ((n: number) => string)[] = [
  (n) => `${n}. [Show if Q1A1-2] [Mask by Q1] Best?\ntype: radio\nrandomize: y\noptsfrom: Q1.options`,
  (n) => `${n}. [Rev-Mask by Q1] Next?\ntype: checkbox\nrequired: n\noptsfrom: series[1..4]\n97. Other {autoother: y}`,
  (n) =>
    `${n}. [lot${n} = rand 1:9] Lot [lot${n}], after [Q1R].\ntype: text\nvalidate: [value] =~ /^[A-C]\\d{2}$/ {message: Like A12.}`,
  (n) =>
    `${n}. Rate.\ntype: radio table\nrowsfrom: series[1..5]\nroworder: [*]\noptsfrom: series[1..3]\npage every: 2\ncell: R[2] O[1] {if $Q2 == 1}`,
  (n) => `${n}. Split.\nclass: add_to_100_percent\nrowsfrom: Q1`,
  (n) => `${n}. Order.\ntype: rank\noptsfrom: Q1`,
  (n) => `${n}. Go on? [Skip to QEND if Q${n}A1]\ntype: radio\noptsfrom: series[1..5]\n6. No {term: y}`,
  (n) => `${n}. Again?\ntype: radio\n1. Yes {goto: Q${n}}\n2. No\n3. Never`,
  (n) => `text: Part ${n}.`,
  (n) => `text: Part ${n}.\n\nnew page`,
  (n) => `${n}. Cell\ntype: quotas\nselectby: counts\noptsfrom: Q1 {max: 2}`,
  (n) => `create ranking series: S${n}\nintro: Rank.\nitems from: series[1..5]\ngroup size: 3\nshow each: 1\nrank: 2`,
  (n) =>
    `start group: G${n}\nloopfor: Q1\norder: [*]\n\n${n}. How many of %%TEXT%%?\ntype: integer\nrange: 1-9\n\nend group: G${n}`,
  (n) =>
    `start group: G${n}\ninline: y\n\n${n}. Which?\ntype: checkbox\noptsfrom: series[1..3]\n\n` +
    `${n}B. [Show if Q${n}RN > 1] [Mask by Q${n}] Best?\ntype: radio\noptsfrom: series[1..3]\n\n` +
    `${n}C. Count\ntype: integer\ndvalue: countChecked($Q${n})\n\nend group: G${n}`,
  (n) =>
    `start group: G${n}\ncondition: $Q2 == 2\norder: [*]\n\n${n}. One?\ntype: date\n\n${n}B. Two?\ntype: slider\n\nend group: G${n}`,
];

const scripts = fc
  .array(fc.constantFrom(...parts), { minLength: 1, maxLength: 7 })
  .map((chosen) =>
    [
      "1. Which?\ntype: checkbox\noptsfrom: series[1..4]",
      "2. Which one?\ntype: radio\noptsfrom: series[1..2]",
      ...chosen.map((part, index) => part(index + 3)),
      "END. Last?\ntype: textbox",
    ].join("\n\n"),
  );

/** Walks as a respondent who answers afresh when a jump brings a question round again. */
function states(script: string, seed: number): Interview[] {
  const survey = surveyOf(script);
  const counters = createCounters(
    Object.fromEntries(survey.counters.map(({ key }, index) => [key, (seed + index) % 3])),
  );
  const all = [startInterview(survey, { seed, counters })];
  for (let last = all[0]!; last.page; last = all.at(-1)!) {
    const cleared = last.fill(Object.fromEntries(Object.keys(last.page.entries).map((name) => [name, null])));
    all.push(wander(cleared, seed, 1).at(-1)!);
  }
  return all;
}

function observe(interview: Interview) {
  const { status, page, record, claims } = interview;
  return structuredClone({ status, page, record, claims, route: routeOf(interview), pages: interview.save().pages });
}

function assertLaw(law: (script: string, seed: number, pick: <T>(items: T[]) => T) => void) {
  const property = fc.property(scripts, fc.nat(), fc.nat(), (script, seed, place) =>
    law(script, seed, (items) => items[place % items.length]!),
  );
  fc.assert(property, { seed: 1, numRuns: 120 });
}

describe("for any script and seed", () => {
  it("one seed gives one route", () =>
    assertLaw((script, seed) => {
      expect(states(script, seed).map(observe)).toEqual(states(script, seed).map(observe));
    }));

  it("going back and giving the same answers changes nothing", () =>
    assertLaw((script, seed, pick) => {
      const ended = states(script, seed).at(-1)!;
      const { pages } = ended.save();
      const again = pages.slice(pick([...pages.keys()]));
      const returned = again.reduce<Interview>((interview) => interview.back(), ended);
      expect(observe(answer(returned, ...again))).toEqual(observe(ended));
      expect(observe(ended.back().submit())).toEqual(observe(ended));
    }));

  it("resuming a saved interview gives the same interview", () =>
    assertLaw((script, seed, pick) => {
      const interview = pick(states(script, seed).flatMap((state) => [state, state.back(), state.back().back()]));
      const resumed = resumeInterview(surveyOf(script), JSON.parse(JSON.stringify(interview.save())));
      expect(observe(resumed)).toEqual(observe(interview));
      expect(resumed.save()).toEqual(interview.save());
    }));

  it("an interview is untouched by what is done with it later", () =>
    assertLaw((script, seed, pick) => {
      const interview = pick(states(script, seed));
      wander(interview.back().fill({ Q1: [4] }), seed + 1, 5);
      wander(interview, seed + 2, 5);
      expect(observe(interview)).toEqual(observe(pick(states(script, seed))));
    }));

  it("any entries are accepted or refused, and never break it", () => {
    const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.double(), fc.array(fc.integer({ min: 0, max: 4 })));
    const property = fc.property(scripts, fc.nat(), junk, (script, seed, entry) => {
      for (const interview of states(script, seed).slice(0, -1)) {
        const names = interview.page!.items.flatMap((item) =>
          item.kind === "question" ? item.fields.map(({ name }) => name) : [],
        );
        const after = interview.submit(Object.fromEntries(names.map((name) => [name, entry as never])));
        expect(after.page?.key === interview.page?.key).toBe(Boolean(after.page?.errors.length));
        expect(resumeInterview(interview.survey, after.save()).record).toEqual(after.record);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
