// A transcript has no pictures, so the cases cannot show what `I`, `X` and `S` pipe.
import { startInterview } from "@canvass/engine";
import { expect, it } from "vitest";
import { compile } from "../../src/index.ts";

it.each([
  ["[Q1RI]", "blue.svg", "plain"],
  ["[Q1A1I]", "red.svg", "plain"],
  ["[Q1RIX]", "blue.svg", "expandable"],
  ["[Q1RIS]", "blue.svg", "scrolling"],
])("%s pipes %s, %s", (bracket, source, display) => {
  const doors = "1. [Punch Q1A2] Which door?\ntype: radio\n1. Red {image: red.svg}\n2. Blue {image: blue.svg}";
  const { survey } = compile(`${doors}\n\n2. ${bracket}\ntype: text`);
  const { page } = startInterview(survey, { seed: 1 });
  expect(page?.items[0]?.text).toMatchObject([{ picture: { source, display } }]);
});
