import { runRespondents } from "@canvass/paths";
import { readAnswers } from "../answers.ts";
import type { Call } from "../call.ts";
import { readText } from "../files.ts";
import { formatAll, runnableSurvey } from "../project.ts";
import { formatTranscript } from "../transcript.ts";

export async function run(call: Call): Promise<number> {
  const [operand = ""] = call.operands;
  const survey = await runnableSurvey(operand, call);
  const file = call.text("answers") ?? "";
  const text = readText(file, call);
  const { respondents, diagnostics } = readAnswers(text, survey);
  call.tell(formatAll(file, text, diagnostics));
  if (!respondents) return 1;
  const transcripts = runRespondents(survey, respondents, { seed: call.number("seed") ?? 1 });
  if (!call.has("json")) {
    for (const [index, transcript] of transcripts.entries()) call.print(`${formatTranscript(transcript, index)}\n`);
    return 0;
  }
  // A line for each: all together they can be longer than a string may be.
  call.print("[");
  for (const [index, transcript] of transcripts.entries())
    call.print(`${index > 0 ? "," : ""}\n${JSON.stringify(transcript)}`);
  call.print("\n]\n");
  return 0;
}
