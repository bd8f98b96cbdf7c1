import { createCounters, plainText, resumeInterview, startInterview } from "@canvass/engine";
import { describe, expect, it } from "vitest";
import { answer, errorsOn, idsOf, question, routeOf, showing, start, surveyOf, textOf, wander } from "./respondent.ts";

function pagesOf(script: string) {
  return wander(start(script), 1).map(showing).join(" | ");
}

const ask = (label: string | number, tags = "") => `\n${label}. Well?\ntype: text\n${tags}\n`;

describe("pages", () => {
  it("puts a note with the next question that is shown, or alone at the end", () =>
    expect(pagesOf(`text: Hello.\n${ask(1, "showif: url_param('x')")}${ask(2)}\ntext: Goodbye.`)).toBe(
      "note Q2 | note | complete",
    ));

  it("gives notes a page of their own before a jump or an ending", () => {
    expect(pagesOf(`text: Hello.\n\ngoto: Q2\n${ask(1)}${ask(2)}`)).toBe("note | Q2 | complete");
    expect(pagesOf(`text: Sorry.\n\nset term: out\ncondition: 1\n${ask(1)}`)).toBe("note | terminated");
    expect(pagesOf(`text: Sorry. [Terminate if 1=1]\n${ask(1)}`)).toBe("note | terminated");
  });

  it("runs a hidden variable once, though the notes above it get their own page", () => {
    const interview = start(
      `${ask(1).replace("Well?", "[n = 0]")}\ntext: Wait.\n\n2. [n = n + 1] [Terminate if 1=1] [Punch Q2A1]\ntype: radio\n1. A`,
    );
    const note = answer(interview, { Q1: "a" });
    expect([showing(note), note.submit().status, note.submit().record.n]).toEqual(["note", "terminated", 1]);
  });

  it("starts a page at each inline group and at a break inside one", () => {
    const inline = (name: string, body: string) => `\nstart group: ${name}\ninline: y\n${body}\nend group: ${name}\n`;
    expect(
      pagesOf(inline("A", ask(1) + ask(2)) + inline("B", `${ask(3)}\nnew page\n${ask(4)}${ask(5)}`) + ask(6)),
    ).toBe("Q1 Q2 | Q3 | Q4 Q5 | Q6 | complete");
  });

  it("gives every page of a route its own key, and its progress rises", () => {
    const states = wander(start(`text: A.\n\nnew page\n\ntext: B.\n\nnew page\n${ask(1)}${ask(2)}\ntext: C.`), 1).slice(
      0,
      -1,
    );
    expect(states.map(({ page }) => page?.key)).toEqual(["+1", "+2", "Q1", "Q2", "Q2+1"]);
    const progress = states.map(({ page }) => page!.progress);
    expect(progress).toEqual([...new Set(progress)].toSorted((a, b) => a - b));
    expect(states.map(({ page }) => page?.canGoBack)).toEqual([false, true, true, true, true]);
  });
});

describe("a shared page", () => {
  const shared = () =>
    start(`
      start group: PAGE
      inline: y

      1. Which do you grow?
      type: checkbox
      optsfrom: series[1..3]

      2. [Show if Q1RN > 1] [Mask by Q1] Best of [Q1R]?
      type: radio
      required: n
      optsfrom: series[1..3]

      end group: PAGE
      ${ask(3)}
    `);

  it("follows an answer further up as it is entered", () => {
    const filled = shared().fill({ Q1: [1, 3] });
    expect([shared().page?.live, showing(shared()), showing(filled)]).toEqual([true, "Q1", "Q1 Q2"]);
    expect([textOf(filled, "Q2"), idsOf(filled, "options", "Q2")]).toEqual(["Best of 1 and 3?", "1 3"]);
    expect(filled.record).toEqual({});
  });

  it("drops an entry that an answer further up takes off the offer, and refuses one that never was on it", () => {
    const filled = shared().fill({ Q1: [1, 2, 3], Q2: 3 });
    expect(answer(filled, { Q1: [1, 2], Q2: 3 }).record).toEqual({ Q1: [1, 2], Q2: null });
    expect(answer(filled, { Q1: [1] }).record).toEqual({ Q1: [1] });
    expect(filled.fill({ Q1: [1, 2] }).fill({ Q1: [2, 3] }).page?.entries.Q2).toBe(3);
    expect(errorsOn(shared().submit({ Q1: [1, 2], Q2: 3 }))).toEqual([
      "Please choose from the answers that are shown.",
    ]);
  });

  it("is not live when nothing on it can change", () =>
    expect(start(`start group: G\ninline: y\n${ask(1)}${ask(2)}\nend group: G`).page?.live).toBe(false));

  it("computes a dvalue from inputs further down, for a text further up", () => {
    const interview = start(`
      start group: PAGE
      inline: y

      SUM. Sum
      type: number
      dvalue: $Q1 + $Q2

      text: That makes $QSUM.

      1. Rent?
      type: number

      2. Food?
      type: number

      end group: PAGE
    `);
    const filled = interview.fill({ Q1: 5, Q2: "2.5", QSUM: 1 });
    expect(plainText(filled.page!.items[1]!.text)).toBe("That makes 7.5.");
    expect(question(filled, "QSUM").fields[0]?.readOnly).toBe(true);
    expect(filled.submit().record).toEqual({ QSUM: 7.5, Q1: 5, Q2: 2.5 });
  });

  it("holds an ending back until the page is submitted", () => {
    const interview = start(
      `start group: G\ninline: y\n${ask(1)}\nset term: short\ncondition: length($Q1) < 2\n${ask(2)}\nend group: G`,
    );
    expect(showing(interview.fill({ Q1: "a" }))).toBe("Q1 Q2");
    expect(interview.submit({ Q1: "a", Q2: "b" })).toMatchObject({ status: "terminated", record: { Q2: "b" } });
  });

  it("does not show a question again for a jump further down the same page", () =>
    expect(pagesOf(`start group: G\ninline: y\n${ask(1, "goto: Q3")}${ask(2)}${ask(3)}\nend group: G\n${ask(4)}`)).toBe(
      "Q1 Q2 Q3 | Q4 | complete",
    ));
});

describe("the route", () => {
  const script = `
    1. Cycle? [Skip to Q5 if Q1A2]
    type: radio
    1. Yes
    2. No
    3. Stop {term: rude}

    2. [Show if Q1A3] Hidden.
    type: text

    3. [Mask by Q1] Empty.
    type: radio
    2. No

    start group: RARE
    condition: $Q1 == 3

    4. Inside.
    type: integer
    if not set: 0

    end group: RARE

    5. Last.
    type: text
  `;

  it("says what became of each question, and why", () => {
    const interview = answer(start(script), { Q1: 1 });
    expect(routeOf(interview)).toBe("Q1 shown, Q2 hidden, Q3 empty, RARE hidden, Q4 hidden, Q5 shown");
    const hidden = interview.route[1]!;
    expect(script.replace(/^ +/gm, "").slice(hidden.cause?.span.from, hidden.cause?.span.to)).toContain("Q1A3");
    expect(hidden.evaluate(hidden.cause!.condition!)).toBe(false);
    expect(interview.route.at(-1)?.page).toBe(1);
  });

  it("lists what a jump passed over, and where the interview ended", () => {
    expect(routeOf(answer(start(script), { Q1: 2 }))).toBe(
      "Q1 shown, Q2 skipped, Q3 skipped, RARE skipped, Q4 skipped, Q5 shown",
    );
    const ended = answer(start(script), { Q1: 3 });
    expect([routeOf(ended), ended.record.disp]).toEqual(["Q1 shown, Q1 ended", "rude"]);
  });

  it("gives a question that it passes by its `if not set` value", () =>
    expect([1, 2].map((Q1) => answer(start(script), { Q1 }).record.Q4)).toEqual([0, 0]));

  it("leaves a group as soon as its condition fails", () => {
    const interview = start(`start group: G\ncondition: $Q1 ne 'stop'\n${ask(1)}${ask(2)}\nend group: G\n${ask(3)}`);
    expect(["go", "stop"].map((Q1) => showing(interview.submit({ Q1 })))).toEqual(["Q2", "Q3"]);
  });

  it("postpones an ending until its question is answered, or passed by", () => {
    const interview = start(
      `${ask(1, "term after: Q3 {if $Q1 eq 'out'}")}${ask(2)}${ask(3, "showif: $Q2 eq 'on'")}${ask(4)}`,
    );
    expect(showing(answer(interview, { Q1: "out" }, { Q2: "on" }))).toBe("Q3");
    expect(showing(answer(interview, { Q1: "out" }, { Q2: "on" }, { Q3: "c" }))).toBe("terminated");
    expect(showing(answer(interview, { Q1: "out" }, { Q2: "off" }))).toBe("terminated");
    expect(showing(answer(interview, { Q1: "in" }, { Q2: "off" }))).toBe("Q4");
  });
});

describe("counters", () => {
  const survey = () =>
    surveyOf(`
      1. Ready?
      type: text

      CELL. Cell
      type: quotas
      selectby: counts
      1. Red {max: 2}
      2. Blue {max: 2}

      2. Stay?
      type: radio
      1. Yes
      2. No {term: y}
    `);

  it("holds a place while under way, and counts only a complete", () => {
    const held = answer(startInterview(survey(), { seed: 1 }), { Q1: "y" });
    expect(held.claims).toHaveLength(1);
    expect([held.submit({ Q2: 1 }).claims, held.submit({ Q2: 2 }).claims, held.back().claims]).toEqual([
      held.claims,
      [],
      [],
    ]);
  });

  it("keeps what the counts decided through Back and resuming, unless they are left out", () => {
    const counters = createCounters();
    const held = answer(startInterview(survey(), { seed: 1, counters }), { Q1: "y" });
    counters.set(held.claims[0]!, 2);
    const { QCELL } = held.record;
    expect(held.back().submit().record.QCELL).toBe(QCELL);
    expect(resumeInterview(survey(), held.save(), { counters }).record.QCELL).toBe(QCELL);
    expect(resumeInterview(survey(), { ...held.save(), counts: {} }, { counters }).record.QCELL).toBe(
      3 - Number(QCELL),
    );
  });
});
