import { expect, it } from "vitest";
import { parser } from "../src/index.ts";
import { shapeOf } from "./tree.ts";

function shape(text: string) {
  return shapeOf(parser.parse(text)).slice("Script(".length, -1);
}

it.each([
  ["1. Tea {exclusive: y}", "Element(Label,Words,Decorator(Setting(SettingName,Value),CloseBrace))"],
  ["# why\nSet_List: A\nnew page\nNote: no tag", "Comment,Tag(TagName,Value),Tag(TagName),TextLine(Lead,Words)"],
  ["$Q1_text __A__ %%ID%%", "TextLine(Pipe,Words,NamedText,Words,LoopItem)"],
  ["[showifQ1A1-2orQ2A1]", "TextLine(Bracket(Show,Condition(Or(Name,Name))))"],
  ["[count] [count x]", "TextLine(Bracket(Output(Name)),Words,Bracket(Output(Apply(FunctionWord,Name))))"],
  ["[x = y = 2,4]", "TextLine(Bracket(Assign(Target,Comparison(Name,WrittenList(Number,Number)))))"],
  ["optsfrom: A -[1..3]", "Tag(TagName,Lists(ListCall(ListName,Filter(Series(Number,Number)))))"],
  ["order: [*],$", "Tag(TagName,Order(Shuffled(Rest),Last))"],
  ["showif: $Q1R[id] =~ /a{2}/", "Tag(TagName,Expression(Match(Variable,Pattern)))"],
  ["text: <<E\na\n\n{b: c}\nE", "Tag(TagName,Heredoc(HeredocStart,Prose(Words),HeredocEnd))"],
])("reads %j", (text, tree) => expect(shape(text)).toBe(tree));

it.each([
  "1. [Show if (Q1",
  "1. a {if anyChecked(",
  "showif: 'open",
  "text: <<NEVER",
  "1. [* 1 +",
  "optsfrom: A [if [",
])("lets the unfinished line %j spoil only itself", (line) =>
  expect(shape(`${line}\n2. Next\ntype: text`)).toMatch(/,Element\(Label,Words\),Tag\(TagName,Value\)$/),
);
