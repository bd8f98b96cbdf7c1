import { cached } from "../cached.ts";
import { isStaticText, renderText } from "../expression/text.ts";
import { NONE, sameId } from "../expression/values.ts";
import type { Item } from "../model/list.ts";
import type { CellView, FieldView, ItemView, QuestionView } from "../model/page.ts";
import type { Control, Layout } from "../model/question.ts";
import type { Scope } from "../state/scope.ts";
import type { Ask, Screen } from "./screen.ts";
import { type Series, standingsOf } from "./tournament.ts";

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

const PLAIN_LAYOUT = {};
/** The views of items whose texts are the same for everyone. */
const sharedItemViews = new WeakMap<Item, ItemView>();

function itemView(item: Item, scope: Scope): ItemView {
  const shared = sharedItemViews.get(item);
  if (shared) return shared;
  const view: Writable<ItemView> = { id: item.id, text: renderText(item.text, scope) };
  if (item.header) view.header = true;
  if (item.exclusive) view.exclusive = true;
  if (item.picture) view.picture = item.picture;
  if (item.placeholder !== undefined) view.placeholder = item.placeholder;
  if (item.otherSlot !== undefined) return { ...view, other: scope.survey.variables[item.otherSlot]!.name };
  if (isStaticText(item.text)) sharedItemViews.set(item, view);
  return view;
}

function itemViews(items: readonly Item[], scope: Scope): readonly ItemView[] {
  return items.length === 0 ? NONE : items.map((item) => itemView(item, scope));
}

const settingsOf = cached(
  ({ prefix: _prefix, postfix: _postfix, limitsSpan: _span, ...settings }: Control) => settings,
);

function fieldView(ask: Ask, { boxes }: Screen, scope: Scope): FieldView {
  const { control, row, column, live } = ask.field;
  const view: Writable<FieldView> = { name: ask.name, ...settingsOf(control) };
  if (row !== undefined) view.row = row;
  if (column !== undefined) view.column = column;
  if (control.prefix) view.prefix = renderText(control.prefix, scope);
  if (control.postfix) view.postfix = renderText(control.postfix, scope);
  if (ask.ownOptions) view.options = itemViews(ask.ownOptions, scope);
  if (live) view.readOnly = true;
  for (const { option, name, asks } of boxes) {
    if (option !== undefined && asks.includes(ask)) view.others = [...(view.others ?? NONE), { option, name }];
  }
  return view;
}

function cellViews({ cells }: Screen, scope: Scope): readonly CellView[] {
  if (cells.length === 0) return NONE;
  return cells.map(({ row, column, option, text, picture, merge, span }) => ({
    row,
    ...(column !== undefined && { column }),
    ...(option !== undefined && { option }),
    text: renderText(text, scope),
    ...(picture && { picture }),
    ...(merge && { merge: cells.findIndex((cell) => cell.span.from === span.from && sameId(cell.row, row)) + 1 }),
  }));
}

function layoutView({ headings, ...layout }: Layout, scope: Scope): QuestionView["layout"] {
  return headings ? { ...layout, headings: headings.map((heading) => renderText(heading, scope)) } : layout;
}

function auditOf(series: Series, scope: Scope): QuestionView["audit"] {
  return standingsOf(series)
    .sort((left, right) => right.score - left.score)
    .map(({ item, score, showings }) => ({ text: renderText(item.text, scope), score, showings }));
}

/** A screen as the form draws it, but for its totals. `scope` is the state just after the question's `onReach`. */
export function viewOf(screen: Screen, scope: Scope): QuestionView {
  if (screen.view) return screen.view;
  const { question, series } = screen;
  const view: Writable<QuestionView> = {
    kind: "question",
    step: question.id,
    name: question.name,
    type: question.type,
    text: renderText(question.text, scope),
    options: itemViews(screen.options, scope),
    rows: itemViews(screen.rows, scope),
    columns: itemViews(screen.columns, scope),
    fields: screen.asks.map((ask) => fieldView(ask, screen, scope)),
    cells: cellViews(screen, scope),
    totals: NONE,
    layout: question.layout ? layoutView(question.layout, scope) : PLAIN_LAYOUT,
  };
  if (question.preface) view.preface = renderText(question.preface, scope);
  if (question.instruction) view.instruction = renderText(question.instruction, scope);
  if (series?.rules.audit && scope.respondent.test) view.audit = auditOf(series, scope);
  if (scope.respondent.plan.questionPlan(question).staticTexts) screen.view = view;
  return view;
}
