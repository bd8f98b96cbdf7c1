import { sameId } from "../expression/values.ts";
import type { Item } from "../model/list.ts";
import type { Control } from "../model/question.ts";
import type { Value } from "../model/value.ts";
import { choosesOne, ranks } from "./screen.ts";

export function findOption(offered: readonly Item[], id: Value): Item | undefined {
  for (const item of offered) if (item.id === id) return item;
  if (typeof id !== "number" && typeof id !== "string") return undefined;
  for (const item of offered) if (sameId(item.id, id)) return item;
  return undefined;
}

function answers(count: number): string {
  return `${count} ${count === 1 ? "answer" : "answers"}`;
}

function rankingProblem(count: number, offered: number, { minChosen, maxChosen }: Control): string | undefined {
  const most = Math.min(maxChosen ?? offered, offered);
  const least = Math.min(minChosen ?? most, most);
  if (count >= least && count <= most) return undefined;
  if (least < most) return `Please rank from ${least} to ${most} of these.`;
  return most === offered ? "Please rank all of these." : `Please rank your top ${most}.`;
}

/** What is wrong with a choice of one or more of the options on offer. */
export function choiceProblem(chosen: readonly Item[], offered: readonly Item[], control: Control): string | undefined {
  if (choosesOne(control)) return chosen.length > 1 ? "Please choose only one answer." : undefined;
  if (ranks(control)) return rankingProblem(chosen.length, offered.length, control);
  if (chosen.some((item) => item.exclusive)) {
    return chosen.length > 1 ? "One of your choices cannot be combined with any other. Please check them." : undefined;
  }
  const { minChosen = 0, maxChosen = Infinity } = control;
  if (chosen.length >= minChosen && chosen.length <= maxChosen) return undefined;
  if (minChosen === maxChosen) return `Please choose exactly ${answers(minChosen)}.`;
  return chosen.length < minChosen
    ? `Please choose at least ${answers(minChosen)}.`
    : `Please choose at most ${answers(maxChosen)}.`;
}
