import fc from "fast-check";
import { expect, it } from "vitest";
import { runRespondents } from "../../../paths/src/index.ts";
import { compile } from "../../src/index.ts";
import { rename } from "../../src/service/index.ts";
import { applyEdits } from "../../src/service/rename/edits.ts";
import { BRACKET_FUNCTIONS, CLAUSES, COMMANDS, OPERATORS } from "../../src/vocabulary/brackets.ts";

const ids = fc.constantFrom("1", "2", "3", "1-3", "2-3", "1:2", "1.3", "2,3");
const test = fc.oneof(
  fc
    .tuple(fc.constantFrom("Q1", "Q2", "Q3", "Q1-3", "Q1:2", "Q4SQ1", "Q4SQ1-2", "@first"), ids)
    .map(([where, which]) => `${where}A${which}`),
  fc.constantFrom("Q1RN > 1", "#warm", "score >= 2", "Q3", "Q2R = 2", "2 in picks"),
);
const condition = fc.oneof(
  test,
  test.map((one) => `not ${one}`),
  fc.tuple(test, fc.constantFrom("and", "or"), test).map((parts) => `(${parts.join(" ")})`),
);
const expression = fc.constantFrom(
  "anyChecked($Q1, 1..3)",
  "allChecked($Q1, 2, 3)",
  "noneChecked($Q3, 2)",
  "$Q2 == 2",
  "$Q2 > 1",
  "$Q4R2 != 1",
  "$score + $Q2 > 3",
  "listCount(FRUIT; anyChecked($Q3, [id])) > 1",
  '${"Q4R" . $Q2} == 1',
);

const script = (first: string, second: string, showif: string, mask = "") => `set list: FRUIT
1. Figs [#warm]
2. Plums
3. Limes

1. [@first] [score = Q1RN] [picks << 1, 2] Which do you buy?
type: checkbox
optsfrom: FRUIT

2. Which is best?
type: radio
1. Dates
2. Pears
3. Quinces

3. ${mask} Which do you grow?
type: checkbox
1. Beans
2. Peas
3. Kale

4. How often?
type: radio table
1. Daily
2. Weekly
3. Never
rows:
1. At home
2. At work

5. ${first} You buy [Q1R]. Why?
type: text

6. ${second} You like $Q2_text. Why?
type: text

7. Anything else?
type: text
showif: ${showif}
`;

/** What a respondent reads who answers by position, so that neither names nor draws matter. */
function transcript(text: string, picks: number[]) {
  const { survey } = compile(text);
  const answers = survey.variables.flatMap(({ name, kind, options, question }, slot) => {
    const pick = picks[slot % picks.length];
    if (question === undefined || !options) return [];
    const chosen = options.filter((_, index) => (pick >> index) & 1).map(({ id }) => id);
    return [[name, kind === "single" ? options[pick % options.length].id : chosen]];
  });
  const [{ status, pages }] = runRespondents(survey, [Object.fromEntries(answers)], { seed: 1 });
  const texts = (items = []) => items.map((item) => item.text);
  return {
    status,
    pages: pages.flatMap(({ items }) => items.map((item) => [item.text, texts(item.options), texts(item.rows)])),
  };
}

it("a rename leaves every transcript the same but for the name", () => {
  let accepted = 0;
  const mask = fc.constantFrom("", "", "[Mask by Q1]", "[Rev-Mask by Q2 except Q3A3]");
  const respondents = fc.array(fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 8, maxLength: 8 }), {
    minLength: 4,
    maxLength: 4,
  });
  fc.assert(
    fc.property(
      condition,
      condition,
      expression,
      mask,
      fc.nat(),
      fc.constantFrom("0", "8", "20", "zed"),
      respondents,
      (a, b, showif, masked, pick, name, people) => {
        const text = script(`[Show if ${a}]`, `[Hide if ${b}]`, showif, masked);
        const compilation = compile(text);
        expect(compilation.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
        const names = compilation.mentions.filter(({ implied }) => !implied);
        const result = rename(compilation, names[pick % names.length].span.from, name);
        if ("refused" in result) return;
        accepted++;
        const after = applyEdits(text, result.edits);
        for (const picks of people) expect(transcript(after, picks)).toEqual(transcript(text, picks));
      },
    ),
    { seed: 7, numRuns: 120 },
  );
  expect(accepted).toBeGreaterThan(70);
});

/** The prefixes of a bracket that would not be `editing` with the cursor at their end. */
function unviablePrefixes(bracket: string, place: (typed: string) => string) {
  const from = place("‸").indexOf("‸");
  const pieceOf = (typed: string) => compile(place(typed)).logic.find((piece) => piece.from === from);
  const prefixes = Array.from({ length: bracket.length - 1 }, (_, index) => bracket.slice(0, index + 1));
  expect(pieceOf(bracket)?.state, bracket).toMatch(/^(valid|warning)/);
  return prefixes.flatMap((prefix) => [prefix, `${prefix}]`]).filter((typed) => !pieceOf(typed)?.viable);
}

it("every prefix of a valid condition is viable", () =>
  fc.assert(
    fc.property(
      fc.constantFrom("Show if", "Hide if", "Skip to Q7 if", '"these" if', "score = 1 if"),
      condition,
      (command, holds) => {
        expect(unviablePrefixes(`[${command} ${holds}]`, (typed) => script(`${typed}\n`, "", "1"))).toEqual([]);
      },
    ),
    { seed: 3, numRuns: 15 },
  ));

it("a string that is being typed is viable, although a later quote closes it", () =>
  expect(
    unviablePrefixes('["these" if Q1A1]', (typed) => script(`${typed} ["those" if Q1A2]`, "", "1")).filter((typed) =>
      typed.endsWith("]"),
    ),
  ).toEqual([]));

it("every prefix of a loop's suffix is viable", () => {
  const loop = "start group: G\nloopfor: series[1..2]\n\n5. Why?\ntype: text\n\nend group\n\n";
  expect(unviablePrefixes("[Show if Q5_2]", (typed) => `${loop}6. Why? ${typed}\ntype: text\n`)).toEqual([]);
});

const USAGES = [COMMANDS, CLAUSES, OPERATORS, BRACKET_FUNCTIONS].flatMap(({ all }) =>
  all.flatMap(({ usage }) => usage ?? []),
);

it.each(USAGES)("every prefix of %s is viable", (usage) => {
  const variables =
    "[price = 1] [boxes = 1] [score = 1] [utility = 1] [labels << 1] [picks << 1] [scores << 1] [spellings << 1]";
  const options = "type: checkbox\n1. a\n2. b\n3. c\n97. d {autoother: y}\n99. e\n\n";
  const others = [3, 4, 5, 6, 7, 9].map((label) => `${label}. More?\n${options}`).join("");
  expect(
    unviablePrefixes(
      usage,
      (typed) =>
        `app config\nsample size: 100\n\n1. ${variables} Which?\n${options}2. Best? ${typed}\n${options}${others}`,
    ),
  ).toEqual([]);
});
