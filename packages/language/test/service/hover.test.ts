import { startInterview } from "@canvass/engine";
import { describe, expect, it } from "vitest";
import { hover, phraseText } from "../../src/service/index.ts";
import { at, DRINKS } from "./cursor.ts";

const LATER = "\n\n8. Anything else?\ntype: text\n\n9. Your town?\ntype: text\n";
const question = (text: string, tag = "") =>
  `${DRINKS}5. ${text} Why?\ntype: radio\n1. Price\n2. Taste\n99. None\n${tag}${LATER}`;

function hoverAt(marked: string) {
  const { compilation, offset } = at(marked);
  const interview = startInterview(compilation.survey, { seed: 1 })
    .submit({ Q1: [1, 2] })
    .submit({ Q2: 3 })
    .submit({ Q3: 40 });
  return hover(compilation, offset, interview);
}

const said = (marked: string, part: "sentence" | "value" | "help" = "sentence") =>
  phraseText(hoverAt(marked)?.[part] ?? []);

describe("a bracket in plain words", () => {
  it.each([
    ["[Show if Q2A2-3]", "Shown if, at Q2, Tea or Cocoa was chosen."],
    ["[Hide if Q1A1,4]", "Hidden if, at Q1, Coffee and Juice were both chosen."],
    ["[Show if not Q1A1.2]", "Shown if, at Q1, neither Coffee nor Tea was chosen."],
    [
      "[Show if Q4SQ2A1 and Q3R >= 18]",
      "Shown if, at Q4 for At work, Daily was chosen, and the answer to Q3 is at least 18.",
    ],
    ["[Show if Q1RN > 1]", "Shown if the number chosen at Q1 is more than 1."],
    ["[Show if Q3]", "Shown if Q3 was shown."],
    ['[Show if gender = "f"]', "Shown if the link's “gender” is “f”."],
    ['[Show if "tea" in liked]', "Shown if “tea” is in liked."],
    ["[Hide]", "Always hidden."],
    ["[Hide Text]", "Hides this text from respondents."],
    ["[Skip to Q9 if Q5A99]", "Skips to Q9 if, at Q5, None was chosen."],
    ["[Skip to Q8 or Q9]", "Skips to a random one of Q8 and Q9."],
    ["[Terminate if Q5A1]", "Terminates the interview if, at Q5, Price was chosen."],
    ["[Mask by Q1 except Q5A99]", "Offers only what was chosen at Q1, and always None."],
    ["[Rev-Mask by Q1]", "Offers only what was not chosen at Q1."],
    ["[Sort Q5A by a-z except Q5A99]", "Sorts the options of Q5 by a-z, but leaves in place None."],
    ["[Glue Q5A1:2]", "Keeps Price and Taste together when shuffled."],
    ["[Show first 2]", "Keeps only the first 2."],
    ["[Group Q8 and Q9 max 1]", "Shows Q8 and Q9 in random order, at most 1 of them, least filled first."],
    ["[Quota Q5A1 max 50]", "Allows at most 50 completes where, at Q5, Price was chosen."],
    ["[Punch Q5A2 if Q2A1]", "Stores Taste in Q5 without asking if, at Q2, Coffee was chosen."],
    ["[cups = (cups + 1) * 2]", "Sets cups to (cups + 1) × 2."],
    ["[Q2R]", "Pipes in what was chosen at Q2."],
    ["[Q1R1]", "Pipes in the first choice at Q1."],
    ["[@why]", "Lets logic call this @why."],
    ["[round1 (cups / 3)]", "Pipes in (cups ÷ 3), rounded to 1 decimal place."],
    ["[Show if 2 in Q1R]", "Shown if Tea is in the answer to Q1."],
    ['[liked << "milk"]', "Adds “milk” to liked."],
    ["[Q1R]", "Pipes in what was chosen at Q1."],
    ['["these" if Q1RN > 1]', "Pipes in “these” if the number chosen at Q1 is more than 1."],
    ["[see overleaf]", "Not logic: respondents see it as typed."],
    ["[Show if Q77A1]", ""],
  ])("%s: %s", (bracket, sentence) => expect(said(question(`‸${bracket}`))).toBe(sentence));

  it("says whom a minimum keeps places for", () =>
    expect(said(`app config\nsample size: 100\n\n${question("‸[Quota Q5A1 min 30]")}`)).toBe(
      "Keeps 30 places for those where, at Q5, Price was chosen.",
    ));

  it("marks the survey's own labels", () => {
    const segments = hoverAt(question("‸[Show if Q2A2-3]"))?.sentence ?? [];
    expect(segments.filter(({ style }) => style === "label").map(({ text }) => text)).toEqual(["Tea", "Cocoa"]);
  });
});

it.each([
  ["showif: ‸anyChecked($Q1, 1..2)", "Shown if, at Q1, Coffee or Tea was chosen."],
  ["skipif: ‸$Q2 != 2", "Hidden if, at Q2, Tea was not chosen."],
  [
    "termif: ‸not ($Q3 < 18 or $Q3 > 65)",
    "Terminates the interview if the answer to Q3 is at least 18, and the answer to Q3 is at most 65.",
  ],
  ["optsfrom: DRINKS [if ‸[id] > 2]", "Keeps an item if [id] > 2 holds for it."],
  [
    "optsfrom: DRINKS [3..4] {if ‸anyChecked($Q1,[id])}",
    "Applies if, at Q1, Cocoa was chosen. Likewise for each of the other items.",
  ],
  [
    "showif: ‸listCount(DRINKS [1..2]; $Q2 == [id]) > 0",
    "Shown if the number that hold of (at Q2, Coffee was chosen; at Q2, Tea was chosen) is more than 0.",
  ],
  ["optsfrom: DRINKS [3..4] {text: ‸[KIND]}", "Stands for each item's KIND."],
  ["if not set: ‸$Q3 / 2", "Gives the answer to Q3 ÷ 2."],
])("%s: %s", (tag, sentence) => expect(said(question("", tag))).toBe(sentence));

it.each([
  [question("‸[Show if Q2A3]"), "true"],
  [question("‸[Hide if Q2A1]"), "false"],
  [question("‸[Q1R]"), "“Coffee and Tea”"],
  [question("", "showif: ‸$Q3"), "true"],
  [question("", "if not set: ‸$Q3 / 2"), "20"],
  [
    `${DRINKS}5. Why?\ntype: radio\noptsfrom: DRINKS {if ‸anyChecked($Q1,[id])}`,
    "in turn, true, true, false and false",
  ],
])("gives the previewed respondent's value, case %#", (script, value) => expect(said(script, "value")).toBe(value));

it.each([
  ["req‸uired: n", "required: Whether it must be answered."],
  ["3. Habit {anc‸hor: y}", "anchor: Keeps its place under randomize."],
  ["showif: countCh‸ecked($Q1)", "countChecked: How many options were chosen"],
  ["showif: $Q‸2", "Q2, radio: Which is your favourite?"],
  ["optsfrom: DRI‸NKS [3..4]", "The list DRINKS: Coffee, Tea, Cocoa and Juice."],
  ["\n6. When?\ntype: da‸te", "date: A date, stored as ISO 8601."],
])("explains the word in %j", (line, help) => expect(said(question("", line), "help")).toContain(help));

it("says nothing about ordinary words", () => expect(hoverAt(question("Tell ‸us."))).toBeUndefined());
