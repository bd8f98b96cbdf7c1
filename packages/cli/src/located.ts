import type { Span, Survey } from "@canvass/engine";
import { lineIndex } from "@canvass/source";
import type { Terminal } from "./call.ts";
import { runnableScript } from "./project.ts";

export interface LocatedSurvey {
  readonly file: string;
  readonly survey: Survey;
  readonly locate: (span: Span) => { readonly line: number; readonly column: number };
  /** A span's `file:line:column`, and nothing for none. */
  readonly place: (span: Span | undefined) => string;
}

/** A survey that can run, for a command that reports on places in its script. */
export async function locatedSurvey(operand: string, terminal: Terminal): Promise<LocatedSurvey> {
  const { file, text, survey } = await runnableScript(operand, terminal);
  const lines = lineIndex(text);
  const locate: LocatedSurvey["locate"] = ({ from }) => lines.locate(from);
  return { file, survey, locate, place: (span) => (span ? `${file}:${locate(span).line}:${locate(span).column}` : "") };
}
