export { describeCondition, describeValue } from "./describe/expressions.ts";
export { type Phrase, phraseText, type Segment } from "./describe/phrase.ts";
