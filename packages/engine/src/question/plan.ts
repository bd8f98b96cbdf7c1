import { isStaticText } from "../expression/text.ts";
import { idKey } from "../expression/values.ts";
import type { Item, ItemList } from "../model/list.ts";
import type { Field, Question } from "../model/question.ts";
import type { Id } from "../model/value.ts";
import type { Offer } from "./offer.ts";

/** Up to this many options, there are few enough combinations to keep an offer for each. */
const MAX_MASKED_ITEMS = 8;

/** Names a field, or with `option` one cell of it. */
export function cellKey(row: Id | undefined, column: Id | undefined, option?: Id): string {
  return `${idKey(row)} ${idKey(column)} ${idKey(option)}`;
}

function listsOf({ options, rows, columns, fields }: Question): ItemList[] {
  return [...new Set([options, rows, columns, ...fields.map((field) => field.options)])].filter(
    (list) => list !== undefined,
  );
}

function hasLogic({ items, arrangements, limits }: ItemList): boolean {
  return Boolean(arrangements?.length || limits?.length) || items.some((item) => item.conditions.length > 0);
}

function maskedItems(list: ItemList | undefined): readonly Item[] | undefined {
  if (!list || list.order !== undefined || list.arrangements?.length || list.limits?.length) return undefined;
  return list.items.length <= MAX_MASKED_ITEMS ? list.items : undefined;
}

function hasStaticTexts(question: Question, lists: readonly ItemList[]): boolean {
  return (
    [question.text, question.preface, question.instruction, ...(question.layout?.headings ?? [])].every(isStaticText) &&
    lists.every((list) => list.items.every((item) => isStaticText(item.text))) &&
    question.fields.every(({ control }) => isStaticText(control.prefix) && isStaticText(control.postfix)) &&
    (question.cells ?? []).every((cell) => isStaticText(cell.text))
  );
}

/** What all the interviews of one survey know about a question. */
export class QuestionPlan {
  readonly #question: Question;
  readonly staticTexts: boolean;
  /** Whether everyone is offered the same lists, in the same order, unless a row is punched. */
  readonly fixed: boolean;
  /** Whether an answer further up its page could change what becomes of it. */
  readonly followsAnswers: boolean;
  /** Its options, where all that differs between respondents is which of those few are shown. */
  readonly masked: readonly Item[] | undefined;
  /** The offer of a question that is `fixed`, once it is known. */
  offer: Offer | undefined;
  /** The offers of a question that is `masked`, by a bit for each option that is shown. */
  offers: Map<number, Offer | undefined> | undefined;
  #fields: ReadonlyMap<string, Field> | undefined;

  constructor(question: Question) {
    const lists = listsOf(question);
    const conditional = lists.some(hasLogic) || (question.cells ?? []).some((cell) => cell.condition);
    this.#question = question;
    this.staticTexts = hasStaticTexts(question, lists);
    this.fixed = !conditional && !question.series && lists.every((list) => list.order === undefined);
    this.masked = lists.length === 1 && !question.series ? maskedItems(question.options) : undefined;
    this.followsAnswers = conditional || !this.staticTexts || question.hidden || question.onReach.length > 0;
  }

  fieldAt(row: Id | undefined, column: Id | undefined): Field | undefined {
    this.#fields ??= new Map(this.#question.fields.map((field) => [cellKey(field.row, field.column), field]));
    return this.#fields.get(cellKey(row, column));
  }
}
