import { DECORATORS, QUESTION_DECORATORS } from "../../vocabulary/decorators.ts";
import { ORDER_FUNCTIONS } from "../../vocabulary/functions.ts";
import { QUESTION_TYPES } from "../../vocabulary/question-types.ts";
import { SYSTEM_CLASSES } from "../../vocabulary/system-classes.ts";
import { tagFits, TAGS } from "../../vocabulary/tags.ts";
import type { SettingTerm } from "../../vocabulary/term.ts";
import { WIDGETS } from "../../vocabulary/widgets.ts";
import type { OutlineEntry } from "../../compilation.ts";
import { itemsOf } from "../catalogue.ts";
import { idCandidates, listedItems, questionCandidate, type Scope, tagsGiven } from "./scope.ts";
import { type Candidate, fromTerm } from "./suggestion.ts";

function lineCandidate(term: SettingTerm & { readonly bare?: boolean }, section: string): Candidate {
  const alone = term.bare && !term.usage?.includes(":");
  const insert = (name: string): string => (alone ? name : term.notation === "none" ? `${name}:` : `${name}: `);
  return { ...fromTerm(term, section, insert), whole: term.bare === true };
}

/** The tags that the widget can still take, and the widgets that can start on this line. */
export function lineCandidates(scope: Scope): Candidate[] {
  const { place } = scope;
  const given = tagsGiven(scope);
  const tags = TAGS.all.filter((tag) => {
    if (place === undefined) return tag.name === "text";
    return tagFits(tag, place) && !tag.inert && (tag.repeats || place === "row" || !given.has(tag.name));
  });
  return [
    ...tags.map((tag) => lineCandidate(tag, "Tags")),
    ...WIDGETS.all.map((widget) => lineCandidate(widget, "Widgets")),
  ];
}

/** The decorators that can follow a tag's value, or else an element's text. */
export function decoratorCandidates(scope: Scope, tagName: string | undefined): Candidate[] {
  const tag = tagName === undefined ? undefined : TAGS.find(tagName);
  const ofItems = tag ? !tag.decorators && (tag.notation === "lists" || tag.name === "series") : scope.onItem;
  const named = tagName === undefined ? QUESTION_DECORATORS : (tag?.decorators ?? []);
  return DECORATORS.all
    .filter((term) => (ofItems ? term.onItems : named.includes(term.name)))
    .map((term) =>
      term.name === "condition"
        ? { ...fromTerm(term, "Decorators", () => "if "), label: "if", aliases: [term.name] }
        : fromTerm(term, "Decorators", (name) => `${name}: `),
    );
}

function outlined({ compilation }: Scope, kind: OutlineEntry["kind"], section: string): Candidate[] {
  return compilation.outline
    .filter((entry) => entry.kind === kind && entry.name !== "")
    .map(({ name, summary }) => ({
      label: name,
      detail: summary || undefined,
      help: `A ${kind} of this survey.`,
      section,
    }));
}

function namesFor(scope: Scope, refers: SettingTerm["refers"]): Candidate[] {
  const ahead = scope.questions.filter(({ when }) => when === "later");
  const questions = [...ahead, ...scope.questions.filter(({ when }) => when === "earlier").reverse()];
  switch (refers) {
    case "question":
      return questions.map(questionCandidate);
    case "place":
      return [
        ...outlined(scope, "label", "Labels"),
        ...outlined(scope, "group", "Groups"),
        ...questions.map(questionCandidate),
      ];
    case "class":
      return [...outlined(scope, "class", "Classes"), ...SYSTEM_CLASSES.all.map((term) => fromTerm(term, "Built in"))];
    case "group":
      return outlined(scope, "group", "Groups");
    case "checklist":
      return outlined(scope, "checklist", "Checklists");
    case "chapter":
      return outlined(scope, "chapter", "Chapters");
    default:
      return [];
  }
}

/** The values of a setting that takes words, names or ids. */
export function valueCandidates(scope: Scope, term: SettingTerm): Candidate[] {
  const { name, help, notation, choices = [] } = term;
  const question = scope.here?.question;
  if (name === "type") return QUESTION_TYPES.all.map((type) => fromTerm(type, "Types"));
  if (notation === "order") {
    return ORDER_FUNCTIONS.all.map((one) => ({ ...fromTerm(one, "Orders", (word) => `${word}(*)`), continues: false }));
  }
  if (name === "exclusive" && notation === "ids") {
    return question ? idCandidates(listedItems(itemsOf(question, "options")), question.name) : [];
  }
  if (notation === "flag") {
    return Object.entries({ y: "Yes", n: "No" }).map(([label, detail]) => ({ label, detail, help, section: name }));
  }
  return [...namesFor(scope, term.refers), ...choices.map((label) => ({ label, detail: "", help, section: name }))];
}
