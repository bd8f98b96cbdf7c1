import { startInterview } from "@canvass/engine";
import { describe, expect, it } from "vitest";
import { randomEntries } from "../src/index.ts";
import { start, surveyOf, wander } from "./respondent.ts";

function recordsOf(script: string, count = 30) {
  const survey = surveyOf(script);
  return Array.from({ length: count }, (_, seed) => {
    const last = wander(startInterview(survey, { seed }), seed).at(-1)!;
    expect(last.status).toBe("complete");
    return last.record;
  });
}

const table = (type: string, rows: number) => `type: ${type} table\nrowsfrom: series[1..${rows}]`;
const valid = (condition: string) => `validate: ${condition} {message: No.}`;

describe("random answers pass", () => {
  it.each([
    "type: integer\nrange: <120",
    "type: integer\nrange: -9..-3",
    "type: integer\nrange: >1000",
    "type: integer\ndatatype: whole\nminlen: 6\nmaxlen: 6",
    "type: number\nrange: >0, <1",
    "type: slider\nrange: 1-100\nstep: 7",
    "type: stars",
    "type: date",
    "type: uszip5",
    "type: video",
    "type: textbox\nminlen: 200\nmaxlen: 201",
    "type: text\nmaxlen: 1",
    ...["whole", "integer", "number", "word", "alpha", "email", "url", "phone", "zip"].map(
      (form) => `type: text\ndatatype: ${form}\nmaxlen: 20`,
    ),
    "type: checkbox\nminchecked: 2\nmaxchecked: 3\noptsfrom: series[1..5]\n97. Other {autoother: y}\n99. None {exclusive: y}",
    "type: side by side\noptsfrom: series[1..4]",
    `${table("radio", 3)}\noptsfrom: series[1..2]\ncell: R[2] O[1]\nrows:\n97. Other {autoother: y}`,
    `${table("integer", 6)}\nrange: 10-20\nshowcolumntotal: Sum {total: 115}`,
    `${table("integer", 6)}\nrange: 1-99\npage every: 2\nshowcolumntotal: Sum {total: 100}`,
    `${table("number", 3)}\ncolsfrom: series[1..4]\nshowrowtotal: Sum {total: 7.5}`,
    `${table("integer", 4)}\nrange: 0-500\n${valid("$Q1R1 + $Q1R2 + $Q1R3 + $Q1R4 == 777")}`,
    `${table("integer", 4)}\n${valid("listSum(series[1..4]; $Q1R[id]) == 24")}`,
    `${table("integer", 4)}\n${valid("$Q1R1 < $Q1R2 and $Q1R2 < $Q1R3 and $Q1R3 < $Q1R4")}`,
    `${table("radio", 5)}\noptsfrom: series[1..5]\n${valid("listUnique(series[1..5]; $Q1R[id])")}`,
    `${table("radio", 9)}\noptsfrom: series[1..9]\n${valid("listUnique(series[1..9]; $Q1R[id])")}`,
    `${table("checkbox", 20)}\noptsfrom: series[1..9]\n${valid("anyChecked([value],1) and countChecked([value]) == 2")}`,
    `${table("text", 2)}\ndatatype: email\n${valid("$Q1R1 eq $Q1R2")}`,
    `type: radio\noptsfrom: series[1..900]\n${valid("[value] == 417")}`,
    `type: integer\n${valid("[value] >= 1900 and [value] <= 2010")}`,
    `type: integer\n${valid("[value] % 12 == 5")}`,
    `type: integer\ndatatype: whole\nmaxlen: 6\n${valid("length($Q1) == 6")}`,
    `type: text\n${valid("lc([value]) eq 'yellow'")}`,
    `type: text\n${valid("[value] =~ /^[A-Z]{2}\\d{3}$/")}`,
    `type: text\n${valid("[value] =~ /\\A(?:ab|cd)-[[:digit:]]+\\z/i")}`,
    `type: text\n${valid("[value] =~ /\\d/ and [value] =~ /[A-Z]/ and [value] !~ /\\s/ and length([value]) > 7")}`,
  ])("%j", (tags) => expect(recordsOf(`1. Well?\n${tags}`)).toHaveLength(30));

  it("a comparison with an earlier answer", () => {
    const records = recordsOf(
      `1. Trips?\ntype: integer\nrange: 5000-9000\n\n2. By rail?\ntype: integer\n${valid("[value] == $Q1 - 1")}`,
    );
    expect(records.filter(({ Q1, Q2 }) => Q2 !== Number(Q1) - 1)).toEqual([]);
  });
});

describe("random answers", () => {
  it("reach every option, and differ from page to page", () => {
    const records = recordsOf(
      "1. A?\ntype: radio\noptsfrom: series[1..3]\n\n2. B?\ntype: radio\noptsfrom: series[1..3]",
      100,
    );
    expect(new Set(records.map(({ Q1, Q2 }) => JSON.stringify([Q1, Q2]))).size).toBe(9);
  });

  it("leave what is entered alone, and work around what is fixed", () => {
    const interview = start(`1. Split.\nclass: add_to_100_percent\nrowsfrom: series[1..4]`).fill({ Q1R1: "60" });
    expect(randomEntries(interview, 1, { Q1R2: 30, Q1R3: null, Q9: 1 })).toEqual({ Q1R2: 30, Q1R3: null, Q1R4: 10 });
  });

  it("give up on a page that nobody can pass", () => {
    const interview = start(`1. Well?\ntype: integer\nrange: 1-5\n${valid("[value] > 9")}`);
    expect(interview.submit(randomEntries(interview, 1)).page?.errors).toHaveLength(1);
  });
});
