import { type SettingTerm, Terms } from "./term.ts";

export interface DecoratorTerm extends SettingTerm {
  /** Whether it may stand on an option, row or column, or after a list call. A tag lists the others that it takes. */
  readonly onItems?: boolean;
}

const items: readonly SettingTerm[] = [
  {
    name: "condition",
    aliases: ["if", "showif"],
    notation: "expression",
    usage: "{if anyChecked($Q1,[id])}",
    help: "Applies only if this is true. A hidden option stays in the data map.",
  },
  { name: "exclusive", notation: "flag", usage: "{exclusive: y}", help: "Cannot be chosen with any other option." },
  { name: "autoother", notation: "flag", usage: "{autoother: y}", help: "Adds a box to type in when it is chosen." },
  { name: "placeholder", notation: "plain", help: "A hint inside the other-specify box." },
  { name: "anchor", notation: "flag", usage: "{anchor: y}", help: "Keeps its place under `randomize`." },
  { name: "collection header", notation: "flag", help: "Makes the element a header over those that follow." },
  { name: "text", notation: "text", usage: "{text: Brand of [text]}", help: "Replaces the text." },
  { name: "desc", aliases: ["description"], notation: "plain", help: "The label in reports." },
  {
    name: "image",
    notation: "plain",
    usage: "{image: logo.png}",
    help: "A picture from the project's `images` folder, or an https address.",
  },
  {
    name: "image style",
    notation: "plain",
    choices: ["plain", "expandable", "scrolling"],
    ours: true,
    help: "Lets the picture be enlarged, or scrolled when it is tall.",
  },
  {
    name: "goto",
    notation: "ids",
    refers: "place",
    choices: ["term", "bad"],
    usage: "{goto: Q9}",
    help: "Jumps there if the option is chosen.",
  },
  {
    name: "term",
    notation: "plain",
    choices: ["y"],
    usage: "{term: y}",
    help: "Terminates if the option is chosen. Any value but y or n is the reason.",
  },
  {
    name: "qualify",
    notation: "flag",
    usage: "{qualify: y}",
    help: "Terminates unless an option with this mark is chosen.",
  },
  {
    name: "term after",
    notation: "ids",
    refers: "question",
    usage: "{term after: Q5}",
    help: "Terminates once that later question is answered.",
  },
  { name: "term text", notation: "plain", help: "The reason that goes to `disp`." },
  {
    name: "weight",
    notation: "expression",
    usage: "{weight: $Q1R[id]}",
    help: "Its weight under `selectby: weight`; the highest wins.",
  },
  { name: "max", notation: "count", ours: true, usage: "{max: 50}", help: "The cap of a quota bucket." },
  {
    name: "trigger checklist",
    aliases: ["trigger"],
    notation: "plain",
    refers: "checklist",
    help: "Adds a flag to this checklist if the option is chosen.",
  },
  { name: "trigger text", notation: "plain", help: "The flag's label in reports." },
  { name: "trigger id", notation: "plain", help: "The flag's id in its checklist." },
];

const others: readonly SettingTerm[] = [
  {
    name: "message",
    notation: "text",
    usage: "{message: Please check the total.}",
    help: "What the respondent reads when the check fails.",
  },
  { name: "warn", notation: "flag", usage: "{warn: y}", help: "Lets the respondent through at the second try." },
  { name: "flag", notation: "ids", refers: "question", help: "Other questions on the page to mark." },
  { name: "id", notation: "plain", help: "After `trigger`, short for `trigger id`." },
  { name: "total", notation: "expression", usage: "{total: 100}", help: "What the total must come to." },
  { name: "option span", notation: "flag", help: "Merges neighbouring option cells." },
  { name: "column span", notation: "flag", help: "Merges neighbouring column cells." },
  {
    name: "autoother placeholder",
    notation: "plain",
    help: "The hint in the other-specify boxes of these cells, which stay open.",
  },
  { name: "slides", notation: "count", help: "How many rows a carousel shows at once." },
  { name: "progress", notation: "flag", help: "Whether a carousel shows how far it has got." },
  { name: "navigate", notation: "flag", help: "Whether a carousel has buttons to move between rows." },
  { name: "args", notation: "plain", help: "The arguments of a `metric`." },
  { name: "audience sheet", notation: "lists", help: "On a quota's own line, the tag of the same name." },
  { name: "audience type", notation: "plain", help: "On a quota's own line, the tag of the same name." },
];

export const DECORATORS: Terms<DecoratorTerm> = new Terms<DecoratorTerm>([
  ...items.map((term) => ({ ...term, onItems: true })),
  ...others,
]);

/** The decorators that may stand on a question's own line, where each acts as the tag of the same name. */
export const QUESTION_DECORATORS: readonly string[] = ["condition", "desc", "audience sheet", "audience type"];
