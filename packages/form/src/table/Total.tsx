import type { TotalView } from "@canvass/engine";
import { type ReactNode, useContext } from "react";
import { AnsweringContext } from "../context.ts";
import { formatNumber } from "../controls/field.ts";
import { Icon } from "../Icon.tsx";

/** A running sum, and how far it is from its target. `of` names the row or column, where there are several. */
export function Total({ total, of }: { readonly total: TotalView; readonly of?: string }): ReactNode {
  const { locale } = useContext(AnsweringContext);
  const gap = total.target === undefined ? undefined : Number((total.target - total.sum).toFixed(9));
  const state = gap === undefined ? undefined : gap === 0 ? "met" : gap < 0 ? "over" : "under";
  return (
    <output className="cf-total" data-state={state} aria-label={of ? `${total.label}: ${of}` : total.label}>
      <b>{formatNumber(total.sum, locale)}</b> {gap === 0 && <Icon name="check" />}
      {gap !== undefined && gap !== 0 && (
        <small>
          {formatNumber(Math.abs(gap), locale)} {gap < 0 ? "over" : "to go"}
        </small>
      )}
    </output>
  );
}
