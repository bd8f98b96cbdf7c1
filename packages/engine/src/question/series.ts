import { NONE, toList } from "../expression/values.ts";
import type { Item } from "../model/list.ts";
import type { Question, RankingSeries } from "../model/question.ts";
import type { Scope } from "../state/scope.ts";
import { arrange, sift, withoutHeaders } from "./lists.ts";
import type { Reading } from "./readings.ts";
import { NO_SLOT, type Screen } from "./screen.ts";
import { finalRanking, nextScreen, placesRanked, type Series } from "./tournament.ts";

function screenOf(question: Question, series: Series, seed: number): Screen | undefined {
  const next = nextScreen(series, seed);
  if (!next) return undefined;
  const index = series.rounds.length;
  const field = { slot: NO_SLOT, control: { type: "rank", required: true, maxChosen: placesRanked(series) } } as const;
  const name = `${question.name}_SCREEN${index + 1}`;
  const asks = [{ name, field, row: undefined, ownOptions: undefined, offered: next.items }];
  return {
    question,
    index,
    options: next.items,
    rows: NONE,
    columns: NONE,
    asks,
    allAsks: asks,
    boxes: NONE,
    cells: NONE,
    live: false,
    next: undefined,
    series: next.isPlayOff ? { ...series, playOffs: series.playOffs + 1 } : series,
    view: undefined,
  };
}

function storeRanks(question: Question, ranking: readonly Item[], scope: Scope): void {
  const plan = scope.respondent.plan.questionPlan(question);
  for (const [place, item] of ranking.entries()) {
    const field = plan.fieldAt(item.id, undefined);
    if (field) scope.assign(field.slot, place + 1);
  }
}

/** The first screen; absent when there are not two items to compare. */
export function startSeries(
  question: Question,
  rules: RankingSeries,
  items: readonly Item[],
  scope: Scope,
): Screen | undefined {
  return items.length < 2 ? undefined : screenOf(question, { rules, items, rounds: [], playOffs: 0 }, scope.seed);
}

/** A series that is skipped because one item is left has its winner all the same. */
export function storeUncontested(question: Question, scope: Scope): void {
  storeRanks(question, withoutHeaders(sift(question.options, arrange(question.options, scope), scope)), scope);
}

/** The screen after this one. When there is none, it stores the final ranks. */
export function continueSeries(screen: Screen, series: Series, reading: Reading, scope: Scope): Screen | undefined {
  if (reading.problem !== undefined) return screen;
  const shown = screen.options;
  const ranked = toList(reading.value).flatMap((id) => shown.filter((item) => item.id === id));
  const played = { ...series, rounds: [...series.rounds, { shown, ranked }] };
  const next = screenOf(screen.question, played, scope.seed);
  if (!next) storeRanks(screen.question, finalRanking(played), scope);
  return next;
}
