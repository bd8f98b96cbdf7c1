import type { ControlType, Datatype, Variable } from "@canvass/engine";
import { type Term, Terms } from "./term.ts";

export interface TypeTerm extends Term {
  readonly control: ControlType;
  readonly holds: Variable["kind"];
  readonly hidden?: boolean;
  readonly table?: boolean;
}

const asked: readonly TypeTerm[] = [
  { name: "radio", control: "radio", holds: "single", help: "One option." },
  { name: "checkbox", control: "checkbox", holds: "multiple", help: "Any number of options." },
  { name: "pulldown", control: "pulldown", holds: "single", help: "One option, from a menu." },
  { name: "autocomplete", control: "autocomplete", holds: "single", help: "One option, found by typing." },
  { name: "text", control: "text", holds: "text", help: "One line of text." },
  { name: "textbox", control: "textbox", holds: "text", help: "Several lines of text." },
  { name: "integer", control: "integer", holds: "number", help: "A whole number." },
  { name: "number", control: "number", holds: "number", help: "A number, with decimals or without." },
  { name: "rank", control: "rank", holds: "ranking", help: "The options in order, best first." },
  { name: "side by side", control: "side by side", holds: "ranking", help: "A ranking, asked two options at a time." },
  {
    name: "slider",
    control: "slider",
    holds: "number",
    help: "A number on a track, 0 to 100 unless `range` says otherwise.",
  },
  { name: "stars", control: "stars", holds: "number", help: "A rating, 1 to 5 unless `range` says otherwise." },
  { name: "date", control: "date", holds: "text", help: "A date, stored as ISO 8601." },
  { name: "uszip5", control: "uszip5", holds: "text", help: "A five-digit US ZIP code." },
  { name: "video", control: "video", holds: "file", help: "A video, recorded or uploaded." },
];

const tables = asked.map((type): TypeTerm => ({
  ...type,
  name: `${type.name} table`,
  table: true,
  help: `A ${type.name} question for each row.`,
}));

const computed: readonly TypeTerm[] = [
  { name: "hidden", control: "text", holds: "free", help: "A variable that is never shown." },
  { name: "coded single select", control: "radio", holds: "single", help: "One option, chosen by the script." },
  { name: "coded multiple select", control: "checkbox", holds: "multiple", help: "Options chosen by the script." },
  { name: "coded number", control: "number", holds: "number", help: "A number worked out by the script." },
  {
    name: "quotas",
    aliases: ["quota"],
    control: "radio",
    holds: "single",
    help: "Puts the respondent in an open bucket, or ends the interview.",
  },
];

export const QUESTION_TYPES: Terms<TypeTerm> = new Terms([
  ...asked,
  ...tables,
  ...computed.map((type) => ({ ...type, hidden: true })),
]);

export const DATATYPES: readonly Datatype[] = [
  "whole",
  "integer",
  "number",
  "word",
  "alpha",
  "email",
  "url",
  "phone",
  "zip",
];

export const SELECT_METHODS: readonly string[] = ["condition", "weight", "counts", "order", "random", "calculate"];
