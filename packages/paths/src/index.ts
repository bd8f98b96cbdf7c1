export { randomEntries } from "./random/entries.ts";
export { AnswersError, type AnswersFault, parseRespondents, type Respondent } from "./run/respondents.ts";
export { runRespondents } from "./run/run.ts";
export type { Transcript, TranscriptItem, TranscriptPage } from "./run/transcript.ts";
