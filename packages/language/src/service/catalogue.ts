import {
  type Axis,
  type Field,
  type Id,
  type Item,
  type Question,
  stepsOf,
  type Survey,
  type Text,
} from "@canvass/engine";

/** A survey's questions, found by what expressions hold. */
export interface Catalogue {
  /** In source order, with one for each round of a loop. */
  readonly questions: readonly Question[];
  readonly byStep: ReadonlyMap<number, Question>;
  readonly bySlot: ReadonlyMap<number, { readonly question: Question; readonly field: Field }>;
}

const catalogues = new WeakMap<Survey, Catalogue>();

export function catalogueOf(survey: Survey): Catalogue {
  let catalogue = catalogues.get(survey);
  if (!catalogue) {
    const questions = stepsOf(survey).filter((step) => step.kind === "question");
    catalogue = {
      questions,
      byStep: new Map(questions.map((question) => [question.id, question])),
      bySlot: new Map(
        questions.flatMap((question) => question.fields.map((field) => [field.slot, { question, field }])),
      ),
    };
    catalogues.set(survey, catalogue);
  }
  return catalogue;
}

/** Without the collection headers. */
export function itemsOf(question: Question, axis: Axis): readonly Item[] {
  return question[axis]?.items.filter((item) => !item.header) ?? [];
}

export function sameId(a: unknown, b: Id): boolean {
  return String(a).toLowerCase() === String(b).toLowerCase();
}

function wordsOf(text: Text): string {
  return text
    .map((part) => {
      if (typeof part === "string") return part;
      if (part.kind === "markup") return wordsOf(part.children) || " ";
      // Of several wordings, the one without a condition is the author's own: the label of a carried "Other".
      const usual = part.kind === "choice" ? part.branches.find((branch) => !branch.condition) : undefined;
      return usual ? wordsOf(usual.text) : "…";
    })
    .join("");
}

const LONGEST_SUMMARY = 80;

/** The start of a text, with an ellipsis for what is piped in. */
export function summaryOf(text: Text): string {
  const words = wordsOf(text).replaceAll(/\s+/g, " ").trim();
  return words.length > LONGEST_SUMMARY ? `${words.slice(0, LONGEST_SUMMARY - 1).trimEnd()}…` : words;
}

export function labelOf(item: Item): string {
  const summary = summaryOf(item.text);
  return summary === "" || summary === "…" ? (item.description ?? String(item.id)) : summary;
}
