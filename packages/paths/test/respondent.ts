import {
  type Entries,
  type Interview,
  type InterviewOptions,
  plainText,
  type QuestionView,
  startInterview,
  type Survey,
} from "@canvass/engine";
import { compile, type ProjectFiles } from "@canvass/language";
import { expect } from "vitest";
import { randomEntries } from "../src/index.ts";

/** Compiles an indented script, which must have no error. */
export function surveyOf(script: string, files?: ProjectFiles): Survey {
  const { survey, diagnostics } = compile(script.replace(/^ +/gm, ""), files);
  expect(diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message)).toEqual([]);
  return survey;
}

export function start(script: string, options: Partial<InterviewOptions> = {}): Interview {
  return startInterview(surveyOf(script), { seed: 1, ...options });
}

/** Submits one page after another; each must be accepted. */
export function answer(interview: Interview, ...pages: Entries[]): Interview {
  return pages.reduce<Interview>((before, entries) => {
    const after = before.submit(entries);
    expect(errorsOn(after)).toEqual([]);
    return after;
  }, interview);
}

/** Every state of an interview that is answered at random to its end, or for so many pages. */
export function wander(first: Interview, seed: number, pages = 100): Interview[] {
  const states = [first];
  for (let interview = first; interview.page && states.length <= pages; states.push(interview)) {
    interview = answer(interview, randomEntries(interview, seed));
  }
  return states;
}

/** The open page, as in `note Q1 Q2`; after the end, the status. */
export function showing({ page, status }: Interview): string {
  return page?.items.map((item) => (item.kind === "note" ? "note" : item.name)).join(" ") ?? status;
}

export function question({ page }: Interview, name?: string): QuestionView {
  const found = page?.items.find((item) => item.kind === "question" && (name === undefined || item.name === name));
  if (found?.kind !== "question") throw new Error(`${name ?? "a question"} is not on the page`);
  return found;
}

export function textOf(interview: Interview, name?: string): string {
  return plainText(question(interview, name).text);
}

export function idsOf(interview: Interview, axis: "options" | "rows" | "columns" = "options", name?: string): string {
  return question(interview, name)
    [axis].map(({ id }) => id)
    .join(" ");
}

export function errorsOn({ page }: Interview): string[] {
  return page?.errors.map(({ message }) => message) ?? [];
}

/** The route, as in `Q1 shown, Q2 hidden`. */
export function routeOf({ route }: Interview): string {
  return route.map(({ name, outcome }) => `${name || "note"} ${outcome}`).join(", ");
}
