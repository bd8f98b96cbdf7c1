import { type Interview, resumeInterview } from "@canvass/engine";
import { describe, expect, it } from "vitest";
import { answer, showing, start, surveyOf } from "./respondent.ts";

const script = `
  1. Which do you ride?
  type: checkbox
  1. Bus
  2. Tram
  3. Ferry

  2. [Show if Q1A3] Seasick?
  type: text

  3. [Mask by Q1] Which do you like?
  type: checkbox
  optsfrom: Q1.options

  4. Minutes a day?
  type: integer

  5. Anything else?
  type: text
`;

const atLast = () => answer(start(script), { Q1: [1, 2, 3] }, { Q2: "No" }, { Q3: [2, 3] }, { Q4: "1,000" });

function edited(interview: Interview, from: string, to: string) {
  expect(script).toContain(from);
  return resumeInterview(surveyOf(script.replace(from, to)), JSON.parse(JSON.stringify(interview.save())));
}

describe("Back", () => {
  it("shows each page as it was typed, and takes its answers out of the record", () => {
    const previous = atLast().back();
    expect(previous.page?.entries).toEqual({ Q4: "1,000" });
    expect(previous.record).toEqual({ Q1: [1, 2, 3], Q2: "No", Q3: [2, 3] });
  });

  it("drops what is off the route or off the offer, and brings it back when the route returns", () => {
    const changed = answer(atLast().back().back().back().back(), { Q1: [1, 2] });
    expect([showing(changed), changed.page?.entries, changed.record]).toEqual(["Q3", { Q3: [2] }, { Q1: [1, 2] }]);
    expect(answer(changed.back(), { Q1: [2, 3] }, {}, {}, {}).record).toEqual({
      Q1: [2, 3],
      Q2: "No",
      Q3: [2, 3],
      Q4: 1000,
    });
  });

  it("keeps what was entered on the page that it leaves", () =>
    expect(atLast().fill({ Q5: "Half a" }).back().submit().page?.entries).toEqual({ Q5: "Half a" }));

  it("reopens the last page from an ending, and stays on the first", () => {
    expect(showing(atLast().submit({ Q5: "No" }).back())).toBe("Q5");
    const first = start(script);
    expect(first.back()).toBe(first);
  });
});

describe("after an edit", () => {
  it("stays on the open page, with what is entered there", () => {
    const resumed = edited(atLast().fill({ Q5: "Half a" }), "Seasick?", "Ever seasick?");
    expect([showing(resumed), resumed.page?.entries, resumed.record]).toEqual([
      "Q5",
      { Q5: "Half a" },
      atLast().record,
    ]);
  });

  it("stops at a new question, and remembers the answers after it", () => {
    const resumed = edited(atLast(), "4. Minutes", "NEW. New?\ntype: text\nrequired: n\n\n4. Minutes");
    expect(showing(resumed)).toBe("QNEW");
    expect(resumed.submit().page?.entries).toEqual({ Q4: "1,000" });
  });

  it("stops at a page that no longer passes, but not at a warning or a new note", () => {
    const stopped = edited(atLast(), "type: integer", "type: integer\nrange: 0-99");
    expect([showing(stopped), stopped.page?.entries, stopped.page?.errors]).toEqual(["Q4", { Q4: "1,000" }, []]);
    expect(
      showing(edited(atLast(), "type: integer", "type: integer\nvalidate: [value] < 99 {message: Sure?} {warn: y}")),
    ).toBe("Q5");
    expect(showing(edited(atLast(), "4. Minutes", "text: Nearly done.\n\nnew page\n\n4. Minutes"))).toBe("Q5");
  });

  it("goes on with the ids that are still on offer", () =>
    expect(edited(atLast(), "2. Tram", "").record).toMatchObject({ Q1: [1, 3], Q3: [3], Q4: 1000 }));

  it("does not pass the page that was open, even when that has gone", () => {
    const turnedBack = atLast().back().back();
    expect(showing(edited(turnedBack, "Seasick?", "Ill?"))).toBe("Q3");
    expect(showing(edited(turnedBack, "[Mask by Q1]", "[Hide]"))).toBe("Q4");
    expect(
      showing(edited(turnedBack, "3. [Mask by Q1] Which do you like?\n  type: checkbox\n  optsfrom: Q1.options", "")),
    ).toBe("Q4");
  });

  it("keeps the answer to a question that is gone for a while", () => {
    const without = edited(atLast(), "2. [Show if Q1A3] Seasick?\n  type: text", "");
    expect(without.record.Q2).toBeUndefined();
    expect(resumeInterview(surveyOf(script), without.save()).record).toEqual(atLast().record);
  });
});

describe("resuming", () => {
  it("stops after as many pages as it is told", () => {
    const resumed = resumeInterview(surveyOf(script), atLast().save(), { pages: 2 });
    expect([showing(resumed), resumed.page?.entries]).toEqual(["Q3", { Q3: [2, 3] }]);
  });

  it("replays each round of a jump backwards", () => {
    const rounds = `
      1. Name a bird. [birds << Q1RC]
      type: text

      2. Another?
      type: radio
      1. Yes {goto: Q1}
      2. No
    `;
    const third = answer(start(rounds), { Q1: "wren" }, { Q2: 1 }, { Q1: "kite" }, { Q2: 1 });
    const resumed = resumeInterview(surveyOf(rounds), third.save());
    expect([resumed.page?.key, resumed.record.birds]).toEqual(["Q1@3", ["wren", "kite"]]);
  });

  it("opens an interview as the first release saved it", () => {
    const saved = {
      version: 1,
      seed: 7,
      parameters: {},
      pages: [{ Q1: [2] }],
      remembered: { Q3: [2] },
      counts: {},
      open: "Q3",
    } as const;
    expect(resumeInterview(surveyOf(script), saved).save()).toEqual(saved);
  });

  it("refuses a newer format, and what is no interview", () => {
    expect(() => resumeInterview(surveyOf(script), { ...atLast().save(), version: 2 as 1 })).toThrow(/newer Canvass/);
    expect(() => resumeInterview(surveyOf(script), JSON.parse('{"version": 1}'))).toThrow(/not a saved interview/);
  });
});
