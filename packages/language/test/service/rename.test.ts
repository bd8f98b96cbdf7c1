import { describe, expect, it } from "vitest";
import { definition, references, rename } from "../../src/service/index.ts";
import { applyEdits } from "../../src/service/rename/edits.ts";
import { at } from "./cursor.ts";

function renamed(marked: string, name: string) {
  const { compilation, offset } = at(marked);
  expect(compilation.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const result = rename(compilation, offset, name);
  return "refused" in result ? result.refused : applyEdits(compilation.text, result.edits);
}

/** `«old→new»` marks each edit that is expected. */
function expectRename(script: string, name: string) {
  const side = (which: string) => script.replaceAll(/«(.*?)→(.*?)»/g, which);
  expect(renamed(side("$1"), name)).toBe(side("$2").replace("‸", ""));
}

const choice = (label: string, ...ids: string[]) =>
  `${label}. Which?\ntype: checkbox\n${ids.map((id, index) => `${id}. Option ${"abcd"[index]}\n`).join("")}\n`;
const asks = (label: string, text: string, tag = "") => `${label}. ${text} Why?\ntype: text\n${tag}\n\n`;

describe("a question", () => {
  it("is renamed in both languages", () =>
    expectRename(
      choice("‸«1→40»", "1", "2") +
        asks("10", "[Show if q«1→40»A1] [Q«1→40»R] $Q«1→40»_text, not Q1.", "showif: anyChecked($Q«1→40», 1)") +
        "11. [Show if Q10] Best?\ntype: radio\noptsfrom: Q«1→40»",
      "Q40",
    ));

  it("takes a word for its label, from any mention", () =>
    expectRename(choice("«Q1→DRINK»", "1", "2") + asks("2", "[Show if ‸Q«1→DRINK»A2]"), "DRINK"));

  it("becomes a PQ, and stops being one", () => {
    expectRename(choice("‸«1→PQ1»", "1", "2") + asks("2", "[Show if «Q1→PQ1»A2]"), "PQ1");
    expectRename(choice("‸«PQ1→7»", "1", "2") + asks("2", "[Show if «PQ1→Q7»A2]"), "7");
  });

  it("turns a range that it is in into a list", () =>
    expectRename(
      choice("1", "1") +
        choice("‸«2→20»", "1") +
        choice("3", "1") +
        asks("4", "[Show if Q«1:3→1,20,3»A1 or Q«1-2→1.20»A1]"),
      "20",
    ));

  it("leaves a run in a group as a run", () =>
    expectRename(asks("1", "[Group Q2-«3→30» and Q4]") + asks("2", "") + asks("‸«3→30»", "") + asks("4", ""), "30"));

  it("is renamed in a reference whose option is wrong", () => {
    const { compilation, offset } = at(choice("‸1", "1") + asks("2", "[Show if Q1A8]"));
    expect(rename(compilation, offset, "9")).toMatchObject({ edits: [{ insert: "9" }, { insert: "9" }] });
  });

  it("keeps the suffixes of a loop", () =>
    expectRename(
      `start group: G\nloopfor: series[1..2]\n\n${choice("‸«5→6»", "1")}${asks("8", "[Show if Q«5→6»A1]")}end group\n\n${asks("9", "$Q«5→6»_2")}`,
      "6",
    ));

  it("is renamed inside a built reference", () =>
    expectRename(
      `‸«1→7». Rate\ntype: integer table\nrowsfrom: series[1..2]\n\n${asks("2", "")}${asks("3", "", 'showif: ${"Q«1→7»R" . $Q2} > 1')}`,
      "7",
    ));
});

describe("an id", () => {
  it("is renamed in its own question alone, and ranges become lists", () =>
    expectRename(
      choice("1", "1", "‸«2→7»", "3") +
        choice("2", "1", "2", "3") +
        asks(
          "3",
          "[Show if Q1A«2→7» or Q1A«1-3→1.7.3» or Q1A«2:3→7,3» or Q2A1-3]",
          "showif: anyChecked($Q1, «1..3→1,7,3»)",
        ),
      "7",
    ));

  it.each([
    ["SPL's equality", asks("2", "", "showif: $Q1 == «2→7» or «2→7» != $Q1 or $Q1 eq '«2→7»' or $Q1 == 1")],
    ["a bracket's equality", asks("2", "[Show if Q1R = «2→7» or Q1R in 1,«2→7» or Q1RN = 2]")],
    ["a quota's range", asks("2", "[Quota Q1A«1-2→1.7» max 5]")],
    ["an other-specify box", asks("2", "$Q1O«2→7» [Q1A«2→7»C]")],
    ["`[id]`", "2. Again?\ntype: radio\noptsfrom: Q1.options {if [id] != «2→7»}"],
    [
      "a loop's suffix",
      `start group: G\nloopfor: Q1.options\n\n${choice("5", "1", "2")}end group\n\n${asks("6", "[Show if Q5_«2→7»A2] $Q5_«2→7»_text $Q5_1")}`,
    ],
  ])("is renamed in %s", (_, rest) =>
    expectRename(`1. Which?\ntype: radio\n1. a\n‸«2→7». b {autoother: y}\n\n${rest}`, "7"),
  );

  it.each(["exclusive: «2→7»", "autocode: «2→7»", "if not set: «2→7»", "cvalue: url_param('n') == 2 ? «2→7» : 1"])(
    "is renamed in %s",
    (tag) => expectRename(`1. Which?\ntype: checkbox\n${tag}\n1. a\n‸«2→7». b\n`, "7"),
  );

  it("is renamed in a cell", () =>
    expectRename("1. Rate\ntype: integer table\ncell: R[«2→7»] {text: n/a}\nrows:\n1. a\n‸«2→7». b\n", "7"));

  it("does not slip into a range that it was outside", () =>
    expectRename(choice("1", "1", "3", "‸«9→2»") + asks("2", "[Show if Q1A«1-3→1.3»]"), "2"));

  it("follows a list into its questions, rows and filters", () =>
    expectRename(
      `set list: L\n1. a\n‸«2→5». b\n\n1. Rate\ntype: integer table\nrowsfrom: L\n\n2. [Show if Q1SQ«2→5»R > 1] $Q1R«2→5»\ntype: radio\noptsfrom: L -[«2→5»]`,
      "5",
    ));

  it("takes along the ids that a mask matches it with", () =>
    expectRename(
      `${choice("1", "1", "‸«2→7»")}2. [Mask by Q1] Best?\ntype: radio\n1. a\n«2→7». b\n\n${asks("3", "[Show if Q2A«2→7»]")}`,
      "7",
    ));

  it("takes along the ids that `[id]` matches it with", () =>
    expectRename(
      `set list: L\n1. a\n«2→7». b\n\n${choice("1", "1", "‸«2→7»")}2. Best?\ntype: radio\noptsfrom: L {if anyChecked($Q1,[id])}`,
      "7",
    ));
});

it.each([
  ["list", "set list: ‸«L→M»\n1. a\n\n1. Which?\ntype: radio\noptsfrom: «l→M»\nshowif: listCount(«L→M») > 0"],
  [
    "crossed list",
    "set list: ‸«L→M»\n1. a\n\nset list: K\n1. b\n\ncross lists: «L→M», K\nname: X\n\n1. Which?\ntype: radio\noptsfrom: X [if [«L→M»:id] == 1]",
  ],
  ["alias", choice("1", "1").replace("Which?", "[@«pet→M»] Which?") + asks("2", "[Show if @‸«pet→M»A1] [@«pet→M»R]")],
  ["hashtag", `1. Which?\ntype: radio\n1. a [#«hot→M»]\n2. b [#«hot→M»]\n\n${asks("2", "[Show if #‸«hot→M»]")}`],
  ["variable", asks("1", "[‸«total→M» = 2]") + asks("2", "[«total→M» = «total→M» + 1]", "showif: $«total→M» > 1")],
  ["place", `${asks("1", "", "goto: ‸«END→M»")}label: «END→M»\n\n${asks("2", "")}`],
  ["loop", `start group: ‸«DAY→M»\nloopfor: series[1..2]\n\n${asks("1", "Day %%«DAY→M»:ID%%.")}end group`],
  ["text in a string", `set text: ‸«HI→M»\ntext: Hello.\n\n${asks("1", "[* url_param('a') ? '__«HI→M»__' : '' *]")}`],
  ["class", "set class: «money→M»\ntype: number\n\n1. How much?\nclass: ‸«money→M»"],
  ["text", `set text: «HI→M»\ntext: Hello.\n\n${asks("1", "__‸«HI→M»__")}`],
])("renames a %s", (_, script) => expectRename(script, "M"));

it.each([
  ["`2` is taken, on line 5.", choice("‸1", "1") + asks("2", ""), "2"],
  ["`2` is taken, on line 4.", choice("1", "‸1", "2"), "2"],
  ["letters, digits and underscores", choice("‸1", "1"), "my question"],
  ["Put the cursor on the name", asks("1", "Te‸ll us."), "2"],
  ["comes from a series", `1. Rate\ntype: radio\nseries: 1..5\n\n${asks("2", "[Show if Q1A‸3]")}`, "9"],
  ["change what line 8 means", `1. Rate\ntype: radio\n‸1. a\n2. b\n\n${asks("2", "", "showif: $Q1 < 2")}`, "9"],
  ["change what line 8 means", `1. Rate\ntype: radio\n‸1. a\n2. b\n\n${asks("2", "", "showif: $Q1 * 2 == 2")}`, "9"],
  ["change what line 11 means", asks("‸1", "") + asks("2", "") + asks("3", "", 'showif: ${"Q" . $Q2}'), "9"],
  ["That would", asks("1", "[‸x = 1]") + asks("2", "[x] [note]"), "note"],
])("refuses with: %s", (reason, script, name) => expect(renamed(script, name)).toContain(reason));

it("finds a name's declaration and its uses, those in ranges too", () => {
  const { compilation, offset } = at(
    choice("1", "1", "2", "3") + asks("2", "[Show if Q1‸A2 or Q1A1-3]", "showif: anyChecked($Q1, 2)"),
  );
  const lineOf = ({ from }: { from: number }) => compilation.text.slice(0, from).split("\n").length;
  expect(definition(compilation, offset + 1)).toEqual({
    from: compilation.text.indexOf("2. Option"),
    to: compilation.text.indexOf(". Option b"),
  });
  expect(references(compilation, offset + 1).map(lineOf)).toEqual([4, 7, 7, 9]);
  expect(definition(compilation, offset - 2)).toEqual({ from: 0, to: 1 });
});
