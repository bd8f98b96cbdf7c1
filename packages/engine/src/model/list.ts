import type { Axis, Expression, Picture, Text } from "./expression.ts";
import type { Id, Slot, Span, StepId } from "./value.ts";

/** An option, a row or a column. */
export interface Item {
  readonly id: Id;
  readonly text: Text;
  readonly span: Span;
  /** A collection header: never chosen, and shown only while a member is. */
  readonly header?: boolean;
  /** The id of the header that it stands under. */
  readonly collection?: Id;
  /** All must hold for it to be shown. Masks, `{if …}` and Show/Hide brackets all end up here. */
  readonly conditions: readonly Expression[];
  readonly exclusive?: boolean;
  /** The hint in its other-specify box. */
  readonly placeholder?: string;
  /** A row's other-specify text. Such a row may be left blank unless something is typed. */
  readonly otherSlot?: Slot;
  readonly picture?: Picture;
  /** Its label in reports, where that differs from its text. */
  readonly description?: string;
  /** Option data, by label in upper case. */
  readonly data?: Readonly<Record<string, string>>;
}

/**
 * The items are the data map, in source order. To show them: apply `order`, then each of
 * `arrangements`, drop those whose conditions fail, apply `limits`, and drop empty headers.
 */
export interface ItemList {
  readonly items: readonly Item[];
  readonly order?: Order;
  readonly arrangements?: readonly Arrangement[];
  readonly limits?: readonly Limit[];
}

/**
 * A permutation of a list's items or a group's steps: a number is an index, and each index occurs
 * once (once in each part of an `either`). A draw depends on the seed and `key` alone.
 */
export type Order =
  | number
  | { readonly kind: "sequence"; readonly parts: readonly Order[] }
  /** Parts whose indexes are in `fixed` keep their places. */
  | {
      readonly kind: "shuffle";
      readonly key: string;
      readonly parts: readonly Order[];
      readonly fixed?: readonly number[];
    }
  | { readonly kind: "either"; readonly key: string; readonly parts: readonly Order[] }
  /** Sorts the parts by the text of each one's first item, ignoring case. */
  | { readonly kind: "a-z" | "z-a"; readonly parts: readonly Order[] };

/** Reorders the members of each collection among themselves. Items in `except` keep their places. */
export type Arrangement = {
  readonly span: Span;
  readonly condition?: Expression;
  readonly except?: readonly Id[];
} & (
  | { readonly kind: "a-z" | "z-a" }
  /** The nth value is the place, from 1, of the nth item in source order; the rest fill the gaps in turn. */
  | { readonly kind: "places"; readonly places: Expression }
  /** The order of the same ids at another question, headers too; the rest keep their places. */
  | { readonly kind: "follow"; readonly question: StepId; readonly axis: Axis }
);

/** `Show first n` and `Show last n`. Headers do not count. */
export interface Limit {
  readonly span: Span;
  readonly end: "first" | "last";
  readonly count: Expression;
  readonly condition?: Expression;
}
