import { holds } from "../expression/evaluate.ts";
import { idKey, NONE, sameId } from "../expression/values.ts";
import type { Item } from "../model/list.ts";
import type { Cell, Field, Question } from "../model/question.ts";
import type { Slot } from "../model/value.ts";
import type { Mark, Scope } from "../state/scope.ts";
import { arrange, isMember, isOffered, type Lists, sift, withoutEmptyHeaders, withoutHeaders } from "./lists.ts";
import { paginate } from "./paging.ts";
import { cellKey, type QuestionPlan } from "./plan.ts";
import { type Ask, type Box, chooses, type Screen } from "./screen.ts";
import { startSeries } from "./series.ts";

/** What a question that is shown puts to one respondent. */
export class Offer {
  readonly kind = "offer";
  /** The first of its screens. */
  readonly screen: Screen;
  readonly #firstMark: Mark;

  constructor(lists: Lists, screen: Screen) {
    this.screen = screen;
    this.#firstMark = { visits: 1, lists, punches: NONE };
  }

  markAfter(earlier: Mark | undefined): Mark {
    return earlier ? { ...this.#firstMark, visits: earlier.visits + 1, punches: earlier.punches } : this.#firstMark;
  }
}

/** Absent when the field is a choice with nothing to choose from. */
function askOf(field: Field, row: Item | undefined, options: readonly Item[], scope: Scope): Ask | undefined {
  const { name } = scope.survey.variables[field.slot]!;
  const ownOptions = field.options && sift(field.options, arrange(field.options, scope), scope);
  const offered = chooses(field.control) ? withoutHeaders(ownOptions ?? options) : undefined;
  return offered?.length === 0 ? undefined : { name, field, row, ownOptions, offered };
}

function boxesOf(asks: readonly Ask[], scope: Scope): readonly Box[] {
  if (!asks.some(({ field, row }) => field.others?.length || row?.otherSlot !== undefined)) return NONE;
  const boxes = new Map<Slot, Box & { asks: Ask[] }>();
  const add = (slot: Slot, option: Box["option"], ask: Ask): void => {
    const box = boxes.get(slot) ?? { name: scope.survey.variables[slot]!.name, slot, option, asks: [] };
    box.asks.push(ask);
    boxes.set(slot, box);
  };
  for (const ask of asks) {
    if (ask.row?.otherSlot !== undefined) add(ask.row.otherSlot, undefined, ask);
    for (const { option, slot } of ask.field.others ?? NONE) {
      if (ask.offered?.some(({ id }) => sameId(id, option))) add(slot, option, ask);
    }
  }
  return [...boxes.values()];
}

function screenOf(
  question: Question,
  lists: Lists,
  asks: readonly Ask[],
  cells: readonly Cell[],
  scope: Scope,
): Screen {
  return {
    question,
    index: 0,
    options: lists.options,
    rows: lists.rows,
    columns: lists.columns,
    asks,
    allAsks: asks,
    boxes: boxesOf(asks, scope),
    cells,
    live: Boolean(question.totals?.length) || asks.some(({ field }) => field.live),
    next: undefined,
    series: undefined,
    view: undefined,
  };
}

/** The cells that are replaced for this respondent, in the order shown, and what is left to ask. */
function replaceCells(question: Question, asks: readonly Ask[], scope: Scope): { asks: Ask[]; cells: Cell[] } {
  const active = new Map<string, Cell>();
  for (const cell of question.cells ?? NONE) {
    if (holds(cell.condition, scope)) active.set(cellKey(cell.row, cell.column, cell.option), cell);
  }
  const cells: Cell[] = [];
  const left = asks.flatMap((ask) => {
    const { row, column } = ask.field;
    const whole = active.get(cellKey(row, column));
    if (whole) cells.push(whole);
    if (whole || !ask.offered) return whole ? [] : [ask];
    const offered = ask.offered.filter(({ id }) => {
      const cell = active.get(cellKey(row, column, id));
      if (cell) cells.push(cell);
      return !cell;
    });
    return offered.length > 0 ? [{ ...ask, offered }] : [];
  });
  return { asks: left, cells };
}

function pagesOf(whole: Screen, scope: Scope): Screen {
  const { paging } = whole.question;
  if (!paging) return whole;
  let next: Screen | undefined;
  for (const [index, rows] of [...paginate(whole.rows, paging).entries()].toReversed()) {
    const ids = new Set(rows.map(({ id }) => idKey(id)));
    const asks = whole.asks.filter(({ field }) => ids.has(idKey(field.row)));
    const cells = whole.cells.filter(({ row }) => ids.has(idKey(row)));
    next = { ...whole, index, rows, asks, boxes: boxesOf(asks, scope), cells, next };
  }
  return next ?? whole;
}

function tableOffer(question: Question, sifted: Lists, scope: Scope): Offer | undefined {
  const plan = scope.respondent.plan.questionPlan(question);
  const punches = scope.marks.get(question.id)?.punches ?? NONE;
  const across = question.columns ? withoutHeaders(sifted.columns).map(({ id }) => id) : [undefined];
  const all: Ask[] = [];
  const rows = sifted.rows.filter((row) => {
    if (row.header) return true;
    if (punches.some((punch) => sameId(punch.row, row.id))) return false;
    const before = all.length;
    for (const column of across) {
      const field = plan.fieldAt(row.id, column);
      const ask = field && askOf(field, row, sifted.options, scope);
      if (ask) all.push(ask);
    }
    return all.length > before;
  });
  if (!rows.some(isMember)) return undefined;
  const columns = question.layout?.columnGroups ? sifted.columns : withoutHeaders(sifted.columns);
  const lists = { ...sifted, rows: withoutEmptyHeaders(rows), columns };
  const { asks, cells } = question.cells?.length ? replaceCells(question, all, scope) : { asks: all, cells: NONE };
  return new Offer(lists, pagesOf(screenOf(question, lists, asks, cells, scope), scope));
}

function buildOffer(question: Question, scope: Scope): Offer | undefined {
  const arranged = {
    options: arrange(question.options, scope),
    rows: arrange(question.rows, scope),
    columns: arrange(question.columns, scope),
  };
  const lists = {
    options: sift(question.options, arranged.options, scope),
    rows: sift(question.rows, arranged.rows, scope),
    columns: sift(question.columns, arranged.columns, scope),
    arranged,
  };
  if (question.series) {
    const screen = startSeries(question, question.series, withoutHeaders(lists.options), scope);
    return screen && new Offer(lists, screen);
  }
  if (question.rows) return tableOffer(question, lists, scope);
  const asks: Ask[] = [];
  for (const field of question.fields) {
    const ask = askOf(field, undefined, lists.options, scope);
    if (ask) asks.push(ask);
  }
  return asks.length > 0 ? new Offer(lists, screenOf(question, lists, asks, NONE, scope)) : undefined;
}

function maskedOffer(question: Question, plan: QuestionPlan, items: readonly Item[], scope: Scope): Offer | undefined {
  let shown = 0;
  for (const item of items) shown = 2 * shown + Number(isOffered(item, scope));
  const offers = (plan.offers ??= new Map<number, Offer | undefined>());
  if (!offers.has(shown)) offers.set(shown, buildOffer(question, scope));
  return offers.get(shown);
}

/** Absent when nothing is left to ask. Respondents who are offered the same share one, with its view. */
export function offerOf(question: Question, scope: Scope): Offer | undefined {
  const plan = scope.respondent.plan.questionPlan(question);
  if (question.rows && scope.marks.get(question.id)?.punches.length) return buildOffer(question, scope);
  if (plan.fixed) return (plan.offer ??= buildOffer(question, scope));
  return plan.masked && !question.rows ? maskedOffer(question, plan, plan.masked, scope) : buildOffer(question, scope);
}
