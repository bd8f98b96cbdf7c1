import type { Entry } from "@canvass/engine";
import { describe, expect, it } from "vitest";
import { answer, errorsOn, idsOf, question, showing, start } from "./respondent.ts";

/** What one question stores for an entry, or else its message. */
function outcome(tags: string, entry: Entry, config = "") {
  const after = start(`${config}\n\n1. Well?\n${tags}`).submit({ Q1: entry });
  return after.page ? errorsOn(after).join(" ") : after.record.Q1;
}

describe("typed answers", () => {
  it.each<[string, Entry, unknown]>([
    ["type: number", " 12. ", 12],
    ["type: number", "-1,234.5", -1234.5],
    ["type: number", ".5", 0.5],
    ["type: number", "−３", -3],
    ["type: number", "1,23", "Please enter a number, such as 1234.5."],
    ["type: number", "0,123", "Please enter a number, such as 1234.5."],
    ["type: number", "1e3", "Please enter a number, such as 1234.5."],
    ["type: number", "9".repeat(400), "Please enter a number with at most 15 digits."],
    ["type: number", [1, 2], "That answer could not be read. Please enter it again."],
    ["type: number\nrequired: n", " ", null],
    ["type: integer", "2.5", "Please enter a whole number."],
    ["type: integer\nrange: -5..5", -6, "Please enter a number from -5 to 5."],
    ["type: integer\nrange: <120", 120, "Please enter a number that is less than 120."],
    ["type: integer\ndatatype: whole", -1, "Please enter a whole number that is not negative."],
    ["type: integer\nmaxlen: 2", 100, "Please enter at most 2 characters."],
    ["type: slider\nrange: 0-10\nstep: 5", 3, "Please answer in steps of 5."],
    ["type: text", "  kept  ", "kept"],
    ["type: text", "  ", "Please answer this question."],
    ["type: text\nrequired: n", null, ""],
    ["type: text\nmaxlen: 2", "🌿🌿", "🌿🌿"],
    ["type: text\nminlen: 3", "no", "Please enter at least 3 characters."],
    ["type: textbox", "x".repeat(10_001), "Please keep your answer to 10000 characters or fewer."],
    ["type: text\ndatatype: word", "Zoë7", "Zoë7"],
    ["type: text\ndatatype: word", "a b", "Please use only letters and digits."],
    ["type: text\ndatatype: email", "a@b", "Please enter an email address, such as name@example.com."],
    ["type: text\ndatatype: phone", "+44 (20) 7946-0000", "+44 (20) 7946-0000"],
    ["type: uszip5", "02134", "02134"],
    ["type: uszip5", "2134", "Please enter a five-digit ZIP code."],
    ["type: date", "2024-02-29", "2024-02-29"],
    ["type: date", "2023-02-29", "Please enter a complete date, with day, month and year."],
  ])("case %#: %j", (tags, entry, expected) => expect(outcome(tags, entry)).toEqual(expected));

  it.each([
    ["de", "1.234,5", 1234.5],
    ["de", "1,23", 1.23],
    ["de", "1.23", "Please enter a number, such as 1234,5."],
    ["fr", "1\u202f234,5", 1234.5],
    ["de-CH", "1’234.5", 1234.5],
    ["en-IN", "12,34,567", 1234567],
  ])("reads a number under %s: %s", (locale, typed, expected) =>
    expect(outcome("type: number", typed, `app config\nlocale: ${locale}`)).toEqual(expected),
  );
});

describe("choices", () => {
  const options = "\n1. A\n2. B\n3. C\n99. None {exclusive: y}";

  it.each<[string, Entry, unknown]>([
    ["type: radio", "2", 2],
    ["type: radio", 7, "Please choose from the answers that are shown."],
    ["type: radio", [1, 2], "Please choose only one answer."],
    ["type: radio\nrequired: n", null, null],
    ["type: checkbox", [3, "1", 3], [1, 3]],
    ["type: checkbox", [], "Please answer this question."],
    ["type: checkbox\nrequired: n", null, []],
    ["type: checkbox", [1, 99], "One of your choices cannot be combined with any other. Please check them."],
    ["type: checkbox\nminchecked: 2", [1], "Please choose at least 2 answers."],
    ["type: checkbox\nminchecked: 2", [99], [99]],
    ["type: checkbox\nmaxchecked: 1", [1, 2], "Please choose at most 1 answer."],
    ["type: rank", [99, 3, 1, 2], [99, 3, 1, 2]],
    ["type: rank", [1, 1, 2, 3], "Please rank all of these."],
    ["type: rank\nmaxchecked: 2", [3], "Please rank your top 2."],
  ])("%j takes %j", (tags, entry, expected) => expect(outcome(tags + options, entry)).toEqual(expected));

  it("needs an other-specify text with its option, and stores it only then", () => {
    const interview = start("1. Pet?\ntype: radio\n1. Cat\n97. Other {autoother: y}");
    expect(interview.submit({ Q1: 97 }).page?.errors).toMatchObject([{ question: "Q1", field: "Q1O97" }]);
    expect(interview.submit({ Q1: 97, Q1O97: "Newt" }).record).toEqual({ Q1: 97, Q1O97: "Newt" });
    expect(interview.submit({ Q1: 1, Q1O97: "Newt" }).record).toEqual({ Q1: 1 });
  });

  it("offers a value that was assigned beforehand as the entry", () => {
    const interview = start("set value: Q1\nvalue: 2\n\n1. Well?\ntype: radio\n1. A\n2. B");
    expect(interview.page?.entries).toEqual({ Q1: 2 });
    expect([interview.submit().record, interview.submit({ Q1: 1 }).record]).toEqual([{ Q1: 2 }, { Q1: 1 }]);
  });
});

describe("validations", () => {
  it("lets each warning through once it has been seen", () => {
    const interview = start(`
      1. Hours asleep?
      type: integer
      validate: [value] > 3 {message: So few?} {warn: y}
      validate: [value] < 12 {message: So many?} {warn: y}
    `);
    const warned = interview.submit({ Q1: 2 });
    expect(warned.page).toMatchObject({ entries: { Q1: 2 }, errors: [{ message: "So few?", warning: true }] });
    expect(errorsOn(warned.submit({ Q1: 15 }))).toEqual(["So many?"]);
    expect(warned.submit().record).toEqual({ Q1: 2 });
  });

  it("tries a paged table's validation on the page that can put it right", () => {
    const interview = start(`
      1. Miles?
      type: integer table
      rowsfrom: series[1..4]
      page every: 2
      validate: $Q1R1 < $Q1R2 {message: Rising.}
      validate: $Q1R1 + $Q1R4 == 9 {message: Nine.}
    `);
    expect(errorsOn(interview.submit({ Q1R1: 2, Q1R2: 1 }))).toEqual(["Rising."]);
    const second = answer(interview, { Q1R1: 1, Q1R2: 2 });
    expect(errorsOn(second.submit({ Q1R3: 0, Q1R4: 0 }))).toEqual(["Nine."]);
    expect(second.submit({ Q1R3: 0, Q1R4: 8 }).status).toBe("complete");
  });
});

describe("tables", () => {
  it("lets an other row stay blank until something is typed, and the other way round", () => {
    const interview = start("1. Rate.\ntype: radio table\n1. Good\nrows:\n1. Bus\n97. Other {autoother: y}");
    const box = question(interview).rows[1]!.other!;
    const faults = (entries: object) =>
      interview.submit({ Q1R1: 1, ...entries }).page?.errors.map(({ field }) => field);
    expect([{}, { [box]: "Tram" }, { Q1R97: 1 }, { [box]: "Tram", Q1R97: 1 }].map(faults)).toEqual([
      undefined,
      ["Q1R97"],
      [box],
      undefined,
    ]);
  });

  it("does not ask a row whose options are all replaced, and merges neighbours from one tag", () => {
    const interview = start(`
      1. Rate.
      type: radio table
      rowsfrom: series[1..3]
      optsfrom: series[1..3]
      cell: R[1] O[*]
      cell: R[2] O[2,3] {option_span: y} {text: n/a}
    `);
    const { fields, cells } = question(interview);
    expect(fields.map(({ name }) => name)).toEqual(["Q1R2", "Q1R3"]);
    expect(new Set(cells.filter(({ row }) => row === 2).map(({ merge }) => merge ?? NaN))).toEqual(new Set([4]));
    expect(interview.submit({ Q1R2: 3, Q1R3: 3 }).page?.errors).toMatchObject([{ field: "Q1R2" }]);
  });

  it("keeps a running total over a table's pages, and holds the last to its target", () => {
    const interview = start(`
      1. Share out ten.
      type: number table
      rowsfrom: series[1..4]
      page every: 2
      showcolumntotal: Sum {total: 10}
    `);
    expect(question(interview.fill({ Q1R1: "0.1", Q1R2: "0.2" })).totals).toMatchObject([{ sum: 0.3, target: 10 }]);
    const second = answer(interview, { Q1R1: 1, Q1R2: 2 });
    expect([second.page?.key, idsOf(second, "rows"), question(second).totals[0]?.sum]).toEqual(["Q1:2", "3 4", 3]);
    expect(errorsOn(second.submit({ Q1R3: 3, Q1R4: 3 })).join()).toMatch(/10/);
    expect(showing(second.submit({ Q1R3: 3, Q1R4: 4 }))).toBe("complete");
  });

  it("asks only the rows that were not punched", () => {
    const interview = start(
      "1. [Punch Q1SQ1A2] Rate.\ntype: radio table\nrowsfrom: series[1..2]\noptsfrom: series[1..2]",
    );
    expect(idsOf(interview, "rows")).toBe("2");
    expect(interview.submit({ Q1R2: 1 }).record).toEqual({ Q1R1: 2, Q1R2: 1 });
  });
});

describe("order", () => {
  const menu = "set list: MENU\n_A. Hot\n1. Stew\n2. broth\n_B. Cold\n3. Sorbet\n4. Éclair\n\n";

  it("sorts within each collection, ignoring case and minding the language", () =>
    expect(idsOf(start(`${menu}1. [Sort Q1A by a-z] Pick.\ntype: radio\noptsfrom: MENU`))).toBe("_A 2 1 _B 4 3"));

  it("repeats an earlier question's order, with headers, for what is left of its list", () => {
    const script = `${menu}1. Pick.\ntype: checkbox\noptsfrom: MENU\nrandomize: y\n\n2. [Rev-Mask by Q1] Again.\ntype: radio\noptsfrom: MENU\norderfrom: Q1`;
    for (let seed = 0; seed < 20; seed++) {
      const first = start(script, { seed });
      expect(idsOf(first.submit({ Q1: [3] }))).toBe(idsOf(first).replace(" 3", ""));
    }
  });

  it("shuffles evenly over consecutive seeds", () => {
    const tally = new Map<string, number>();
    for (let seed = 0; seed < 600; seed++) {
      const order = idsOf(start("1. Pick.\ntype: radio\nrandomize: y\noptsfrom: series[1..3]", { seed }));
      tally.set(order, (tally.get(order) ?? 0) + 1);
    }
    const chiSquare = [...tally.values()].reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0);
    expect(tally.size).toBe(6);
    expect(chiSquare).toBeLessThan(20.5);
  });
});
