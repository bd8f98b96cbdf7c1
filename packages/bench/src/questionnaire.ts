/** One five-option radio question on a page of its own. */
interface Question {
  readonly number: number;
  /** It shows only if that question was answered 1–4. */
  readonly gate: number | undefined;
  /** It offers what the question before it did not get. */
  readonly leftovers: boolean;
}

/** One questionnaire in both notations. */
export interface Questionnaire {
  readonly spl: string;
  readonly json: string;
}

const LABELS = ["Never", "Rarely", "Sometimes", "Often", "Always"];

/** A well-mixed number below `bound` that depends on `a` and `b` alone, so that both sides draw alike. */
export function draw(a: number, b: number, bound: number): number {
  const mixed = Math.imul(Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b), 0xc2b2ae35);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x27d4eb2f) >>> 8) % bound;
}

function plan(number: number): Question {
  const gated = [0, 2, 3, 5, 7, 8].includes(number % 10);
  return {
    number,
    gate: gated ? number - 1 - draw(number, -1, Math.min(20, number - 1)) : undefined,
    leftovers: number % 10 === 0,
  };
}

function wording(number: number): string {
  return `How often do you buy product number ${number}?`;
}

function inSpl({ number, gate, leftovers }: Question): string {
  const logic = (gate ? `[Show if Q${gate}A1-4] ` : "") + (leftovers ? `[Rev-Mask by Q${number - 1}] ` : "");
  const options = LABELS.map((label, i) => `${i + 1}. ${label}\n`).join("");
  return `${number}. ${logic}${wording(number)}\ntype: radio\n${options}`;
}

function inJson({ number, gate, leftovers }: Question): object {
  const choices = leftovers
    ? { choicesFromQuestion: `Q${number - 1}`, choicesFromQuestionMode: "unselected" }
    : { choices: LABELS.map((text, i) => ({ value: i + 1, text })) };
  const visibleIf = gate && `{Q${gate}} anyof [1, 2, 3, 4]`;
  const question = { type: "radiogroup", name: `Q${number}`, title: wording(number), isRequired: true, visibleIf };
  return { name: `P${number}`, elements: [{ ...question, ...choices }] };
}

/** Six questions in ten depend on one of the twenty before them, and one in ten offers the last one's leftovers. */
export function questionnaire(length: number): Questionnaire {
  const questions = Array.from({ length }, (_, i) => plan(i + 1));
  return { spl: questions.map(inSpl).join("\n"), json: JSON.stringify({ pages: questions.map(inJson) }) };
}
