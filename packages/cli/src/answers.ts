import { stepsOf, type Survey } from "@canvass/engine";
import { AnswersError, parseRespondents, type Respondent } from "@canvass/paths";
import type { Diagnostic, Span } from "@canvass/source";
import { nearest } from "./call.ts";
import { readJson, type JsonFile } from "./json.ts";

export interface Answers {
  /** Absent when there is an error. */
  readonly respondents?: readonly Respondent[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads an answers file, and warns of names that the survey does not have. */
export function readAnswers(text: string, survey: Survey): Answers {
  const json = readJson(text);
  if ("severity" in json) return { diagnostics: [json] };
  try {
    const respondents = parseRespondents(json.value);
    return { respondents, diagnostics: unknownNames(respondents, survey, json) };
  } catch (error) {
    if (!(error instanceof AnswersError)) throw error;
    const diagnostics = error.faults.map(({ path, message, hint }): Diagnostic => ({
      severity: "error",
      code: "bad-answers",
      span: json.spanAt(path),
      message,
      hint,
    }));
    return { diagnostics };
  }
}

/** One warning for each name, however many respondents use it. */
function unknownNames(respondents: readonly Respondent[], survey: Survey, json: JsonFile): Diagnostic[] {
  const questions = stepsOf(survey).filter((step) => step.kind === "question");
  const variables = [
    ...survey.variables.filter(({ internal }) => !internal),
    ...questions.filter(({ series }) => series),
  ];
  const warnings = new Map<string, Diagnostic>();
  const checker = (noun: string, named: readonly { readonly name: string }[]) => {
    const names = named.map(({ name }) => name);
    const known = new Set(names.map((name) => name.toUpperCase()));
    return (name: string, place: () => Span): void => {
      if (known.has(name.toUpperCase()) || warnings.has(name)) return;
      const message = `the survey has no ${noun} \`${name}\`, so this has no effect`;
      warnings.set(name, {
        severity: "warning",
        code: "unknown-name",
        span: place(),
        message,
        hint: hintFor(name, names),
      });
    };
  };
  const checkEntry = checker("variable", variables);
  const checkPlace = checker("question", [...questions, ...variables]);
  for (const [index, { params: _, back, ...entries }] of respondents.entries()) {
    for (const name of Object.keys(entries)) checkEntry(name, () => json.spanAt([index, name], "key"));
    if (!back) continue;
    checkPlace(back.from, () => json.spanAt([index, "back", "from"]));
    for (const name of Object.keys(back.change))
      checkEntry(name, () => json.spanAt([index, "back", "change", name], "key"));
  }
  return [...warnings.values()];
}

function hintFor(name: string, names: readonly string[]): string {
  const upper = name.toUpperCase();
  const part = names.find((other) => other.startsWith(upper) && /^[R_]/.test(other.slice(upper.length)));
  if (part) return `give each of its rows or rounds an entry, such as \`${part}\``;
  const meant = names.includes(`Q${upper}`) ? `Q${upper}` : nearest(name, names);
  return meant
    ? `did you mean \`${meant}\`?`
    : "name it as the data does, such as `Q1` or `Q3R2`; link parameters go under `params`";
}
