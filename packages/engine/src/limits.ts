/** The most items that a variable or an expression's list may hold. */
export const MAX_ARRAY_LENGTH = 10_000;
/** The most characters that a respondent may enter in one field. */
export const MAX_ENTRY_LENGTH = 10_000;
/** The most characters in a text that logic builds. */
export const MAX_TEXT_LENGTH = 100_000;
/** How deep texts may be piped into one another. */
export const MAX_TEXT_DEPTH = 50;
/** How many texts may be piped into one text in all. */
export const MAX_PIPED_TEXTS = 20_000;
/** How many steps the route may take again, by jumping back, between one page and the next. */
export const MAX_REPEATED_STEPS = 100_000;

/** The script ran past a limit. The interview ends as `bad`, with the message as its reason. */
export class LimitError extends Error {}

export function limitExceeded(what: string, limit: number, unit: string): LimitError {
  return new LimitError(`${what} past the limit of ${limit.toLocaleString("en-US")} ${unit}`);
}

export function checkArrayLength(length: number): void {
  if (length > MAX_ARRAY_LENGTH) throw limitExceeded("an array grew", MAX_ARRAY_LENGTH, "items");
}

export function checkTextLength(length: number): void {
  if (length > MAX_TEXT_LENGTH) throw limitExceeded("a text grew", MAX_TEXT_LENGTH, "characters");
}
