import type { Arithmetic, Builtin, Comparison } from "@canvass/engine";

export const COMPARISONS: Readonly<Record<Comparison, readonly [holds: string, fails: string]>> = {
  "==": ["is", "is not"],
  "!=": ["is not", "is"],
  "<": ["is less than", "is at least"],
  "<=": ["is at most", "is more than"],
  ">": ["is more than", "is at most"],
  ">=": ["is at least", "is less than"],
};

export const SIGNS: Readonly<Record<Arithmetic, string>> = {
  "+": "+",
  "-": "−",
  "*": "×",
  "/": "÷",
  "%": "mod",
  "**": "^",
};

/** `$1` is the first argument. */
export const CALLS: Readonly<Partial<Record<Builtin, string>>> = {
  number: "$1",
  length: "the length of $1",
  substr: "a part of $1",
  lc: "$1 in lower case",
  uc: "$1 in upper case",
  index: "the place of $2 in $1",
  abs: "$1 without its sign",
  int: "$1 without its fraction",
  sqrt: "the square root of $1",
  sprintf: "$2 written as $1",
  join: "$2, joined by $1",
  exp: "e to the power of $1",
  round: "$1, rounded to $2 decimal places",
  ceil: "$1, rounded up to $2 decimal places",
  floor: "$1, rounded down to $2 decimal places",
  parameter: "the link's $1",
  count: "the number of items in $1",
  reverse: "$1, reversed",
  unique: "$1 without repeats",
  sort: "$1, sorted",
  sum: "the sum of $1",
  min: "the least of $1",
  max: "the greatest of $1",
  item: "item $2 of $1",
  placeOf: "the place of $2 in $1",
  oxfordJoin: "$1, joined by $2",
  replace: "$1, with $3 in place of $2",
  ordinal: "$1, in words",
};

export const TESTS: Readonly<Partial<Record<Builtin, readonly [holds: string, fails: string]>>> = {
  defined: ["$1 has a value", "$1 has no value"],
  distinct: ["no two are the same of $1", "two are the same of $1"],
  in: ["$1 is in $2", "$1 is not in $2"],
  like: ["$1 is like $2", "$1 is not like $2"],
  sameItems: ["$1 holds just $2", "$1 does not hold just $2"],
};
