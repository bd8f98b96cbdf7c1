import { resumeInterview } from "@canvass/engine";
import type { ProjectFiles } from "@canvass/language";
import { expect } from "vitest";
import { prove } from "../../src/proofs/index.ts";
import { surveyOf } from "../respondent.ts";

/**
 * Proves a script in which a comment such as `#^ dead-question: words of the message` stands under each line that
 * is to get a finding. It fails on a missing finding and on an unexpected one, and gives each witness's interview.
 */
export function expectFindings(marked: string, files?: ProjectFiles) {
  const lines: string[] = [];
  const expected: { line: string | undefined; code: string; message: unknown }[] = [];
  for (const line of marked.split("\n").map((text) => text.trim())) {
    const [, code, words = ""] = /^#\^ ([a-z-]+)(?:: (.*))?$/.exec(line) ?? [];
    if (code) expected.push({ line: lines.at(-1), code, message: expect.stringContaining(words) });
    else lines.push(line);
  }
  const script = lines.join("\n");
  const survey = surveyOf(script, files);
  const { findings, undecided } = prove(survey);
  const lineAt = (offset: number) => lines[script.slice(0, offset).split("\n").length - 1];
  expect(findings.map(({ span, code, message }) => ({ line: lineAt(span.from), code, message }))).toEqual(expected);
  expect(undecided.map(({ message }) => message)).toEqual([]);
  return findings.flatMap(({ witness }) => (witness ? [resumeInterview(survey, witness)] : []));
}

export const WORK = `
  1. Do you work?
  type: radio
  1. Yes
  2. No

  AGE. Age?
  type: integer
  range: 18-99
`;

export const DRINKS = `
  1. Which did you drink?
  type: checkbox
  1. Coffee
  2. Tea
  3. Cocoa
  97. Something else {autoother: y}
  99. None {exclusive: y} {term: y}
`;
