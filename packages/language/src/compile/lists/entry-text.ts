import type { Expression, Slot, Text } from "@canvass/engine";
import { chosen, not, variable } from "../expressions.ts";
import { lowerCondition } from "../perl/piece.ts";
import { muted, readQuestion, type Scope, within } from "../scope.ts";
import type { Host } from "../statements.ts";
import { lowerText } from "../text/text.ts";
import { boundAll, type Entry } from "./entry.ts";

/** What was typed in an other-specify box, or else `text`. */
export function orTyped(text: Text, typed: Slot | undefined, entry: Entry): Text {
  if (typed === undefined) return text;
  const value = variable(typed, entry.span);
  return [
    {
      kind: "choice",
      branches: [{ condition: chosen(value, [], entry.span), text: [{ kind: "pipe", value }] }, { text }],
    },
  ];
}

/** An entry's text. Its statements go to the `host`; without one it is only being quoted, and they are passed over. */
export function entryText(entry: Entry, scope: Scope, host?: Host): Text {
  const { wording, reworded, carried } = entry;
  if (typeof wording === "string" && !carried) return [wording];
  if (reworded && host) entryText(reworded, scope, host);
  let text: Text;
  if (typeof wording === "string") text = [wording];
  else if ("parts" in wording)
    text = wording.parts.flatMap((part, index) => [...(index > 0 ? [" - "] : []), ...entryText(part, scope)]);
  else text = lowerText(wording.lines, within(host ? scope : muted(scope), wording), host ?? "quoted");
  return carried && !reworded?.carried ? orTyped(text, carried.question.typedSlots.get(entry.key), entry) : text;
}

/** What must hold for an entry to be shown, but for the brackets in its text. */
export function entryConditions(entry: Entry, scope: Scope): Expression[] {
  const conditions: Expression[] = [];
  if (entry.carried && !entry.header) {
    const { question, span } = entry.carried;
    readQuestion(question, span, scope);
    conditions.push(...question.fields.map(({ slot }) => chosen(variable(slot, span), [entry.id], span)));
  }
  if (entry.decorators.length === 0) return conditions;
  for (const [setting, inner, { negated }] of boundAll(entry, "condition", scope)) {
    const condition = lowerCondition(setting, inner);
    if (condition) conditions.push(negated ? not(condition) : condition);
  }
  return conditions;
}
