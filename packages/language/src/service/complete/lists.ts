import { itemsOf } from "../catalogue.ts";
import { answered, idCandidates, itemsNamed, listedItems, questionCandidate, type Scope } from "./scope.ts";
import { type Candidate, matching, type Suggestion, typedAt } from "./suggestion.ts";

const LISTED_IN_DETAIL = 4;

/** Everything that a list call can name. */
export function listCandidates(scope: Scope): Candidate[] {
  const named = Array.from(scope.compilation.lists, ([label, items]): Candidate => ({
    label,
    detail:
      items
        .slice(0, LISTED_IN_DETAIL)
        .map(({ summary }) => summary)
        .join(", ") + (items.length > LISTED_IN_DETAIL ? ", …" : ""),
    help: `A list of ${items.length} ${items.length === 1 ? "item" : "items"}.`,
    section: "Lists",
  }));
  const questions = answered(scope).flatMap((known): Candidate[] => {
    const { name, question, when } = known;
    const own = questionCandidate(known);
    const whole = (["options", "rows"] as const)
      .filter((axis) => question[axis] && when !== "here")
      .map((axis) => ({ ...own, label: `${name}.${axis}`, help: `All the ${axis} of \`${name}\`.` }));
    const chosen = question.options && !question.rows && when !== "here";
    return chosen ? [{ ...own, help: `The options that were chosen at \`${name}\`.` }, ...whole] : whole;
  });
  const series = { label: "series", insert: "series[]", back: 1, usage: "series[1..5]", section: "Lists" };
  return [...named, { ...series, help: "Items that are their own numbers." }, ...questions];
}

export function dataLabels(scope: Scope, lists: readonly string[]): string[] {
  return [...new Set(lists.flatMap((name) => itemsNamed(scope, name).flatMap(({ data }) => Object.keys(data))))];
}

/** What stands for each item of these lists in turn, and in a validation for the answer. */
export function placeholderCandidates(scope: Scope, lists: readonly string[], validates: boolean): Candidate[] {
  const section = "Placeholders";
  const ofItems = [
    { label: "[id]", help: "The id of each item in turn.", section },
    { label: "[text]", help: "The text of each item in turn.", section },
    ...dataLabels(scope, lists).map((name) => ({
      label: `[${name}]`,
      help: `The \`${name}\` data of each item in turn.`,
      section,
    })),
  ];
  const value = { label: "[value]", help: "The answer; in a table, each answer in turn.", section };
  return [...(validates ? [value] : []), ...(lists.length > 0 ? ofItems : [])];
}

const CELL_AXES = [
  ["R", "rows"],
  ["O", "options"],
  ["C", "columns"],
] as const;

/** The value of a `cell` tag: `R[2] O[4,5]`. */
export function completeCell(scope: Scope, before: string): Suggestion[] {
  const question = scope.here?.question;
  if (!question) return [];
  const typed = typedAt(before, scope.offset, /\w*$/);
  const axes = CELL_AXES.filter(([, axis]) => question[axis]);
  const letter = /(\w)\s*\[[^\]]*$/.exec(before)?.[1]?.toUpperCase();
  const open = axes.find(([one]) => one === letter);
  if (open) return matching(idCandidates(listedItems(itemsOf(question, open[1])), question.name), typed);
  if (before.trim() !== typed.text && typed.text === "") return [];
  const candidates = axes.map(([label, axis]) => ({
    label,
    insert: `${label}[]`,
    back: 1,
    continues: true,
    help: `The cells in these ${axis}.`,
    section: "Cells",
  }));
  return matching(candidates, typed);
}
