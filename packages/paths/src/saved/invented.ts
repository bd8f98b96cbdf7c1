import { type Entries, type Interview, isBlank } from "@canvass/engine";
import { namesIn, questionsOf, questionsOn } from "../random/questions.ts";
import type { PathChange } from "./path.ts";

/** One change for each question on the open page that was given entries which the path did not hold. */
export function inventions(opened: Interview, saved: Entries, given: Entries, page: number): PathChange[] {
  const held = { ...opened.page?.entries, ...saved };
  const isInvented = (name: string): boolean =>
    !isBlank(given[name]) && JSON.stringify(given[name]) !== JSON.stringify(held[name]);
  return questionsOn(opened.page).flatMap((view): PathChange | [] => {
    const names = [...new Set(namesIn(view))];
    const invented = names.filter(isInvented);
    if (invented.length === 0) return [];
    let why = "had no saved answer";
    if (invented.some((name) => !isBlank(held[name]))) why = "could not keep its saved answer";
    else if (names.some((name) => !isBlank(held[name]))) why = "had only part of an answer saved";
    return {
      kind: "route",
      message: `\`${view.name}\` ${why}, so it was answered at random`,
      after: invented.map((name) => `${name} = ${JSON.stringify(given[name])}`).join(", "),
      invented: true,
      page,
      span: questionsOf(opened.survey)[view.step]?.span,
    };
  });
}
