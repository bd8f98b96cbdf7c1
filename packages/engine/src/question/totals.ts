import { evaluate } from "../expression/evaluate.ts";
import { isBlank, tidy, toNumber } from "../expression/values.ts";
import type { Item } from "../model/list.ts";
import type { TotalView } from "../model/page.ts";
import type { Total } from "../model/question.ts";
import type { Scope } from "../state/scope.ts";
import { withoutHeaders } from "./lists.ts";
import { parseNumber } from "./numbers.ts";
import type { Ask, Screen } from "./screen.ts";

export interface Sum {
  readonly total: Total;
  readonly view: TotalView;
  /** The row or column that is summed. */
  readonly line: Item | undefined;
  /** Whether it must meet its target on this screen. */
  readonly due: boolean;
}

function sumOf(asks: readonly Ask[], scope: Scope): number {
  const numbers = asks.map(({ field }) => {
    const value = scope.read(field.slot);
    return typeof value === "string" ? (parseNumber(value, scope.survey.locale) ?? 0) : toNumber(value);
  });
  return tidy(numbers.reduce((sum, number) => sum + number, 0)) ?? 0;
}

function isUnusedOtherRow(row: Item | undefined, scope: Scope): boolean {
  return row?.otherSlot !== undefined && isBlank(scope.read(row.otherSlot));
}

/** The running sums of a screen, from the answers in `scope`. A column's takes in the table's earlier pages. */
export function sumsOf(screen: Screen, scope: Scope): Sum[] {
  const { question, allAsks, asks } = screen;
  const soFar = screen.next ? allAsks.slice(0, allAsks.indexOf(asks.at(-1)!) + 1) : allAsks;
  const typed = soFar.filter((ask) => !ask.offered);
  return (question.totals ?? []).flatMap((total) => {
    const target = total.target && toNumber(evaluate(total.target, scope));
    const byRow = total.of === "row" && question.columns !== undefined;
    const lines = question.columns ? withoutHeaders(byRow ? screen.rows : screen.columns) : [undefined];
    return lines.flatMap((line) => {
      const summed = typed.filter(({ field }) => !line || field[total.of] === line.id);
      if (summed.length === 0) return [];
      const view: TotalView = {
        of: total.of,
        label: total.label,
        ...(line && { id: line.id }),
        sum: sumOf(summed, scope),
        ...(target !== undefined && { target }),
      };
      return [{ total, view, line, due: byRow ? !isUnusedOtherRow(line, scope) : !screen.next }];
    });
  });
}
