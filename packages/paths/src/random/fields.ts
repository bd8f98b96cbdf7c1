import { Draws, type Entry, type FieldView, type Id, type ItemView, type QuestionView } from "@canvass/engine";
import { randomNumber, takesNumber } from "./numbers.ts";
import { randomText } from "./texts.ts";

function isMember(item: ItemView): boolean {
  return !item.header;
}

/** The options that a field offers: no headers, and none that a cell replaced. */
export function offeredIn(question: QuestionView, field: FieldView): readonly ItemView[] {
  const options = field.options ?? question.options;
  if (question.cells.length === 0) return options.every(isMember) ? options : options.filter(isMember);
  const replaced = question.cells.filter(({ row, column }) => row === field.row && column === field.column);
  return options.filter((item) => isMember(item) && !replaced.some(({ option }) => option === item.id));
}

export function someOf(offered: readonly ItemView[], count: number, draws: Draws): Id[] {
  return draws
    .shuffled(offered)
    .slice(0, count)
    .map(({ id }) => id);
}

function randomChecks(
  offered: readonly ItemView[],
  { minChosen = 1, maxChosen = Infinity }: FieldView,
  draws: Draws,
): Id[] {
  const ordinary = offered.filter((item) => !item.exclusive);
  const exclusive = offered.filter((item) => item.exclusive);
  const least = Math.max(minChosen, 1);
  if (exclusive.length > 0 && (ordinary.length < least || draws.integer(1, offered.length) <= exclusive.length)) {
    return someOf(exclusive, 1, draws);
  }
  return someOf(ordinary, draws.integer(least, Math.max(least, Math.min(maxChosen, ordinary.length))), draws);
}

/** A valid entry for one field, taken alone. */
export function randomEntry(question: QuestionView, field: FieldView, draws: Draws): Entry {
  switch (field.type) {
    case "radio":
    case "pulldown":
    case "autocomplete":
      return draws.pick(offeredIn(question, field))?.id ?? null;
    case "checkbox":
      return randomChecks(offeredIn(question, field), field, draws);
    case "rank":
    case "side by side":
      return someOf(offeredIn(question, field), field.maxChosen ?? Infinity, draws);
    default:
      return takesNumber(field) ? randomNumber(field, draws) : randomText(field, draws);
  }
}

export function isSeries(question: QuestionView): boolean {
  return question.type === "ranking series";
}

/**
 * Answers a screen of a ranking series as someone who knows their mind. `favourites` come first, best
 * first, and the rest in an order that the seed keeps the same from screen to screen.
 */
export function rankByPreference(question: QuestionView, favourites: readonly Id[], seed: number): Id[] {
  const listed = favourites.map((id) => String(id).toLowerCase());
  const placeOf = (id: Id): number => {
    const place = listed.indexOf(String(id).toLowerCase());
    return place >= 0 ? place : listed.length + new Draws(seed, `${question.name} liking ${id}`).integer(0, 2 ** 30);
  };
  return question.options
    .map(({ id }) => ({ id, place: placeOf(id) }))
    .sort((left, right) => left.place - right.place)
    .slice(0, question.fields[0]?.maxChosen)
    .map(({ id }) => id);
}
