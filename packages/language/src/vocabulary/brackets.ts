import { type Term, Terms } from "./term.ts";

export interface CommandTerm extends Term {
  /** Where it has an effect: in a question's or note's text, or in an option's or row's. */
  readonly on: "question" | "anywhere";
}

export const COMMANDS: Terms<CommandTerm> = new Terms<CommandTerm>([
  {
    name: "Show if",
    on: "anywhere",
    usage: "[Show if Q1A2]",
    help: "Shows this question, row or option only if the condition holds.",
  },
  {
    name: "Hide if",
    on: "anywhere",
    usage: "[Hide if Q1A2]",
    help: "Hides this question, row or option if the condition holds.",
  },
  {
    name: "Skip to",
    on: "anywhere",
    usage: "[Skip to Q9 if Q4A2]",
    help: "Jumps ahead on submit, to a random one of the targets that would be shown. `Exit` completes.",
  },
  {
    name: "Terminate if",
    on: "anywhere",
    usage: "[Terminate if Q1A3]",
    help: "Ends the interview as terminated, on submit.",
  },
  {
    name: "Mask by",
    on: "question",
    usage: "[Mask by Q1 except Q2A99]",
    help: "Keeps only the options (a table's rows) that were chosen there.",
  },
  {
    name: "Rev-Mask by",
    on: "question",
    usage: "[Rev-Mask by Q1]",
    help: "Keeps only the options (a table's rows) that were not chosen there.",
  },
  {
    name: "Show first",
    on: "question",
    usage: "[Show first 5]",
    help: "Keeps the first few options (a table's rows), after masks and ordering.",
  },
  {
    name: "Show last",
    on: "question",
    usage: "[Show last 5]",
    help: "Keeps the last few options (a table's rows), after masks and ordering.",
  },
  { name: "Hide Text", on: "anywhere", usage: "[Hide Text]", help: "Hides the words of this text from respondents." },
  {
    name: "Sort",
    on: "anywhere",
    usage: "[Sort Q2A by a-z except Q2A99]",
    help: "Orders a question's options (`Q2A`) or rows (`Q2SQ`) by `a-z`, `z-a` or an array of places.",
  },
  {
    name: "Glue",
    on: "anywhere",
    usage: "[Glue Q2A1:3]",
    help: "Keeps options or rows together in a shuffle: in order with `:` or `,`, shuffled with `-` or `.`.",
  },
  {
    name: "Punch",
    on: "anywhere",
    usage: "[Punch Q5A2 if Q1A1]",
    help: "Stores an answer, so that the question is not asked.",
  },
  {
    name: "Group",
    on: "anywhere",
    usage: "[Group Q4-5 and Q6-7]",
    help: "Shows questions, or runs of them, in a random order.",
  },
  {
    name: "Quota",
    on: "anywhere",
    usage: "[Quota Q1A2 max 50]",
    help: "Ends the interview as overquota once enough such respondents have completed.",
  },
]);

/** The words that go on after a command's opening. */
export const CLAUSES: Terms<Term> = new Terms<Term>([
  { name: "if", usage: '["these" if Q1RN > 1]', help: "Applies the statement only if the condition holds." },
  { name: "except", usage: "[Mask by Q1 except Q2A99]", help: "Leaves these options or rows out of a mask or a sort." },
  { name: "by", usage: "[Sort Q2A by z-a]", help: "Says what to sort or join by." },
  { name: "a-z", help: "Alphabetical order, ignoring case." },
  { name: "z-a", help: "Reverse alphabetical order, ignoring case." },
  { name: "Exit", usage: "[Skip to Exit]", help: "The end of the survey, as a complete." },
  { name: "then", usage: "[Group (Q2 then Q3) and Q4]", help: "Keeps parts of a group in order." },
  {
    name: "max",
    usage: "[Group Q2 and Q3 and Q4 max 2]",
    help: "The most nodes to show, least filled first; a quota's cap; or how many items a shuffle keeps.",
  },
  {
    name: "min",
    usage: "[Quota Q1A2 min 50]",
    help: "Keeps this many places by capping everyone else at `sample size` less this.",
  },
  {
    name: "RandFill",
    usage: "[Group Q2 and Q3 max 1 RandFill]",
    help: "Picks a group's nodes by chance, in place of least fill.",
  },
  {
    name: "Balance",
    usage: "[Group Q3 and Q4 max 1 Balance Q1A1, Q1A2]",
    help: "Fills a group's nodes evenly within each of these subgroups.",
  },
  { name: "as value", usage: "[Punch 3 as value]", help: "The number or text that a punch stores." },
  { name: "as comment", usage: '[Punch Q5A97, "none" as comment]', help: "The typed text that a punch stores." },
]);

export const OPERATORS: Terms<Term> = new Terms<Term>([
  { name: "and", help: "Both hold." },
  { name: "or", help: "Either holds." },
  { name: "not", help: "The term that follows does not hold." },
  { name: "=", help: "Equal, ignoring case. At the start of a bracket it sets a variable." },
  { name: "!=", help: "Not equal." },
  { name: ">", help: "Greater than." },
  { name: ">=", help: "Greater than or equal." },
  { name: "<", help: "Less than." },
  { name: "<=", help: "Less than or equal." },
  { name: "in", usage: '[Show if "cyclist" in labels]', help: "The array has exactly this item, ignoring case." },
  {
    name: "like",
    usage: "[Show if Q3RC like spellings]",
    help: "An item contains the text, or the text holds an item as whole words.",
  },
  { name: "+", help: "Adds." },
  { name: "-", help: "Subtracts. After a reference it needs spaces around it." },
  { name: "*", help: "Multiplies." },
  { name: "/", help: "Divides. Division by zero gives no value." },
  { name: "**", aliases: ["^"], help: "Raises to a power." },
  { name: "<<", usage: '[labels << "cyclist", "parent"]', help: "Adds items to an array, making it if need be." },
  { name: "|", usage: "[labels|2]", help: "One item of an array, counting from 1." },
]);

export const BRACKET_FUNCTIONS: Terms<Term> = new Terms<Term>([
  { name: "rand", usage: "[cell = rand 1:4]", help: "A random whole number in the range." },
  {
    name: "round",
    usage: "[round2 price]",
    help: "Rounds, with halves away from zero. Digits after the name are decimal places.",
  },
  { name: "ceil", usage: "[ceil boxes]", help: "Rounds up. Digits after the name are decimal places." },
  { name: "floor", usage: "[floor1 score]", help: "Rounds down. Digits after the name are decimal places." },
  { name: "exp", usage: "[exp utility]", help: "Raises e to this power." },
  { name: "count", usage: "[Show if count labels > 1]", help: "The number of items in an array." },
  {
    name: "shuffle",
    usage: "[picks = shuffle picks max 2]",
    help: "An array in random order; `max` keeps only so many.",
  },
  { name: "reverse", usage: "[down = reverse sort scores]", help: "An array, last item first." },
  {
    name: "sort",
    usage: "[up = sort scores]",
    help: "An array in ascending order: by number, or else with digits before capitals before small letters.",
  },
  { name: "unique", usage: "[once = unique labels]", help: "An array without its repeats." },
  { name: "join", usage: '[join labels by " / "]', help: "An array's items with this text between them." },
  {
    name: "oxford-join",
    usage: '[oxford-join labels by "or"]',
    help: "An array's items with commas, and this word before the last.",
  },
  {
    name: "replace",
    usage: '[replace Q1R from ",and" to ",or"]',
    help: "A text with one string put for another, or a response list with another last conjunction.",
  },
]);

/** What a reference is built from, outermost first. */
export const LEVELS: Terms<Term> = new Terms<Term>([
  { name: "Q", usage: "Q4", help: "A question. As a condition: it was shown." },
  { name: "PQ", usage: "PQ2", help: "A prequalification question: one whose label starts with PQ." },
  { name: "SQ", usage: "Q4SQ2", help: "A row of a table. As a condition: it was shown." },
  { name: "E", usage: "Q4SQ2E1", help: "A column of a table." },
  { name: "A", usage: "Q4A2", help: "An option. As a condition: it was chosen." },
]);

/** The letters that may end a reference. */
export const MODIFIERS: Terms<Term> = new Terms<Term>([
  {
    name: "R",
    usage: "Q4R",
    help: "The response; `R1` is the first option chosen, in list order, or the one ranked first.",
  },
  { name: "N", usage: "Q4RN", help: "How many options were chosen." },
  { name: "V", usage: "Q4RV", help: "As a number: a rank, or a text's leading number, else 0." },
  { name: "P", usage: "Q4A2P", help: "Its rank, or else the position it was shown at, as a word; `PV` as a number." },
  { name: "C", usage: "Q4A97C", help: "The text that was typed." },
  { name: "I", usage: "Q4RI", help: "The option's image." },
  { name: "X", usage: "Q4RIX", help: "The image, which can be enlarged." },
  { name: "S", usage: "Q4RIS", help: "The image, in a frame that scrolls." },
]);

/** Read from the link's parameters, but for `vr_collected`. */
export const TRAITS: Terms<Term> = new Terms<Term>([
  ...["gender", "age", "age_range", "relationship_status", "employment", "education_level", "career", "race"].map(
    (name): Term => ({ name, help: `The \`${name}\` parameter of the respondent's link.` }),
  ),
  { name: "vr_collected", help: "True once a video has been submitted." },
]);
