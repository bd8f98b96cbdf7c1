import { QUESTION, type TagTerm, topic } from "./topic.ts";

export const reports: readonly TagTerm[] = topic("Reports", QUESTION, [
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

export const survey: readonly TagTerm[] = topic(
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
