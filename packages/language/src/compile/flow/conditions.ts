import type { Action, Expression } from "@canvass/engine";
import type { Setting } from "../../script/lines.ts";
import { both, literal, not } from "../expressions.ts";
import { lowerCondition } from "../perl/piece.ts";
import { beforeAnswer, type Scope } from "../scope.ts";
import { decoratorsOf, type Settings } from "../settings.ts";

/** All of some conditions; absent when there are none. One with an error counts as `ifBroken`. */
export function conditionsOf(settings: readonly Setting[], ifBroken: boolean, scope: Scope): Expression | undefined {
  const [first] = settings;
  return (
    first &&
    both(first.span, ...settings.map((setting) => lowerCondition(setting, scope) ?? literal(ifBroken, setting.span)))
  );
}

/** A tag's `{if …}`. While it has an error the tag does nothing. */
export function tagCondition(setting: Setting, scope: Scope): Expression | undefined {
  return conditionsOf(decoratorsOf(setting, "condition", scope), false, scope);
}

const REQUIRING = ["showif", "condition", "skipif"];

/** `showif`, `condition` and `skipif`, as what a question or a note requires. */
export function requirements(settings: Settings, scope: Scope): Action[] {
  const names = scope.question?.type.name === "quotas" ? [...REQUIRING, "applyif"] : REQUIRING;
  if (!settings.hasAny(names)) return [];
  return names.flatMap((name) =>
    settings.all(name).flatMap((setting): Action[] => {
      const condition = lowerCondition(setting, beforeAnswer(scope));
      return condition
        ? [{ kind: "require", holds: name === "skipif" ? not(condition) : condition, span: condition.span }]
        : [];
    }),
  );
}
