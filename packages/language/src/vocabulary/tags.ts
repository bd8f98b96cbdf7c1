import { DATATYPES, QUESTION_TYPES, SELECT_METHODS } from "./question-types.ts";
import { type SettingTerm, Terms } from "./term.ts";
import type { Place } from "./widgets.ts";

export interface TagTerm extends SettingTerm {
  /** The heading that the manual lists it under. */
  readonly topic: string;
  /** A class and a group also take every tag of a question, and pass it on. */
  readonly places: readonly Place[];
  /** The decorators that may follow its value. After a list call, those of an option may. */
  readonly decorators?: readonly string[];
  /** May be given more than once. */
  readonly repeats?: boolean;
  /** May stand without a colon. */
  readonly bare?: boolean;
}

type Entry = Omit<TagTerm, "topic" | "places"> & { readonly places?: readonly Place[] };

const QUESTION: readonly Place[] = ["question", "table"];
const ANSWER: readonly Place[] = [...QUESTION, "row"];
const SHOWN: readonly Place[] = [...ANSWER, "series", "note", "conditioned note"];
const ORDERED: readonly Place[] = [...ANSWER, "list", "cross"];
const VALIDATION: readonly string[] = ["message", "warn", "flag", "condition"];

function topic(name: string, places: readonly Place[], entries: readonly Entry[]): TagTerm[] {
  return entries.map((entry) => ({ topic: name, places, ...entry }));
}

const questions = topic("Questions", ANSWER, [
  {
    name: "type",
    notation: "plain",
    choices: QUESTION_TYPES.all.map((type) => type.name),
    usage: "type: radio",
    help: "What kind of answer the question takes.",
  },
  {
    name: "class",
    notation: "ids",
    refers: "class",
    repeats: true,
    usage: "class: nps",
    help: "Takes the tags of a class. The question's own tags win.",
  },
  {
    name: "instruct",
    aliases: ["instructions", "instruction"],
    notation: "text",
    places: [...QUESTION, "series"],
    usage: "instruct: Choose up to three.",
    help: "A line of guidance under the question.",
  },
  { name: "preface", notation: "text", places: [...QUESTION, "series"], help: "Text above the question." },
  {
    name: "intro",
    notation: "text",
    places: [...QUESTION, "series"],
    help: "The text of a `start table` or a ranking series; on a question, text above it.",
  },
  { name: "prefix", notation: "text", usage: "prefix: €", help: "Text before the answer box." },
  { name: "postfix", aliases: ["suffix"], notation: "text", usage: "postfix: km", help: "Text after the answer box." },
  { name: "placeholder", notation: "plain", help: "A hint inside the empty answer box." },
  { name: "size", notation: "count", usage: "size: 4", help: "The width of the answer box, in characters." },
  { name: "step", notation: "plain", ours: true, usage: "step: 5", help: "How far a slider moves at a time." },
  {
    name: "max size",
    notation: "count",
    ours: true,
    usage: "max size: 50",
    help: "The largest video, in megabytes. The default is 100.",
  },
  {
    name: "text",
    notation: "text",
    places: ["note", "text", "term", "trigger", "table"],
    usage: "text: Nearly done.",
    help: "The widget's text. Anywhere else it starts a note.",
  },
]);

const limits = topic("Validation", ANSWER, [
  { name: "required", notation: "flag", usage: "required: n", help: "Whether it must be answered. The default is y." },
  {
    name: "range",
    notation: "bounds",
    usage: "range: 18-99",
    help: "The numbers allowed: `0-18`, `-5..5`, `<120` or `>0, <=10`.",
  },
  {
    name: "datatype",
    notation: "plain",
    choices: DATATYPES,
    usage: "datatype: email",
    help: "The form that a typed answer must have.",
  },
  { name: "minlength", aliases: ["minlen"], notation: "count", help: "The fewest characters." },
  { name: "maxlength", aliases: ["maxlen"], notation: "count", help: "The most characters." },
  { name: "minchecked", notation: "count", help: "The fewest options to choose." },
  { name: "maxchecked", notation: "count", help: "The most options to choose or rank." },
  { name: "numchecked", notation: "count", help: "Exactly how many options to choose or rank." },
  {
    name: "validate",
    aliases: ["validation"],
    notation: "expression",
    repeats: true,
    decorators: VALIDATION,
    usage: "validate: [value] <= $Q1 {message: Too many.}",
    help: "Must be true to go on. `[value]` is the answer; in a table, each answer in turn.",
  },
  {
    name: "row validate",
    aliases: ["row validation"],
    notation: "expression",
    places: QUESTION,
    repeats: true,
    decorators: VALIDATION,
    usage: "row validate: $Q3R[id] > 0 {message: More than 0.}",
    help: "A validation for each row, whose id is `[id]`.",
  },
  {
    name: "column validate",
    aliases: ["column validation", "col validate", "col validation"],
    notation: "expression",
    places: QUESTION,
    repeats: true,
    decorators: VALIDATION,
    help: "A validation for each column, whose id is `[id]`.",
  },
  {
    name: "message",
    notation: "text",
    places: ["validate"],
    help: "What the respondent reads when the validation fails.",
  },
  { name: "warn", notation: "flag", places: ["validate"], help: "Lets the respondent through at the second try." },
  {
    name: "flag",
    notation: "ids",
    refers: "question",
    places: [...ANSWER, "validate"],
    repeats: true,
    usage: "flag: Q2, Q3",
    help: "Other questions on the page to mark when the validation above fails.",
  },
]);

const lists = topic("Lists", ANSWER, [
  {
    name: "optsfrom",
    aliases: ["options from"],
    notation: "lists",
    places: [...ANSWER, "list"],
    repeats: true,
    usage: "optsfrom: BRANDS -[99]",
    help: "Takes options from a list, a question, a series or a sheet.",
  },
  {
    name: "series",
    notation: "ids",
    places: [...ANSWER, "list"],
    repeats: true,
    usage: "series: 0..10",
    help: "Options that are their own numbers.",
  },
  {
    name: "exclusive",
    notation: "ids",
    places: [...ANSWER, "list"],
    usage: "exclusive: 99",
    help: "The options that cannot be chosen with any other.",
  },
  {
    name: "randomize",
    notation: "flag",
    places: ORDERED,
    usage: "randomize: y",
    help: "Shuffles the options (a table's rows), but for anchored, exclusive and other-specify ones.",
  },
  {
    name: "order",
    notation: "order",
    places: [...ORDERED, "group", "block"],
    usage: "order: [*],$",
    help: "Arranges the options, or a group's questions, by position: `(…)` keeps, `[…]` shuffles.",
  },
  {
    name: "flatorder",
    notation: "order",
    places: ORDERED,
    help: "As `order`, but across the collections, whose headers are dropped.",
  },
  {
    name: "orderfrom",
    notation: "lists",
    usage: "orderfrom: Q1",
    help: "Repeats the order that an earlier question was shown in.",
  },
  { name: "name", notation: "plain", places: ["cross"], help: "The name of a cross list." },
]);

const tables = topic("Tables", QUESTION, [
  { name: "rows", notation: "none", help: "The elements after this line are the table's rows." },
  {
    name: "columns",
    aliases: ["cols"],
    notation: "none",
    ours: true,
    help: "The elements after this line are the table's columns.",
  },
  {
    name: "rowsfrom",
    notation: "lists",
    repeats: true,
    usage: "rowsfrom: Q1",
    help: "Takes rows from a list, a question, a series or a sheet.",
  },
  {
    name: "colsfrom",
    aliases: ["columns from"],
    notation: "lists",
    repeats: true,
    help: "Takes columns from a list, a question, a series or a sheet.",
  },
  { name: "roworder", notation: "order", help: "As `order`, for the rows." },
  { name: "colorder", notation: "order", help: "As `order`, for the columns." },
  { name: "columngroupheader", notation: "flag", help: "Draws the columns' collection headers above them." },
  {
    name: "headings",
    notation: "text",
    usage: "headings: Poor, Excellent",
    help: "Labels spread along a scale, separated by commas.",
  },
  { name: "hscale", notation: "flag", help: "Lays the options out as a horizontal scale." },
  { name: "vscale", notation: "flag", help: "Lays the options out one under another." },
  {
    name: "showcolumntotal",
    notation: "plain",
    decorators: ["total", "message"],
    usage: "showcolumntotal: Total {total: 100}",
    help: "Shows a running total under each column, with this label.",
  },
  {
    name: "showrowtotal",
    notation: "plain",
    decorators: ["total", "message"],
    help: "Shows a running total beside each row, with this label.",
  },
  {
    name: "carousel",
    notation: "flag",
    decorators: ["slides", "progress", "navigate"],
    usage: "carousel: y {progress: n}",
    help: "Shows one row at a time.",
  },
  {
    name: "cell",
    notation: "lists",
    repeats: true,
    decorators: ["text", "image", "condition", "option span", "column span", "autoother placeholder", "autoother"],
    usage: "cell: R[2] O[4,5] {text: n/a}",
    help: "Blanks or replaces the cells at these rows, options and columns.",
  },
  { name: "cellalign", notation: "plain", choices: ["left", "center", "right"], help: "Aligns what is in the cells." },
  {
    name: "page every",
    notation: "count",
    usage: "page every: 8",
    help: "Spreads the rows evenly over pages of at most this many.",
  },
  {
    name: "page by group",
    notation: "plain",
    usage: "page by group: [KIND]",
    help: "Gives each value of this option data its own page of rows.",
  },
  {
    name: "mode",
    notation: "plain",
    inert: "Canvass has one table style, in which merged cells always work",
    help: "Picks a table style in the vendor's themes.",
  },
]);

const variables = topic("Hidden variables", ANSWER, [
  { name: "invisible", notation: "flag", places: QUESTION, help: "Makes the question a variable that is never shown." },
  {
    name: "selectby",
    notation: "ids",
    places: QUESTION,
    choices: SELECT_METHODS,
    usage: "selectby: weight, counts",
    help: "Chooses among the options whose conditions hold. Each method breaks the ties of the one before.",
  },
  { name: "maxgroups", notation: "count", places: QUESTION, help: "The most options or buckets to choose." },
  {
    name: "cvalue",
    notation: "expression",
    usage: "cvalue: $Q1 + $Q2",
    help: "Computes the value, in place of asking.",
  },
  { name: "dvalue", notation: "expression", help: "Computes the value again whenever the page's answers change." },
  {
    name: "autocode",
    notation: "expression",
    repeats: true,
    decorators: ["condition"],
    usage: "autocode: 1 {if $Q1 > 0}",
    help: "Stores this value and skips the question.",
  },
  {
    name: "if not set",
    notation: "expression",
    usage: "if not set: 0",
    help: "The value of an answer that is left blank or not shown.",
  },
  { name: "value", notation: "expression", places: ["value"], help: "What `set value` stores." },
]);

const flow = topic("Flow", QUESTION, [
  {
    name: "showif",
    notation: "expression",
    places: SHOWN,
    repeats: true,
    usage: "showif: anyChecked($Q1,2)",
    help: "Shows it only if this is true.",
  },
  { name: "skipif", notation: "expression", places: SHOWN, repeats: true, help: "Hides it if this is true." },
  {
    name: "condition",
    notation: "expression",
    places: [...SHOWN, "group", "block", "value", "term", "goto", "validate", "trigger"],
    repeats: true,
    usage: "condition: $QAGE >= 18",
    help: "The widget applies only if this is true.",
  },
  {
    name: "goto",
    notation: "ids",
    refers: "place",
    choices: ["term", "bad"],
    places: [...QUESTION, "group", "note"],
    repeats: true,
    decorators: ["condition"],
    usage: "goto: Q9 {if $Q4 == 0}",
    help: "Jumps once the question is answered, or the group is done.",
  },
  {
    name: "termif",
    notation: "expression",
    repeats: true,
    decorators: ["term text", "term after"],
    usage: "termif: $QAGE < 18",
    help: "Terminates if this is true once the question is answered.",
  },
  {
    name: "qualifyif",
    notation: "expression",
    repeats: true,
    decorators: ["term text", "term after"],
    help: "Terminates unless this is true once the question is answered.",
  },
  {
    name: "term after",
    notation: "ids",
    refers: "question",
    places: [...QUESTION, "term"],
    repeats: true,
    decorators: ["condition", "term text"],
    usage: "term after: Q5 {if $Q1 == 2}",
    help: "Terminates once that later question is answered.",
  },
  {
    name: "term text",
    notation: "plain",
    help: "The reason that goes to `disp` when this question ends the interview.",
  },
  {
    name: "inline",
    notation: "flag",
    places: [...QUESTION, "group"],
    help: "Puts a group's questions on one page, or a question on the page of the one before.",
  },
  {
    name: "autopage",
    notation: "flag",
    places: [...QUESTION, "group", "page", "config"],
    usage: "autopage: n",
    help: "With n, no page break follows a question until `new page`.",
  },
  {
    name: "endgroupafter",
    aliases: ["endafter"],
    notation: "ids",
    refers: "question",
    places: ["group"],
    help: "The group's last question, in place of `end group`.",
  },
  {
    name: "endgroupbefore",
    aliases: ["endbefore"],
    notation: "ids",
    refers: "question",
    places: ["group"],
    help: "The first question after the group, in place of `end group`.",
  },
  {
    name: "loopfor",
    notation: "lists",
    places: ["group"],
    usage: "loopfor: Q1",
    help: "Repeats the group for each item, which is `%%ID%%` and `%%TEXT%%` inside.",
  },
  { name: "list", notation: "lists", places: ["block"], help: "The items that a block is repeated for." },
  {
    name: "trigger checklist",
    aliases: ["trigger"],
    notation: "plain",
    refers: "checklist",
    repeats: true,
    decorators: ["condition", "trigger text", "trigger id", "text", "id"],
    usage: "trigger: attention {if $Q4 != 3}",
    help: "Adds a flag to a checklist once the question is answered.",
  },
  { name: "id", notation: "plain", places: ["trigger"], help: "The id of the flag in its checklist." },
]);

const quotas = topic("Quotas", QUESTION, [
  {
    name: "quotas",
    aliases: ["create quota", "quota"],
    notation: "flag",
    usage: "quotas: y",
    help: "Makes a quota with a bucket for each of the question's options.",
  },
  {
    name: "quota max",
    notation: "count",
    ours: true,
    usage: "quota max: 50",
    help: "The cap of each bucket that has no `{max: …}`.",
  },
  { name: "applyif", notation: "expression", help: "Only those for whom this is true meet the quota." },
  {
    name: "qualified value",
    notation: "expression",
    help: "The bucket or buckets that fit, in place of the options' conditions.",
  },
  { name: "quotabase", notation: "expression", help: "Who counts towards a bucket, in place of completes." },
  {
    name: "if none",
    notation: "ids",
    refers: "place",
    choices: ["NEXT", "term", "bad"],
    help: "Where those who fit no bucket go; `NEXT` lets them carry on.",
  },
  {
    name: "if over",
    notation: "ids",
    refers: "place",
    choices: ["NEXT", "term", "bad"],
    help: "Where those whose buckets are full go; `NEXT` lets them carry on.",
  },
  {
    name: "defer if none",
    notation: "ids",
    refers: "place",
    help: "Those who fit no bucket carry on as far as this label.",
  },
  {
    name: "defer if over",
    notation: "ids",
    refers: "place",
    help: "Those whose buckets are full carry on as far as this label.",
  },
  {
    name: "status if none",
    notation: "plain",
    choices: ["T", "Q", "B", "C"],
    help: "The status of those who fit no bucket. The default is T.",
  },
  {
    name: "status if over",
    notation: "plain",
    choices: ["Q", "T", "B", "C"],
    help: "The status of those whose buckets are full. The default is Q.",
  },
  {
    name: "track qual",
    notation: "flag",
    help: "Also stores every bucket that fits, full or not, in a variable ending `_QUAL`.",
  },
  { name: "quota tracking variable", notation: "plain", help: "Names the variable that `track qual` makes." },
  {
    name: "quota suffix",
    notation: "plain",
    help: "Ends the name of the variable that `quotas: y` makes, in place of `_QUOTA`.",
  },
  {
    name: "quota description",
    aliases: ["quota desc", "quota text"],
    notation: "plain",
    help: "The quota's label in reports.",
  },
  {
    name: "quota chapter",
    notation: "plain",
    refers: "chapter",
    help: "The chapter of the variable that `quotas: y` makes.",
  },
  {
    name: "build quotas from",
    notation: "ids",
    choices: ["state", "region"],
    help: "On a `uszip5` question, makes a quota by state or by census region.",
  },
  {
    name: "crosslist tile",
    notation: "flag",
    help: "With n, a cross list's buckets are shown as a list and not as a grid.",
  },
  {
    name: "audience sheet",
    notation: "lists",
    help: "Takes the buckets from a sheet, whose `percent` column shares out `sample size`.",
  },
  { name: "audience type", notation: "plain", help: "The group that an audience quota is shown in." },
]);

const series = topic(
  "Ranking series",
  ["series"],
  [
    { name: "items from", notation: "lists", repeats: true, help: "The items to rank." },
    { name: "group size", notation: "count", help: "How many items a screen shows. The default is 4." },
    {
      name: "show each",
      notation: "count",
      help: "How often each item is shown before the play-off. The default is 1.",
    },
    {
      name: "rank",
      notation: "count",
      help: "How many items are ranked on a screen, and settled at the end. The default is 2.",
    },
    { name: "shuffle", notation: "flag", help: "With n, the first round takes the items in list order." },
    { name: "audit", notation: "flag", help: "Shows the running scores to a tester." },
  ],
);

const reports = topic("Reports", QUESTION, [
  {
    name: "chapter",
    notation: "plain",
    refers: "chapter",
    places: [...QUESTION, "series", "checklists"],
    help: "The chapter of the reports that it belongs to.",
  },
  { name: "desc", aliases: ["description"], notation: "plain", help: "The question's label in reports." },
  {
    name: "metric",
    notation: "plain",
    repeats: true,
    decorators: ["args", "desc"],
    usage: "metric: nets {args: 4,5} {desc: Top two}",
    help: "A summary row for the tables.",
  },
  { name: "reportoptions", notation: "plain", help: "Settings for reports, kept as they are written." },
  {
    name: "translate",
    notation: "flag",
    inert: "Canvass has no translation export",
    help: "Includes it in the vendor's translation export.",
  },
]);

const survey = topic(
  "The survey",
  ["config"],
  [
    { name: "title", notation: "plain", ours: true, help: "The survey's name." },
    {
      name: "locale",
      notation: "plain",
      usage: "locale: de-DE",
      help: "Decides how respondents write numbers. The default is en-US.",
    },
    { name: "sample size", notation: "count", help: "The number of completes wanted, for `min` and audience quotas." },
    {
      name: "deferred term",
      notation: "ids",
      refers: "place",
      help: "Postpones every termination before this label until it is reached.",
    },
  ],
);

export const TAGS: Terms<TagTerm> = new Terms([
  ...questions,
  ...limits,
  ...lists,
  ...tables,
  ...variables,
  ...flow,
  ...quotas,
  ...series,
  ...reports,
  ...survey,
]);

export function tagFits(tag: TagTerm, place: Place): boolean {
  return tag.places.includes(place) || ((place === "class" || place === "group") && tag.places.includes("question"));
}
