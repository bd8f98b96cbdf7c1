import { type SettingTerm, Terms } from "./term.ts";

/** What a widget is, and so where a tag may stand. A `row` is a row of a `start table`. */
export type Place =
  | "question"
  | "row"
  | "table"
  | "end table"
  | "list"
  | "cross"
  | "class"
  | "group"
  | "end group"
  | "block"
  | "page"
  | "label"
  | "note"
  | "conditioned note"
  | "text"
  | "conditioned text"
  | "value"
  | "term"
  | "goto"
  | "validate"
  | "trigger"
  | "checklists"
  | "chapters"
  | "series"
  | "config";

export interface WidgetTerm extends SettingTerm {
  readonly place: Place;
  /** May stand without a colon. */
  readonly bare?: boolean;
  readonly takesElements?: boolean;
}

/** `goto`, `validate` and `trigger checklist` are tags too: where they stand decides which. */
export const WIDGETS: Terms<WidgetTerm> = new Terms<WidgetTerm>([
  {
    name: "set list",
    place: "list",
    notation: "plain",
    takesElements: true,
    usage: "set list: BRANDS",
    help: "Names a list of options, to use in several questions.",
  },
  {
    name: "cross lists",
    aliases: ["cross list"],
    place: "cross",
    notation: "lists",
    usage: "cross lists: SHOPS, GOODS",
    help: "Makes a list of every pairing, with ids such as `1_2`. Name it with `name`.",
  },
  {
    name: "set class",
    place: "class",
    notation: "plain",
    takesElements: true,
    usage: "set class: money",
    help: "Names a set of tags, which a question takes with `class`.",
  },
  {
    name: "start table",
    place: "table",
    notation: "plain",
    takesElements: true,
    usage: "start table: 7",
    help: "Starts a table whose rows can each have their own tags.",
  },
  { name: "end table", place: "end table", notation: "plain", bare: true, help: "Ends a `start table`." },
  {
    name: "start group",
    place: "group",
    notation: "plain",
    bare: true,
    usage: "start group: OWNERS",
    help: "Starts a group of questions that share a condition, an order or a loop.",
  },
  {
    name: "end group",
    place: "end group",
    notation: "plain",
    bare: true,
    refers: "group",
    usage: "end group: OWNERS",
    help: "Ends a group.",
  },
  {
    name: "block",
    place: "block",
    notation: "plain",
    usage: "block: <<END",
    help: "Repeats the lines up to the closing word for each item of the `list` that follows it.",
  },
  {
    name: "new page",
    place: "page",
    notation: "plain",
    bare: true,
    usage: "new page: WRAP_UP",
    help: "Starts a new page, and can name it for `goto`.",
  },
  { name: "label", place: "label", notation: "plain", usage: "label: WRAP_UP", help: "Names a place, for `goto`." },
  {
    name: "show text",
    place: "note",
    notation: "text",
    bare: true,
    usage: "show text: Nearly done.",
    help: "Puts a note on the page of the next question.",
  },
  {
    name: "show conditioned text",
    place: "conditioned note",
    notation: "plain",
    bare: true,
    takesElements: true,
    help: "Shows the first of its elements whose condition holds, as a note.",
  },
  {
    name: "set text",
    place: "text",
    notation: "plain",
    usage: "set text: THANKS",
    help: "Names a text, which is piped as `__THANKS__`.",
  },
  {
    name: "set conditioned text",
    place: "conditioned text",
    notation: "plain",
    takesElements: true,
    usage: "set conditioned text: PET",
    help: "Names a text that is the first of its elements whose condition holds.",
  },
  {
    name: "set value",
    place: "value",
    notation: "expression",
    usage: "set value: Q6R1",
    help: "Gives a variable the `value`, if the `condition` holds.",
  },
  {
    name: "set term",
    place: "term",
    notation: "plain",
    bare: true,
    usage: "set term: too_young",
    help: "Terminates if the `condition` holds. The name is the reason in `disp`.",
  },
  {
    name: "goto",
    place: "goto",
    notation: "ids",
    refers: "place",
    choices: ["term", "bad"],
    usage: "goto: WRAP_UP",
    help: "Jumps to a question, group or label, if the `condition` holds.",
  },
  {
    name: "validate",
    aliases: ["validation"],
    place: "validate",
    notation: "expression",
    usage: "validate: $Q2 <= $Q1",
    help: "Keeps the respondent on the page above until this is true.",
  },
  {
    name: "define checklists",
    aliases: ["define checklist"],
    place: "checklists",
    notation: "none",
    bare: true,
    takesElements: true,
    help: "Declares variables that collect flags, one to an element.",
  },
  {
    name: "trigger checklist",
    aliases: ["trigger"],
    place: "trigger",
    notation: "plain",
    refers: "checklist",
    usage: "trigger checklist: attention",
    help: "Adds the flag `id` to a checklist, if the `condition` holds.",
  },
  {
    name: "define chapters",
    aliases: ["define chapter"],
    place: "chapters",
    notation: "none",
    bare: true,
    takesElements: true,
    help: "Declares the chapters of the reports, one to an element.",
  },
  {
    name: "create ranking series",
    aliases: ["ranking series"],
    place: "series",
    notation: "plain",
    takesElements: true,
    usage: "create ranking series: FAV",
    help: "Ranks a long list a few items at a time, ending with a play-off.",
  },
  {
    name: "app config",
    place: "config",
    notation: "none",
    bare: true,
    help: "Holds the settings of the whole survey.",
  },
]);
