import { patternProblem, plainText, startInterview } from "@canvass/engine";
import { describe, expect, it } from "vitest";
import { answer, question, start, surveyOf, textOf } from "./respondent.ts";

/** What a text reads like after these answers to a checkbox, a number and a text. */
function reading(text: string) {
  const interview = start(`
    1. Which herbs?
    type: checkbox
    1. basil
    2. <i>dill</i>
    3. mint
    97. another {autoother: y}

    2. How many pots?
    type: number

    3. Where?
    type: text

    4. ${text}
    type: text
  `);
  return textOf(answer(interview, { Q1: [97, 2, 1], Q1O97: "sorrel" }, { Q2: "12.5" }, { Q3: "Back Garden" }));
}

describe("SPL", () => {
  it.each([
    ["0.1 + 0.2 == 0.3", "1"],
    ["-7 % 3", "2"],
    ["7 % -3", "-2"],
    ["1 / 0", ""],
    ["'3 pots' + 2", "5"],
    ["'10' lt '9'", "1"],
    ["'10' < '9'", ""],
    ["0 || 'spare'", "spare"],
    ["'0' ? 'yes' : 'no'", "no"],
    ["($Q2 > 1) + ($Q2 > 2)", "2"],
    ["int(-$Q2)", "-12"],
    ["sqrt(-1)", ""],
    ["length('a🌿b')", "3"],
    ["substr($Q3, -6, 3)", "Gar"],
    ["substr($Q3, 1, -7)", "ack"],
    ["index(lc($Q3), 'a', 2)", "6"],
    ["index($Q3, 'z')", "-1"],
    ["sprintf('%05.1f|%-3d|%+d|%X|%.2s|%%', $Q2, 4.9, 3, 255, 'abc')", "012.5|4 |+3|FF|ab|%"],
    ["sprintf('%.2e %g %g', 12345, 0.5, 1234567)", "1.23e+04 0.5 1.23457e+06"],
    ["join('/', $Q1, 'x')", "1/2/97/x"],
    ["$Q3 =~ /^back\\s+g/i", "1"],
    ["$Q3 =~ /^back/", ""],
    ["allChecked($Q1,1,2) . '-' . allChecked($Q1,1..3)", "1-"],
    ["${'Q' . (1 + 1)} * 2", "25"],
    ["${'q1' . '_text'}", "basil, dill, and sorrel"],
    ["defined($Q2) . defined(url_param('none'))", "1"],
  ])("%s gives %j", (code, expected) => expect(reading(`[* ${code} *]`)).toBe(expected));

  it("leaves a heredoc at its first return", () => {
    const interview = start(`
      1. How many?
      type: integer

      SIZE. Size
      type: text
      invisible: y
      cvalue: <<END
      my $double = $Q1 * 2;
      return "large" if $double > 20;
      if ($double > 10) { return "medium"; }
      "small"
      END
    `);
    expect([11, 6, 1].map((Q1) => interview.submit({ Q1 }).record.QSIZE)).toEqual(["large", "medium", "small"]);
  });

  it("reads a sheet's cell by row and column, ignoring case", () => {
    const sheets = new Map([["stock", { columns: ["id", "price"], rows: [["A1", "4.50"]] }]]);
    const script = `
      1. Code?
      type: text

      2. ([* fetch_cell(name => 'shop.stock', row => $Q1, column => 'PRICE') *])
      type: text
    `;
    const interview = startInterview(surveyOf(script, { sheets }), { seed: 1 });
    expect(["a1", "b2"].map((Q1) => textOf(interview.submit({ Q1 })))).toEqual(["(4.50)", "()"]);
  });
});

describe("brackets", () => {
  it.each([
    ["[Q1R]", "basil, dill, and sorrel"],
    ["[x = round -2.5] [x]", "-3"],
    ["[x = round2 1.005] [x]", "1.01"],
    ["[x = ceil2 1.1] [x]", "1.1"],
    ["[x = floor -0.5] [x]", "-1"],
    ["[a << 10, 9] [b = sort a] [b]", "9, 10"],
    ["[a << 1, 2] ([a|0])([a|3])", "()()"],
    ["['same' if Q3RC = 'back garden']", "same"],
    ["[n = '12.50'] ['same' if Q2RV = n]", "same"],
    ["[places << 'garden', 'roof'] ['near' if Q3RC like places]", "near"],
    ["[places << 'den'] (['near' if Q3RC like places])", "()"],
    ["[Q1A3P]", "third"],
  ])("%s reads %j", (text, expected) => expect(reading(text)).toBe(expected));
});

describe("texts", () => {
  it("percent-encodes a value that is piped into an address", () => {
    const interview = start(`
      1. Town?
      type: text

      2. <a href="https://example.com/?town=$Q1">Map</a>
      type: text
    `);
    expect(question(interview.submit({ Q1: 'a&b="c"' })).text).toMatchObject([
      { tag: "a", attributes: { href: "https://example.com/?town=a%26b%3D%22c%22" } },
    ]);
  });

  it("parts words at a line break, and not at emphasis", () => {
    const tagged = (tag: string, ...children: string[]) => ({ tag, attributes: {}, children });
    expect(plainText([" un", tagged("b", "tidy"), tagged("br"), "shed \n"])).toBe("untidy shed");
  });
});

describe("patterns", () => {
  it.each([
    ["(a)\\1", "", /back-reference/],
    ["a(?=b)", "", /look-ahead/],
    ["(?<!a)b", "", /look-behind/],
    ["(a", "i", /missing closing \) in `\(a`/],
    ["a", "x", /flag `x`/],
  ])("refuses /%s/%s", (pattern, flags, reason) => expect(patternProblem(pattern, flags)).toMatch(reason));

  it("matches a pattern that would make a backtracking search hang", () => {
    const interview = start(`
      1. Code?
      type: text
      validate: [value] =~ /^(a+)+$/ {message: Only a.}
    `);
    expect(interview.submit({ Q1: `${"a".repeat(5000)}b` }).status).toBe("partial");
  });
});

describe("limits", () => {
  it.each([
    ["an array", "[a << 1] [a << a]", /array .* 10,000 items/],
    ["a text", "[a << 'ab', 'cd'] [t = join a by t]", /100,000 characters/],
    ["jumps", "[n = 1]", /jumps .* 100,000 steps/],
  ])("ends as bad when %s will not stop", (_, logic, reason) => {
    const interview = start(`
      1. [t = 'x'] How many?
      type: integer

      label: again

      X. ${logic} [Hide]
      type: text

      goto: again
      condition: $Q1 > 0
    `);
    const ended = interview.submit({ Q1: 1 });
    expect([ended.status, ended.record.disp]).toEqual(["bad", expect.stringMatching(reason)]);
    expect(answer(ended.back(), { Q1: 0 }).status).toBe("complete");
  });

  it("ends as bad when a text pipes itself in", () => {
    const interview = start(`
      1. Which?
      type: integer

      set text: ECHO1
      text: again [* "__ECHO" . $Q1 . "__" *]

      2. __ECHO1__
      type: text
    `);
    expect(textOf(interview.submit({ Q1: 2 }))).toBe("again");
    expect(interview.submit({ Q1: 1 }).record.disp).toMatch(/50 levels/);
  });
});
