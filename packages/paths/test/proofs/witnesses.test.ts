import { plainText } from "@canvass/engine";
import { describe, expect, it } from "vitest";
import { question, showing } from "../respondent.ts";
import { DRINKS, expectFindings, WORK } from "./marked.ts";

describe("a page that somebody cannot pass", () => {
  it("comes with a respondent whose masked list is too short", () => {
    const [stuck] = expectFindings(`
      1. Which do you know?
      type: checkbox
      optsfrom: series[1..20]

      2. [Mask by Q1] Pick three.
      type: checkbox
      optsfrom: series[1..20]
      validate: countChecked([value]) == 3 {message: Three, please.}
      #^ impassable-page: some respondents cannot get past \`Q2\`
    `);
    expect(showing(stuck)).toBe("Q2");
    expect(question(stuck).options.length).toBeLessThan(3);
  });

  it("is silent once the question is shown only to those with enough", () =>
    expectFindings(`
      1. Which do you know?
      type: checkbox
      optsfrom: series[1..20]

      2. [Show if Q1RN >= 3] [Mask by Q1] Pick three.
      type: checkbox
      optsfrom: series[1..20]
      validate: countChecked([value]) == 3 {message: Three, please.}
    `));

  it("may be stopped by a total that the rows left cannot reach", () => {
    const [stuck] = expectFindings(`${DRINKS}
      2. Split 100.
      class: add_to_100_percent
      #^ impassable-page: total
      range: 0-60
      rowsfrom: Q1
    `);
    expect(question(stuck).rows).toHaveLength(1);
  });

  it("may stop everyone, and then nothing after it is reported", () =>
    expectFindings(`
      1. Age?
      type: integer
      range: 18-99
      validate: [value] < 10 {message: No.}
      #^ impassable-page: nobody can get past

      2. Two.
      type: text
    `));

  it("is silent where there is always a way, or only a warning", () =>
    expectFindings(`${DRINKS}
      2. How many cups in all?
      type: integer
      range: >0

      3. How many of each?
      type: integer table
      rowsfrom: Q1
      validate: listSum(Q1.options; $Q3R[id]) == $Q2 {message: They must add up.}

      4. Postcode?
      type: text
      validate: [value] =~ /^[A-Z]{2}\\d{3}$/ {message: Like AB123.}

      5. [Mask by Q1] Pick two.
      type: checkbox
      optsfrom: Q1.options
      validate: countChecked([value]) == 2 {message: Sure?} {warn: y}

      6. Split 100.
      class: add_to_100_percent
      rowsfrom: Q1
    `));
});

describe("a pipe that is empty for somebody", () => {
  it("comes with a respondent who sees it so", () => {
    const [reader] = expectFindings(`${WORK}
      2. [Show if Q1A1] Your job?
      type: text

      3. What do you like about being a [Q2R]?
      #^ empty-pipe: \`Q3\`
      type: text

      4. [Show if Q1A1] And dislike, as a [Q2R]?
      type: text
    `);
    expect(plainText(question(reader).text)).toBe("What do you like about being a ?");
  });

  it("is found in an option, in a note and in a named text", () =>
    expectFindings(`${WORK}
      2. [Show if QAGERV != 73] Your job?
      type: text

      set text: JOB
      text: a $Q2
      #^ empty-pipe

      text: About $Q2_text.
      #^ empty-pipe

      3. You are __JOB__.
      type: radio
      1. Still a [Q2R]
      #^ empty-pipe
      2. No longer a [Q2R] [Show if Q2]
    `));

  it("is ruled out for an item of a shuffled array", () =>
    expectFindings(`${WORK}
      2. [Show if Q1A1] [prices << 5, 7, 9] [prices = shuffle prices max 2] Is [prices|2] fair?
      type: text
    `));

  it("is silent for conditional text and for what is optional by design", () =>
    expectFindings(`${DRINKS}
      2. [s = ""] [s = "s" if Q1RN > 1] Your drink[s] ([Q1A97C]) ["as well as [Q1R]" if Q1A1],
      [* url_param('name') *] [* anyChecked($Q1,2) ? "with milk" : "" *]?
      type: radio
      optsfrom: Q1
    `));
});
