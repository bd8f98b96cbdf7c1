import { type Term, Terms } from "./term.ts";

export interface FunctionTerm extends Term {
  /** The fewest and the most arguments; a list function's are those after its lists. */
  readonly arity: readonly [number, number];
  /** Takes lists first, then arguments after semicolons. */
  readonly overLists?: boolean;
}

export const FUNCTIONS: Terms<FunctionTerm> = new Terms<FunctionTerm>([
  {
    name: "anyChecked",
    arity: [1, Infinity],
    usage: "anyChecked($Q1, 1, 3..5)",
    help: "Whether any of these options was chosen; with no ids, whether any was.",
  },
  {
    name: "noneChecked",
    arity: [1, Infinity],
    usage: "noneChecked($Q1, 99)",
    help: "Whether none of these options was chosen.",
  },
  {
    name: "allChecked",
    arity: [1, Infinity],
    usage: "allChecked($Q1, 1, 2)",
    help: "Whether all of these options were chosen; with no ids, all that the question has.",
  },
  {
    name: "countChecked",
    arity: [1, Infinity],
    usage: "countChecked($Q1)",
    help: "How many options were chosen; with ids, how many of those.",
  },
  {
    name: "listWhich",
    arity: [1, 2],
    overLists: true,
    usage: "listWhich(BRANDS; $Q1R[id] > 3; [id])",
    help: "The value for the first item whose condition holds; inside `[ ]`, for all of them.",
  },
  {
    name: "listCount",
    arity: [0, 1],
    overLists: true,
    usage: "listCount(BRANDS; $Q1R[id] > 3)",
    help: "For how many items the condition holds.",
  },
  {
    name: "listSum",
    arity: [1, 1],
    overLists: true,
    usage: "listSum(BRANDS; $Q1R[id])",
    help: "The sum of the value over the items.",
  },
  {
    name: "listMin",
    arity: [1, 1],
    overLists: true,
    usage: "listMin(BRANDS; $Q1R[id])",
    help: "The least value over the items, passing over blanks.",
  },
  {
    name: "listMax",
    arity: [1, 1],
    overLists: true,
    usage: "listMax(BRANDS; $Q1R[id])",
    help: "The greatest value over the items, passing over blanks.",
  },
  {
    name: "listUnique",
    arity: [1, 1],
    overLists: true,
    usage: "listUnique(BRANDS; $Q1R[id])",
    help: "Whether no two values are the same, passing over blanks.",
  },
  {
    name: "fetch_cell",
    arity: [3, 3],
    usage: "fetch_cell(name => 'project.prices', row => [id], column => 'north')",
    help: "One cell of a sheet.",
  },
  { name: "url_param", arity: [1, 1], usage: "url_param('source')", help: "A parameter of the respondent's link." },
  { name: "length", arity: [1, 1], usage: "length($Q1)", help: "The number of characters." },
  {
    name: "substr",
    arity: [2, 3],
    usage: "substr($Q1, 0, 3)",
    help: "Part of a text, from an offset that counts from 0.",
  },
  { name: "lc", arity: [1, 1], usage: "lc($Q1)", help: "The text in lower case." },
  { name: "uc", arity: [1, 1], usage: "uc($Q1)", help: "The text in upper case." },
  {
    name: "index",
    arity: [2, 3],
    usage: "index($Q1, 'tea')",
    help: "Where one text stands in another, from 0; else -1.",
  },
  { name: "abs", arity: [1, 1], usage: "abs($Q1 - $Q2)", help: "The number without its sign." },
  { name: "int", arity: [1, 1], usage: "int($Q1 / 10)", help: "The number without its fraction." },
  { name: "sqrt", arity: [1, 1], usage: "sqrt($Q1)", help: "The square root." },
  { name: "sprintf", arity: [1, Infinity], usage: "sprintf('%.2f', $Q1)", help: "Values written to a format." },
  {
    name: "join",
    arity: [2, Infinity],
    usage: "join(' / ', $Q1, $Q2)",
    help: "Values as one text, with a separator between them.",
  },
  { name: "defined", arity: [1, 1], usage: "defined($Q1)", help: "Whether it has a value." },
]);

/** What may arrange positions in an `order`. */
export const ORDER_FUNCTIONS: Terms<Term> = new Terms<Term>([
  { name: "reverse", usage: "reverse(*)", help: "These positions, last first." },
  { name: "AtoZ", usage: "AtoZ(*)", help: "These positions, in alphabetical order." },
  { name: "ZtoA", usage: "ZtoA(*)", help: "These positions, in reverse alphabetical order." },
]);

/** Perl that SPL allows and Canvass does not run, with what to call it in an error. */
export const FOREIGN_PERL: ReadonlyMap<string, string> = new Map([
  ...["for", "foreach", "while", "until", "do", "next", "last"].map((word): [string, string] => [
    word,
    `a \`${word}\` loop`,
  ]),
  ...[
    "sub",
    "use",
    "require",
    "local",
    "our",
    "package",
    "eval",
    "print",
    "die",
    "map",
    "grep",
    "qw",
    "xor",
    "cmp",
  ].map((word): [string, string] => [word, `\`${word}\``]),
  ["<=>", "the `<=>` operator"],
  ["++", "the `++` operator"],
  ["->", "the `->` operator"],
  ["//", "the `//` operator"],
  ["x", "the `x` operator"],
  ["`", "a command in backticks"],
  ["@", "an `@` array"],
  ["%", "a `%` hash"],
  ["&", "the `&` operator"],
  ["|", "the `|` operator"],
  ["\\", "a `\\` reference"],
  ["$", "a special variable"],
  ["s", "an `s///` substitution"],
  ["tr", "a `tr///` transliteration"],
]);
