import { limits, questions, variables } from "./tags/answers.ts";
import { lists, series, tables } from "./tags/lists.ts";
import { flow, quotas } from "./tags/flow.ts";
import { reports, survey } from "./tags/survey.ts";
import type { TagTerm } from "./tags/topic.ts";
import { Terms } from "./term.ts";
import type { Place } from "./widgets.ts";

export type { TagTerm };

export const TAGS: Terms<TagTerm> = new Terms([
  ...questions,
  ...limits,
  ...lists,
  ...tables,
  ...variables,
  ...flow,
  ...quotas,
  ...series,
  ...reports,
  ...survey,
]);

export function tagFits(tag: TagTerm, place: Place): boolean {
  return tag.places.includes(place) || ((place === "class" || place === "group") && tag.places.includes("question"));
}
