import type { Id, Slot, Span, StepId, Value } from "./value.ts";

/**
 * The one form that brackets and SPL's Perl both lower to. Placeholders, loops, ranges of
 * references and list functions are already unrolled.
 *
 * As a condition, these are false: no value, `null`, `false`, 0, `""`, `"0"` and `[]`.
 * As a number: no value and blanks are 0, true is 1, a text is its leading number (else 0), and a
 * list of one is its item (any other list is its length).
 * As text: no value, `null` and false are `""`, true is `"1"`, and a list is joined by `","`.
 */
export type Expression = { readonly span: Span } & (
  | { readonly kind: "literal"; readonly value: Value }
  | { readonly kind: "variable"; readonly slot: Slot }
  /** `${…}`: the variable with a built name, ignoring case; a `_text` suffix gives its labels as one text. */
  | { readonly kind: "lookup"; readonly name: Expression }
  /**
   * The labels of the options that the slot holds, in its order, as a list of plain texts. An
   * other-specify option gives what was typed. A slot without options gives its value, if not blank.
   */
  | { readonly kind: "labels"; readonly slot: Slot }
  /** A text as plain words, with its pipes filled and its markup dropped. */
  | { readonly kind: "words"; readonly text: Text }
  /**
   * Whether `source` holds any (or all) of `ids`. A scalar counts as a list of one, a list among
   * `ids` is spread, and ids match as text, ignoring case. With no `ids`: whether it is not blank.
   */
  | {
      readonly kind: "chosen";
      readonly quantifier: "any" | "all";
      readonly source: Expression;
      readonly ids: readonly Expression[];
    }
  /** Whether the question (and that row and column of it) has been shown on this route. */
  | { readonly kind: "shown"; readonly question: StepId; readonly row?: Id; readonly column?: Id }
  /** Whether the question would be shown if the route jumped to it now. */
  | { readonly kind: "available"; readonly question: StepId }
  /** The place, from 1 and not counting headers, at which an item was shown; else no value. */
  | { readonly kind: "position"; readonly question: StepId; readonly axis: Axis; readonly id: Expression }
  | { readonly kind: "not"; readonly operand: Expression }
  /** Stops at the first operand that decides it and gives that operand's value, as Perl does. */
  | { readonly kind: "and" | "or"; readonly operands: readonly Expression[] }
  /**
   * `number` and `text` convert both sides, and text is case-sensitive. `loose` is the brackets'
   * rule: numbers (and texts that are numbers) compare as numbers, with a blank as 0; other texts
   * ignore case; two lists are equal item by item; a list equals a scalar when that is its only item.
   */
  | {
      readonly kind: "compare";
      readonly operator: Comparison;
      readonly as: "number" | "text" | "loose";
      readonly left: Expression;
      readonly right: Expression;
    }
  /** Kept to 15 significant digits. A result that is not finite is no value. `%` is Perl's. */
  | {
      readonly kind: "arithmetic";
      readonly operator: Arithmetic;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "conditional";
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  /** Lists among `items` are spread, and items with no value are left out. */
  | { readonly kind: "list"; readonly items: readonly Expression[] }
  | { readonly kind: "call"; readonly name: Builtin; readonly args: readonly Expression[] }
  /** A search in linear time. `flags` holds any of `i`, `m` and `s`. */
  | { readonly kind: "match"; readonly subject: Expression; readonly pattern: string; readonly flags: string }
  /** A whole number from `low` to `high`, inclusive; no value when `low` is the greater. */
  | { readonly kind: "rand"; readonly key: string; readonly low: Expression; readonly high: Expression }
  | { readonly kind: "shuffle"; readonly key: string; readonly list: Expression; readonly max?: Expression }
  /** `fetch_cell`: by the row's id and the column's name, both ignoring case; else no value. */
  | { readonly kind: "cell"; readonly sheet: string; readonly row: Expression; readonly column: Expression }
  /** A heredoc with `locals` `my` variables. It gives what is returned, or else its last value. */
  | { readonly kind: "program"; readonly locals: number; readonly body: Expression }
  | { readonly kind: "sequence"; readonly steps: readonly Expression[] }
  | { readonly kind: "local"; readonly index: number }
  | { readonly kind: "setLocal"; readonly index: number; readonly value: Expression }
  /** Leaves the nearest `program`. It stands only in `sequence` steps and `conditional` branches. */
  | { readonly kind: "return"; readonly value: Expression }
);

export type Axis = "options" | "rows" | "columns";
export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type Arithmetic = "+" | "-" | "*" | "/" | "%" | "**";

/** Pure functions of their arguments. Where a list is expected, a blank is `[]` and a scalar a list of one. */
export type Builtin =
  /** `(...parts)` as one text. */
  | "concat"
  /** `(value)` as a number. */
  | "number"
  /** Perl's functions of the same names; `join` is `(separator, ...values)`, with lists spread. */
  | "length"
  | "substr"
  | "lc"
  | "uc"
  | "index"
  | "abs"
  | "int"
  | "sqrt"
  | "sprintf"
  | "join"
  | "defined"
  | "exp"
  /** `(number, digits)`. `round` sends halves away from zero; all three are exact in decimal. */
  | "round"
  | "ceil"
  | "floor"
  /** `(name)`: the link's parameter, ignoring the name's case. Not pure: it reads the interview. */
  | "parameter"
  /** `(list)` */
  | "count"
  | "reverse"
  | "unique"
  /** `(list)`: by number when all items are numbers, else by code unit. */
  | "sort"
  /** `(list)`, passing over blanks. `min` and `max` of nothing are no value. */
  | "sum"
  | "min"
  | "max"
  /** `(list)`: whether no two items that are not blank are the same, ignoring case and outer spaces. */
  | "distinct"
  /** `(list, place from 1)`; no value when out of range. */
  | "item"
  /** `(list, value)`: its place from 1, or no value. */
  | "placeOf"
  /** `(value, list)`: whether an item equals it loosely; for a list of values, whether any is in it. */
  | "in"
  /** `(text, list)`: whether an item contains the text, or the text holds an item as whole words. */
  | "like"
  /** `(list, list)`: loosely equal in any order. */
  | "sameItems"
  /** `(list, conjunction)`: `a`, `a and b`, `a, b, and c`. */
  | "oxfordJoin"
  /** `(text, from, to)`: every occurrence. */
  | "replace"
  /** `(number)`: `first`, `second`, … `twentieth`, then `21st`; no value for none. */
  | "ordinal";

/** What an author wrote for a respondent to read. Rendering one never changes a variable. */
export type Text = readonly TextPart[];

export type TextPart =
  /** Words, with entities already decoded. */
  | string
  /** Already cleaned to the safe subset. A value piped into `href` or `src` is percent-encoded. */
  | {
      readonly kind: "markup";
      readonly tag: string;
      readonly attributes: Readonly<Record<string, Text>>;
      readonly children: Text;
    }
  /** Always plain text. A list reads `1, 2, 3`. */
  | { readonly kind: "pipe"; readonly value: Expression }
  /** The first branch that has no condition or whose condition holds. */
  | { readonly kind: "choice"; readonly branches: readonly TextBranch[] }
  /** The entry of `Survey.texts` with a built name, ignoring case; else nothing. */
  | { readonly kind: "named"; readonly name: Expression }
  | { readonly kind: "picture"; readonly picture: Picture };

export interface TextBranch {
  readonly condition?: Expression;
  readonly text: Text;
}

export interface Picture {
  /** A file in the project's `images` folder, or an `https:` address. */
  readonly source: string;
  readonly alt: string;
  readonly display: "plain" | "expandable" | "scrolling";
}
