import type { Action, Expression, Id, Span, Text } from "@canvass/engine";
import type { Setting } from "../../script/lines.ts";
import { anyOf, chosen, literal, not, variable } from "../expressions.ts";
import { triggerActions } from "../flow/checklists.ts";
import { tagCondition } from "../flow/conditions.ts";
import { endAction, gotoActions, postponement } from "../flow/jumps.ts";
import { entryText } from "../lists/entry-text.ts";
import { boundAll, boundValue, type Entry, membersOf } from "../lists/entry.ts";
import { lowerCondition } from "../perl/piece.ts";
import type { Scope } from "../scope.ts";
import { decoratorOf } from "../settings.ts";
import { settingText } from "../text/text.ts";
import { asFlag, flagOf, plainOf } from "../values.ts";
import { type DeclaredQuestion, fieldsAt } from "./declared.ts";

const TERMINATIONS = ["termif", "qualifyif", "term after"];
const CONSEQUENCES = [...TERMINATIONS, "trigger checklist", "goto"];

/** Whether the option was chosen in any of the question's answers; for a row or a column, whether it was answered. */
export function wasChosen(
  question: DeclaredQuestion,
  axis: "options" | "rows" | "columns",
  entry: Entry,
  span: Span,
): Expression {
  const fields = fieldsAt(question, axis === "rows" ? entry : undefined, axis === "columns" ? entry : undefined);
  return anyOf(
    fields.map(({ slot }) => chosen(variable(slot, span), axis === "options" ? [entry.id] : [], span)),
    span,
  );
}

function reasonOf(question: DeclaredQuestion, scope: Scope): string {
  return plainOf(question.settings.one("term text"), scope) ?? question.name;
}

function optionActions(question: DeclaredQuestion, entry: Entry, scope: Scope): Action[] {
  const when = ({ span }: Setting): Expression => wasChosen(question, "options", entry, span);
  const actions = boundAll(entry, "trigger checklist", scope).flatMap(([setting, inner]) => {
    const id = boundValue(entry, "trigger id", scope, plainOf) ?? `${question.name}_${entry.id}`;
    const text = boundValue(entry, "trigger text", scope, plainOf);
    return triggerActions(
      setting,
      { id, text: text === undefined ? entryText(entry, scope) : [text] },
      when(setting),
      inner,
    );
  });
  const [term, after] = ["term", "term after"].map((name) => boundAll(entry, name, scope).at(-1));
  const written = term && plainOf(term[0], term[1]);
  const ending = term ?? after;
  if (ending && (written === undefined ? !term : asFlag(written) !== false)) {
    const own = written !== undefined && asFlag(written) === undefined ? written : undefined;
    const reason = boundValue(entry, "term text", scope, plainOf) ?? own ?? reasonOf(question, scope);
    const until = after && postponement(after[0], "after", after[1]);
    actions.push(
      endAction({ status: "terminated", condition: when(ending[0]), span: ending[0].span, reason, until }, scope),
    );
  }
  return [
    ...actions,
    ...boundAll(entry, "goto", scope).flatMap(([setting, inner]) => gotoActions(setting, when(setting), inner)),
  ];
}

function qualification(question: DeclaredQuestion, scope: Scope): Action[] {
  const marked = membersOf(question.options).filter((entry) => boundValue(entry, "qualify", scope, flagOf));
  const span = marked[0] && boundAll(marked[0], "qualify", scope)[0]?.[0].span;
  if (!span) return [];
  const condition = not(
    anyOf(
      marked.map((entry) => wasChosen(question, "options", entry, span)),
      span,
    ),
  );
  return [endAction({ status: "terminated", condition, span, reason: reasonOf(question, scope) }, scope)];
}

function terminations(question: DeclaredQuestion, scope: Scope): Action[] {
  return TERMINATIONS.flatMap((name) =>
    question.settings.all(name).flatMap((tag) => {
      const isAfter = name === "term after";
      const written = isAfter ? tagCondition(tag, scope) : lowerCondition(tag, scope);
      const reason = plainOf(decoratorOf(tag, "term text", scope), scope) ?? reasonOf(question, scope);
      const until = postponement(isAfter ? tag : decoratorOf(tag, "term after", scope), "after", scope);
      if (isAfter ? !until : !written) return [];
      return [
        endAction(
          {
            status: "terminated",
            condition: written && name === "qualifyif" ? not(written) : written,
            span: tag.span,
            reason,
            until,
          },
          scope,
        ),
      ];
    }),
  );
}

function tagTriggers(question: DeclaredQuestion, text: Text, scope: Scope): Action[] {
  return question.settings.all("trigger checklist").flatMap((tag) => {
    const given = (name: string): Setting | undefined => decoratorOf(tag, name, scope);
    const id: Id = plainOf(given("trigger id") ?? given("id"), scope) ?? question.name;
    const label = plainOf(given("trigger text"), scope);
    return triggerActions(
      tag,
      { id, text: label === undefined ? (settingText(given("text"), scope) ?? text) : [label] },
      tagCondition(tag, scope),
      scope,
    );
  });
}

function hashtagActions(question: DeclaredQuestion, { draft }: Scope): Action[] {
  const { span } = question;
  return [...draft.hashtags.values()].flatMap(({ slot, options }): Action[] => {
    const ids = options.filter((option) => option.question === question).map(({ id }) => id);
    if (ids.length === 0) return [];
    const condition = anyOf(
      question.fields.map((field) => chosen(variable(field.slot, span), ids, span)),
      span,
    );
    return [{ kind: "assign", target: slot, value: literal(true, span), condition, span }];
  });
}

/** What a question's tags and its options' decorators do once it has its answer. */
export function consequencesOf(question: DeclaredQuestion, text: Text, scope: Scope): Action[] {
  const decorated = membersOf(question.options).filter((entry) => entry.decorators.length > 0);
  if (decorated.length === 0 && scope.draft.hashtags.size === 0 && !question.settings.hasAny(CONSEQUENCES)) return [];
  return [
    ...hashtagActions(question, scope),
    ...tagTriggers(question, text, scope),
    ...decorated.flatMap((entry) => optionActions(question, entry, scope)),
    ...(decorated.length > 0 ? qualification(question, scope) : []),
    ...terminations(question, scope),
    ...question.settings.all("goto").flatMap((tag) => gotoActions(tag, tagCondition(tag, scope), scope)),
  ];
}
