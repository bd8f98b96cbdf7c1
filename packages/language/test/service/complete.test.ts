import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile } from "../../src/index.ts";
import { complete } from "../../src/service/index.ts";
import { at, DRINKS } from "./cursor.ts";

const LATER = "\n\n8. Anything else?\ntype: text\n\nlabel: WRAP_UP\n\n9. Your town?\ntype: text\n";

function suggestions(marked: string, asked = false) {
  const { compilation, offset } = at(DRINKS + marked + LATER);
  return complete(compilation, offset, asked);
}

const labels = (marked: string, asked = false) => suggestions(marked, asked).map(({ label }) => label);
const question = (text: string) => `5. ${text} Why?\ntype: radio\n1. Price\n2. Taste\n99. None`;
const tag = (line: string) => `5. Why?\ntype: radio\n1. Price\n2. Taste\n${line}`;

/** The script after accepting each label in turn, with its cursor. */
function accept(marked: string, ...picks: string[]) {
  return picks.reduce((script, pick) => {
    const found = suggestions(script).find(({ label }) => label === pick);
    if (!found) throw new Error(`${pick} is not among ${labels(script).join(" ")} in ${script}`);
    const text = script.replace("‸", "");
    const cut = found.insert.length - (found.back ?? 0);
    const insert = `${found.insert.slice(0, cut)}‸${found.insert.slice(cut)}`;
    return text.slice(0, found.from - DRINKS.length) + insert + text.slice(found.to - DRINKS.length);
  }, marked);
}

/** `wanted` is the whole list, in order; or, ending in `…`, labels that must and (after `-`) must not be in it. */
function expectOffers(marked: string, wanted: string) {
  const names = wanted === "" ? [] : wanted.split(", ");
  const found = labels(marked);
  if (names.at(-1) !== "…") return expect(found).toEqual(names);
  const listed = names.slice(0, -1);
  expect(found).toEqual(expect.arrayContaining(listed.filter((name) => !name.startsWith("-"))));
  return expect(found.filter((name) => listed.includes(`-${name}`))).toEqual([]);
}

describe("in a bracket", () => {
  it.each([
    ["[‸]", "Show if, Mask by, Q1, cups, gender, round, -except, -Exit, -Q8, …"],
    ["[‸", "Show if, Q1, …"],
    ["[sho‸]", "Show if, Show first, Show last"],
    ["[Show ‸]", "Show if, Show first, Show last"],
    ["[rev-‸]", "Rev-Mask by"],
    ["[Show if ‸]", "Q1, Q4, @drank, #leaf, cups, age, not, count, -Q5, -Q8, -Show if, …"],
    ["[Show if favou‸]", "Q2"],
    ["[Show if Q2A‸]", "Q2A1, Q2A2, Q2A3"],
    ["[Show if Q1‸]", "Q1A1, Q1A97, Q1R, Q1RN, Q1RC, and, -Q1RI, -Q1SQ1, …"],
    ["[Show if Q2‸]", "Q2R, -Q2RN, -Q2RC, …"],
    ["[Show if Q3‸]", "Q3R, Q3RV, -Q3A1, -Q3RN, …"],
    ["[Show if Q4‸]", "Q4SQ1, Q4SQ2, -Q4A1, -Q4R, …"],
    ["[Show if Q4SQ2A‸]", "Q4SQ2A1, Q4SQ2A2"],
    ["[Show if Q4SQ1:2A‸]", "Q4SQ1:2A1, Q4SQ1:2A2"],
    ["[Show if Q2A1-‸]", "Q2A1-2, Q2A1-3"],
    ["[Show if Q1A97‸]", "], and, or, Q1A97C, -=, …"],
    ["[Show if Q1A2‸]", "Q1A2P, -Q1A2C, …"],
    ["[Show if Q1A2 ‸]", "], and, or"],
    ["[Show if Q1RN ‸]", ">, =, +, -if, -except, -max, -|, …"],
    ["[Show if Q1RN > 1‸]", "], and, or, …"],
    ["[Show if (Q1A1 or Q1A2 ‸]", "and, or"],
    ["[Show if @drank‸]", "@drankA1, @drankRN, …"],
    ["[Show if liked ‸]", "|, in, …"],
    ["[Skip to ‸]", "Q8, Q9, Exit"],
    ["[Skip to Q8 ‸]", "], if, or"],
    ["[Skip to Exit if ‸]", "Q5, Q1, -Q8, …"],
    ["[Mask by ‸]", "Q4, Q2, Q1, @drank"],
    ["[Mask by Q1 ‸]", "], except, if, -by, -max, …"],
    ["[Mask by Q1 except ‸]", "Q5A1, Q5A2, Q5A99"],
    ["[Sort Q4‸]", "Q4A, Q4SQ"],
    ["[Sort Q5A by ‸]", "a-z, z-a, liked, -Q1, …"],
    ["[Sort Q4SQ by a-z except ‸]", "Q4SQ1, Q4SQ2"],
    ["[Glue Q5A1:‸]", "Q5A1:2, Q5A1:99"],
    ["[Group Q8 ‸]", "and, then, max, RandFill, Balance, -except, -=, …"],
    ["[Group Q8 and Q9 max 1 Balance Q2A‸]", "Q2A1, Q2A2, Q2A3"],
    ["[Quota Q5A1 ‸]", "max, min, -], -then, …"],
    ["[Punch 3 ‸]", "as value, as comment, …"],
    ["[join liked ‸]", "by, -], …"],
    ["[replace Q1R ‸]", "from, -to, …"],
    ['["these" ‸]', "if, …"],
  ])("%s offers %s", (bracket, wanted) => expectOffers(question(bracket), wanted));

  it("keeps a question's commands out of an option", () =>
    expectOffers(tag("3. Habit [‸]"), "Show if, Skip to, -Mask by, -Show first, …"));

  it("shows the survey's own words", () => {
    expect(suggestions(question("[Show if ‸]")).find(({ label }) => label === "Q2")?.detail).toBe(
      "Which is your favourite?",
    );
    expect(suggestions(question("[Show if Q2‸]")).slice(0, 2)).toMatchObject([{ detail: "Coffee" }, { detail: "Tea" }]);
  });

  it.each([
    [["Show if", "Q4", "Q4SQ2", "Q4SQ2A1", "or", "not", "Q1", "Q1A3", "]"], "[Show if Q4SQ2A1 or not Q1A3]‸"],
    [["Mask by", "Q1", "except", "Q5A99", "]"], "[Mask by Q1 except Q5A99]‸"],
    [["Sort", "Q5", "Q5A", "z-a", "]"], "[Sort Q5A by z-a]‸"],
    [["Skip to", "Exit", "if", "Q5", "Q5A2", "]"], "[Skip to Exit if Q5A2]‸"],
    [["Hide Text", "]"], "[Hide Text]‸"],
    [["Q1", "Q1R", "]"], "[Q1R]‸"],
  ])("leads through %j", (picks, bracket) => {
    const script = accept(question("[‸]"), ...picks);
    expect(script).toBe(question(bracket));
    expect(
      compile(DRINKS + script.replace("‸", "") + LATER).diagnostics.filter((one) => one.severity === "error"),
    ).toEqual([]);
  });
});

describe("in SPL", () => {
  it.each([
    ["rand‸", "randomize"],
    ["show‸", "showif, show text, …"],
    ["ty‸", ""],
    ["loop‸", ""],
    ["required: ‸", "y, n"],
    ["class: np‸", "nps, nps_table, nps_embeddedanchors"],
    ["goto: ‸", "WRAP_UP, Q8, term, …"],
    ["selectby: weight, co‸", "condition, counts"],
    ["order: At‸", "AtoZ"],
    ["exclusive: ‸", "1, 2"],
    ["optsfrom: ‸", "DRINKS, series, Q1, Q1.options, Q4.rows, -Q3, -Q5, …"],
    ["optsfrom: Q4.‸", "Q4.options, Q4.rows"],
    ["optsfrom: DRINKS -[‸]", "1, 2, 3, 4"],
    ["optsfrom: DRINKS [if [‸]]", "[id], [text], [KIND]"],
    ["optsfrom: DRINKS {‸}", "if, exclusive, -message, …"],
    ["optsfrom: DRINKS {if anyChecked($Q2, ‸)}", "1, 2, 3, [id]"],
    ["optsfrom: DRINKS {text: Iced [‸]}", "[text], Q1, …"],
    ["showif: ‸", "$Q1, anyChecked, -$Q8, …"],
    ["showif: any‸", "anyChecked"],
    ["showif: anyChecked(‸)", "$Q1, $Q2, -$Q3, …"],
    ["showif: anyChecked($Q4R1, 1, ‸)", "1, 2"],
    ["showif: $Q2 == ‸", "1, 2, 3"],
    ["showif: $Q1‸", "$Q1, $Q1_text, $Q1O97"],
    ["showif: $Q4‸", "$Q4R1, $Q4R2"],
    ["showif: $cu‸", "$cups"],
    ["showif: listCount(DR‸)", "DRINKS, …"],
    ["showif: listCount(DRINKS; [K‸])", "[KIND]"],
    ["showif: $Q3 > 1 ‸", ""],
    ["showif: $Q3 eq 'l‸'", ""],
    ["validate: [‸]", "[value]"],
    ["validate: $Q3 > 1 {‸}", "if, message, warn, flag"],
    ["3. Habit {ex‸}", "exclusive"],
    ["3. Habit {anchor: y; ex‸}", "exclusive"],
    ["3. Habit {exclusive: ‸}", "y, n"],
    ["3. Habit {if $Q2‸}", "$Q2, $Q2_text"],
    ["instruct: You said $Q2_‸", "$Q2_text"],
    ["instruct: [Show if Q2A‸]", "Q2A1, Q2A2, Q2A3"],
    ["instruct: [‸]", "Show if, Q1, …"],
    ["instruct: [* len‸ *]", "length"],
  ])("%s offers %s", (line, wanted) => expectOffers(tag(line), wanted));

  it("offers a type, then the types", () => {
    expect(accept("5. Why?\nty‸", "type", "radio table")).toBe("5. Why?\ntype: radio table‸");
  });

  it("offers each widget its own tags, and only widgets after a blank line", () => {
    expectOffers("start group: G\nloop‸\n\nend group", "loopfor");
    expectOffers("app config\nlo‸", "locale");
    expectOffers("s‸", "set list, start group, -showif, …");
  });

  it("knows a loop's items, and its questions by their own names", () => {
    const loop = (text: string) =>
      `start group: G\nloopfor: DRINKS\n\n5. Like it?\ntype: text\n\n6. ${text}\ntype: text\n\nend group`;
    expectOffers(loop("Why %%‸"), "%%ID%%, %%TEXT%%, %%KIND%%");
    expectOffers(loop("[Show if ‸]"), "Q5, -Q5_1, …");
    expectOffers(`${loop("Why?")}\n\n7. [Show if ‸]\ntype: text`, "Q5_1, Q5_4, -Q5, …");
    expectOffers(question("100%%‸"), "");
  });

  it("offers named texts", () =>
    expectOffers(`set text: THANKS\ntext: Thank you.\n\n${question("__‸")}`, "__THANKS__"));

  it("marks what is already typed in full", () => {
    expect(suggestions("5. Why?\ntype: text‸")[0]).toMatchObject({ label: "text", written: true });
    expect(suggestions("new page‸")[0]).toMatchObject({ label: "new page", written: true });
    expect(suggestions("5. Why?\ntype: tex‸")[0]?.written).toBe(false);
  });
});

describe("in ordinary text", () => {
  it.each([
    "5. Sh‸",
    "5. Which type‸",
    "5. Is it $‸",
    "5. Is it $5‸",
    "5. Fill in ____‸",
    "5. Look [see ‸]",
    "5. Look [see over‸]",
    "5. Look [Show card ‸]",
    "5. Look [1‸]",
    '5. ["the Q‸"]',
    "5. [Q1R]‸",
    "5. [Q1R] ‸",
    "5. Why?\nRequ‸",
    "5. Why?\n‸",
    "# [‸",
    "5. Why?\ninstruct: Choose any‸",
  ])("%j offers nothing", (marked) => expect(labels(marked)).toEqual([]));

  it("offers tags on an empty line when asked", () => expect(labels("5. Why?\n‸", true)).toContain("type"));
});

it("answers anywhere in a script that is cut short, with help and a span at the cursor", () => {
  const script =
    DRINKS + question("[Show if Q1A1-2 and cups > 1] [Sort Q5A by a-z]") + "\nshowif: anyChecked($Q1, 1) {if $Q3 > 2}";
  fc.assert(
    fc.property(fc.nat(script.length), fc.boolean(), (offset, cut) => {
      for (const one of complete(compile(cut ? script.slice(0, offset) : script), offset, true)) {
        expect(one.help).not.toBe("");
        expect(one.from <= offset && offset <= one.to).toBe(true);
      }
    }),
    { seed: 11, numRuns: 200 },
  );
});
