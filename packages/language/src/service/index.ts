export { complete } from "./complete/complete.ts";
export type { Suggestion } from "./complete/suggestion.ts";
export { describeCondition, describeValue } from "./describe/expressions.ts";
export { describeLogic } from "./describe/logic.ts";
export { type Phrase, phraseText, type Segment } from "./describe/phrase.ts";
export { type Hover, hover } from "./hover.ts";
export { definition, references } from "./names.ts";
export { type Refusal, type Renamable, renamable, rename, type Renamed } from "./rename/rename.ts";
