import type { ItemView } from "@canvass/engine";
import { type KeyboardEvent, type ReactNode, useId, useState } from "react";
import { idsOf, offerOf } from "../entries.ts";
import { Icon } from "../Icon.tsx";
import { Caption } from "../text/Rich.tsx";
import { labelOf } from "../text/words.ts";
import { type ControlProps, useEntry } from "./field.ts";
import { useDrag } from "./useDrag.ts";

/** One list: the ranked options at its top, in order, and the rest below them. */
export function Rank({ question, field, label }: ControlProps): ReactNode {
  const id = useId();
  const { entry, set, marks } = useEntry(field.name);
  const [news, setNews] = useState({ text: "", refused: false });
  const options = offerOf(question, field);
  const limit = Math.min(field.maxChosen ?? options.length, options.length);
  const ranked = idsOf(entry).flatMap((chosen) => options.find((option) => option.id === chosen) ?? []);
  const listed = [...ranked, ...options.filter((option) => !ranked.includes(option))];

  function rank(order: readonly ItemView[], moved: ItemView): void {
    const kept = order.slice(0, limit);
    const place = kept.indexOf(moved) + 1;
    set(kept.map((option) => option.id));
    setNews({ text: `${labelOf(moved)}: ${place ? `ranked ${place} of ${limit}` : "not ranked"}`, refused: false });
  }

  function toggle(option: ItemView): void {
    if (ranked.includes(option))
      rank(
        ranked.filter((other) => other !== option),
        option,
      );
    else if (ranked.length < limit) rank([...ranked, option], option);
    else setNews({ text: `You can rank only ${limit}. Tap one of them to take it off.`, refused: true });
  }

  /** The list stays as it looks on dropping, so whatever is above the dropped option is ranked too. */
  function move(from: number, to: number): void {
    const option = listed[from];
    if (!option || to < 0 || to >= listed.length) return;
    const others = ranked.length - (from < ranked.length ? 1 : 0);
    const order = listed.toSpliced(from, 1).toSpliced(to, 0, option);
    if (to >= limit) rank(order.slice(0, others), option);
    else rank(order.slice(0, Math.max(to, others) + 1), option);
  }

  function press(event: KeyboardEvent<HTMLElement>, place: number): void {
    const to = place + (event.key === "ArrowUp" ? -1 : event.key === "ArrowDown" ? 1 : 0);
    if (to === place) return;
    event.preventDefault();
    if (place >= ranked.length) {
      event.currentTarget.closest("ol")?.children[to]?.querySelector<HTMLElement>("[data-control]")?.focus();
    } else if (to < ranked.length) move(place, to);
  }

  const { held, shift, start } = useDrag(move);
  return (
    <div className="cf-rank" role="group" aria-label={label} {...marks}>
      <p className="cf-hint">
        <span className="cf-ways">
          <span>
            {limit < options.length
              ? `Tap or drag your top ${limit} into order.`
              : "Tap or drag into order, best first."}
          </span>
          <span id={id}>Space ranks, and the arrows reorder.</span>
        </span>
        <span>
          {ranked.length} of {limit}
        </span>
      </p>
      <ol data-dragging={held === undefined ? undefined : ""}>
        {listed.map((option, place) => {
          const isRanked = place < ranked.length;
          return (
            <li
              key={option.id}
              data-ranked={isRanked ? "" : undefined}
              data-held={place === held ? "" : undefined}
              style={held === undefined ? undefined : { translate: `0 ${shift(place)}px` }}
              onPointerDown={field.readOnly ? undefined : (event) => start(event, place)}
            >
              <button
                type="button"
                className="cf-cover"
                data-control
                disabled={field.readOnly}
                aria-label={isRanked ? `${labelOf(option)}, ranked ${place + 1}` : labelOf(option)}
                aria-pressed={isRanked}
                aria-describedby={id}
                onClick={() => toggle(option)}
                onKeyDown={(event) => press(event, place)}
              />
              <span className="cf-place" aria-hidden="true">
                {isRanked && place + 1}
              </span>
              <Caption of={option} />
              <span className="cf-grip" data-grip>
                <Icon name="grip" />
              </span>
            </li>
          );
        })}
      </ol>
      <div className={news.refused ? "cf-hint" : "cf-unseen"} role="status">
        {news.text}
      </div>
    </div>
  );
}
