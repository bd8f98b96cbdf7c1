import { ANSWER, ORDERED, QUESTION, type TagTerm, topic } from "./topic.ts";

export const lists: readonly TagTerm[] = topic("Lists", ANSWER, [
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

export const tables: readonly TagTerm[] = topic("Tables", QUESTION, [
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

export const series: readonly TagTerm[] = topic(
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
