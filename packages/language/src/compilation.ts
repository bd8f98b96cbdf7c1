import type { Tree } from "@lezer/common";
import type { Action, Expression, Id, Sheet, Survey, Text } from "@canvass/engine";
import type { Diagnostic, Span } from "@canvass/source";

/** The rest of the project, as far as a script can refer to it. */
export interface ProjectFiles {
  /** The files in `sheets`, by name in lower case without the extension. One that could not be read says why. */
  readonly sheets?: ReadonlyMap<string, Sheet | { readonly problem: string; readonly hint: string }>;
  /** The names of the files in `images`. Without them, images are not checked. */
  readonly images?: ReadonlySet<string>;
}

/** What `compile` makes of any text, however broken. */
export interface Compilation {
  readonly text: string;
  readonly files: ProjectFiles;
  readonly tree: Tree;
  /** Always runnable: what has an error is left out of it. */
  readonly survey: Survey;
  /** In source order. */
  readonly diagnostics: readonly Diagnostic[];
  /** In source order. A bracket in another's quoted text follows it. */
  readonly logic: readonly LogicSpan[];
  readonly outline: readonly OutlineEntry[];
  /** The named lists and sheets, by name as a list call writes it. */
  readonly lists: ReadonlyMap<string, readonly ListedItem[]>;
  /** What each alias stands for, by name in lower case without its `@`: `Q1`, `Q1A2`, `Q3SQ1`. */
  readonly aliases: ReadonlyMap<string, string>;
  /** Every place that declares or uses a name, once each. */
  readonly mentions: readonly Mention[];
  /** What each piece of logic lowered to, by where it starts; in a loop, one for each round. */
  readonly meanings: ReadonlyMap<number, readonly Meaning[]>;
}

export type LogicState = "valid" | "warning" | "invalid" | "plain";

/** A bracket in a respondent's text, or an SPL expression. */
export interface LogicSpan extends Span {
  readonly language: "bracket" | "spl";
  readonly state: LogicState;
  /** Whether it has its closing bracket, so that a cursor at `to` is outside it. */
  readonly closed: boolean;
  /** Whether it is valid, or typing on at its end could make it so: with the cursor in it, it is `editing`. */
  readonly viable: boolean;
}

export interface ListedItem {
  readonly id: Id;
  readonly summary: string;
  /** Option data, by label in upper case. */
  readonly data: Readonly<Record<string, string>>;
}

export interface OutlineEntry {
  readonly kind: "question" | "variable" | "group" | "list" | "class" | "text" | "label" | "checklist" | "chapter";
  readonly name: string;
  /** The start of its text, without logic or markup. */
  readonly summary: string;
  readonly nameSpan: Span;
  /** The whole of it, for folding. */
  readonly span: Span;
  /** How many groups it stands in. */
  readonly depth: number;
}

/** A name in the script. `span` covers just the part that a rename rewrites: the `12` of `$Q12R3`. */
export interface Mention {
  readonly span: Span;
  readonly kind: "question" | "item" | "list" | "alias" | "hashtag" | "variable" | "place" | "class" | "text";
  /** The same for all mentions of one thing: where it is first declared. */
  readonly declaration: number;
  readonly declares: boolean;
  /** Set on an item that is only implied, by a range or a placeholder that `span` covers. */
  readonly implied?: boolean;
}

/** What a piece of logic does, in the model's terms. */
export interface Meaning {
  /** `show` and `hide` come with the condition as written; a mask, sort, glue, limit, group, quota or punch with its command's name. */
  readonly kind: string;
  readonly condition?: Expression;
  readonly value?: Expression;
  readonly text?: Text;
  readonly actions?: readonly Action[];
}
