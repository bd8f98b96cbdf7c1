import {
  idKey,
  toNumber,
  type Axis,
  type Control,
  type Expression,
  type Field,
  type Id,
  type Item,
  type ItemList,
  type Limit,
  type Question,
} from "@canvass/engine";
import { FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { pickInTurn } from "../symbolic/lists.ts";
import { fixedValue } from "../symbolic/terms.ts";
import { allows } from "./actions.ts";
import { listsOf } from "./contents.ts";
import { spanKey } from "./ledger.ts";
import type { State } from "./state.ts";

/** Who is offered each item of a list, headers aside. */
export type Offered = ReadonlyMap<Item, Bit>;

/** One field as it is put to respondents, given that its question is shown. */
export interface Ask {
  readonly field: Field;
  readonly when: Bit;
  readonly row: Item | undefined;
  /** Absent where the answer is typed. */
  readonly options: Offered | undefined;
}

export interface Offer extends Readonly<Record<Axis, Offered>> {
  /** Who has something left to be asked, and who has had a row punched. */
  readonly any: Bit;
  readonly punched: Bit;
  readonly asks: readonly Ask[];
  readonly lists: ReadonlyMap<ItemList, Offered>;
}

const NOTHING: Offered = new Map();
const CHOOSING: readonly Control["type"][] = ["radio", "pulldown", "autocomplete", "checkbox", "rank", "side by side"];
const MAX_LIMIT_MODELLED = 12;

function leftKey(question: Question): string {
  return `left ${spanKey(question.span)}`;
}

function itemKey(condition: Expression): string {
  return `item ${spanKey(condition.span)}`;
}

function limited(state: State, list: ItemList, offered: readonly Bit[], { count, end }: Limit): Bit[] {
  const { circuit, terms } = state;
  const fixed = fixedValue(state.evaluate(count));
  const most = fixed && Math.max(Math.floor(toNumber(fixed.value)), 0);
  if (most !== undefined && most >= offered.length) return [...offered];
  if (most !== undefined && list.order === undefined && !list.arrangements?.length) {
    const ahead = (index: number): Bit[] => (end === "first" ? offered.slice(0, index) : offered.slice(index + 1));
    return offered.map((bit, index) => circuit.and(bit, not(circuit.atLeast(ahead(index), most)[most]!)));
  }
  if (most === undefined || most > MAX_LIMIT_MODELLED) return offered.map((bit) => circuit.and(bit, circuit.guess()));
  const turns = pickInTurn(terms, offered, most, (odds) => circuit.guess(odds));
  return offered.map((_, index) => circuit.any(turns.map((picks) => picks[index]!)));
}

function sift(state: State, question: Question, list: ItemList): Offered {
  const { circuit, ledger } = state;
  const items = list.items.filter(({ header }) => !header);
  let offered = items.map(({ conditions }) => {
    if (conditions.length === 0) return TRUE;
    const holding = conditions.map((condition) => ledger.loosen(itemKey(condition), state.holds(condition)));
    return ledger.loosen(leftKey(question), circuit.all(holding));
  });
  for (const limit of list.limits ?? []) {
    const [applies, kept] = [state.holds(limit.condition), limited(state, list, offered, limit)];
    offered = offered.map((bit, index) => circuit.choose(applies, kept[index]!, bit));
  }
  return new Map(items.map((item, index) => [item, offered[index]!]));
}

function byId(offered: Offered): ReadonlyMap<string, Item> {
  return new Map([...offered.keys()].map((item) => [idKey(item.id), item]));
}

function cellKey(row: Id | undefined, column: Id | undefined, option?: Id): string {
  return `${idKey(row)} ${idKey(column)} ${idKey(option)}`;
}

/** What is left to ask once the cells that are replaced are taken out. */
function withoutCells(state: State, question: Question, asks: readonly Ask[]): readonly Ask[] {
  if (!question.cells?.length) return asks;
  const { circuit } = state;
  const replaced = new Map<string, Bit>();
  for (const { row, column, option, condition } of question.cells) {
    const key = cellKey(row, column, option);
    replaced.set(key, circuit.or(replaced.get(key) ?? FALSE, state.holds(condition)));
  }
  return asks.map((ask) => {
    const stays = (option?: Id): Bit => not(replaced.get(cellKey(ask.field.row, ask.field.column, option)) ?? FALSE);
    const options =
      ask.options && new Map([...ask.options].map(([item, bit]) => [item, circuit.and(bit, stays(item.id))]));
    return {
      ...ask,
      options,
      when: circuit.all([ask.when, stays(), options ? circuit.any([...options.values()]) : TRUE]),
    };
  });
}

export function offerOf(question: Question, state: State): Offer {
  const { circuit } = state;
  const lists = new Map(listsOf(question).map((list) => [list, sift(state, question, list)]));
  const [options, listedRows, columns] = [question.options, question.rows, question.columns].map(
    (list) => (list && lists.get(list)) ?? NOTHING,
  ) as [Offered, Offered, Offered];
  if (question.series) {
    return {
      options,
      rows: NOTHING,
      columns,
      lists,
      asks: [],
      punched: FALSE,
      any: circuit.atLeast([...options.values()], 2)[2]!,
    };
  }
  const [rowsById, columnsById] = [byId(listedRows), byId(columns)];
  const rows = new Map([...listedRows.keys()].map((row) => [row, FALSE]));
  const asks = question.fields.map((field): Ask => {
    const [row, column] = [rowsById.get(idKey(field.row)), columnsById.get(idKey(field.column))];
    const own = CHOOSING.includes(field.control.type)
      ? ((field.options && lists.get(field.options)) ?? options)
      : undefined;
    const when = circuit.all([
      own ? circuit.any([...own.values()]) : TRUE,
      question.rows ? (row ? circuit.and(listedRows.get(row)!, not(state.punched(question.id, row.id))) : FALSE) : TRUE,
      question.rows && question.columns ? (column ? columns.get(column)! : FALSE) : TRUE,
    ]);
    if (row) rows.set(row, circuit.or(rows.get(row)!, when));
    return { field, when, row, options: own };
  });
  const punched = circuit.any([...rows.keys()].map((row) => state.punched(question.id, row.id)));
  const any = circuit.any(asks.map(({ when }) => when));
  return { options, rows, columns, lists, punched, any, asks: withoutCells(state, question, asks) };
}

/** For each span, how many of the list's items have a condition there. */
function sharesIn({ items }: ItemList): (condition: Expression) => number {
  const shares = new Map<string, number>();
  for (const key of items.flatMap(({ conditions }) => conditions.map(itemKey)))
    shares.set(key, (shares.get(key) ?? 0) + 1);
  return (condition) => shares.get(itemKey(condition)) ?? 0;
}

/** Notes that those who come to a question ought to find something left in its lists. */
export function noteWhatIsLeft(question: Question, offer: Offer, state: State, flow: Bit): void {
  const { circuit, ledger } = state;
  const thin = [...offer.lists]
    .filter(([, offered]) => circuit.any([...offered.values()]) !== TRUE)
    .map(([list]) => list);
  const conditions = thin.flatMap((list) => {
    const shareOf = sharesIn(list);
    return list.items.flatMap((item) => item.conditions.map((condition) => ({ condition, share: shareOf(condition) })));
  });
  if (conditions.length === 0) return;
  const key = leftKey(question);
  if (conditions.every(({ condition, share }) => share === 1 && ledger.isFixed(condition, false))) {
    ledger.deliberate.add(key);
    return;
  }
  const widest = conditions.reduce((best, next) => (next.share > best.share ? next : best));
  const span = widest.share > 1 || conditions.length === 1 ? widest.condition.span : question.span;
  ledger.gate(key, span, { kind: "left", step: question }, flow, circuit.or(offer.any, offer.punched));
}

/** Notes the conditions on the lists and cells of a question that `flow` is shown. */
export function noteItems(question: Question, state: State, flow: Bit): void {
  const { circuit, ledger } = state;
  for (const list of listsOf(question)) {
    const axis = list === question.rows ? "rows" : list === question.columns ? "columns" : "options";
    const shareOf = sharesIn(list);
    for (const { id, header, conditions } of list.items) {
      let before = flow;
      // A mask comes first, so that an item's own condition takes the blame for contradicting it.
      for (const condition of header ? [] : conditions.toSorted((one, other) => shareOf(other) - shareOf(one))) {
        const shared = shareOf(condition) > 1;
        const holds = shared ? state.holds(condition) : allows(condition, state, before);
        const subject = { kind: "item", step: question, axis, id, shared } as const;
        before = circuit.and(
          before,
          ledger.gate(itemKey(condition), condition.span, subject, before, holds, condition),
        );
      }
    }
    for (const { condition } of [...(list.limits ?? []), ...(list.arrangements ?? [])]) {
      if (condition) ledger.condition(condition, "it never changes the list", flow, state.holds(condition));
    }
  }
  for (const { condition } of question.cells ?? []) {
    if (condition) ledger.condition(condition, "the cell is never replaced", flow, state.holds(condition));
  }
}
