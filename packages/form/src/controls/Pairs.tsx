import type { Id } from "@canvass/engine";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { idsOf, offerOf } from "../entries.ts";
import { Caption } from "../text/Rich.tsx";
import { labelOf } from "../text/words.ts";
import { type ControlProps, useEntry } from "./field.ts";
import { pairUp } from "./pairing.ts";

/** Side by side. The entry stays blank until the pairs have settled the whole ranking. */
export function Pairs({ question, field, label }: ControlProps): ReactNode {
  const { entry, set, marks } = useEntry(field.name);
  const options = new Map(offerOf(question, field).map((option) => [option.id, option]));
  const ids = [...options.keys()];
  const offer = JSON.stringify(ids);
  const limit = Math.min(field.maxChosen ?? ids.length, ids.length);
  const [played, setPlayed] = useState({ offer, winners: [] as readonly Id[] });
  const winners = played.offer === offer ? played.winners : [];
  const ranking = idsOf(entry);
  const settled = ranking.length >= limit || field.readOnly;
  const pairing = pairUp(ids, winners, limit);

  // The pressed button goes when the ranking is settled or reopened, and the focus must not go with it.
  const root = useRef<HTMLDivElement>(null);
  const pressed = useRef(false);
  useEffect(() => {
    if (document.activeElement === document.body && pressed.current) {
      root.current?.querySelector<HTMLElement>("ol, [data-control]")?.focus({ preventScroll: true });
    }
    pressed.current = false;
  });

  function play(next: readonly Id[]): void {
    const outcome = pairUp(ids, next, limit);
    pressed.current = true;
    setPlayed({ offer, winners: next });
    set(outcome.pair ? [] : outcome.ranking);
  }

  const shown = (pairing.pair ?? ids.slice(0, 1)).flatMap((id) => options.get(id) ?? []);
  return (
    <div ref={root} className="cf-rank" role="group" aria-label={label} {...marks}>
      <p className="cf-hint" role="status">
        <span>{settled ? "Your ranking" : "Choose one."}</span>
        {!settled && pairing.pair && (
          <span>
            Pair {winners.length + 1} of up to {winners.length + pairing.left}
            <span className="cf-unseen">: {shown.map(labelOf).join(" or ")}</span>
          </span>
        )}
      </p>
      {settled ? (
        <ol tabIndex={-1} aria-label="Your ranking" data-start>
          {ranking
            .flatMap((id) => options.get(id) ?? [])
            .map((option, place) => (
              <li key={option.id} data-ranked>
                <span className="cf-place">{place + 1}</span>
                <Caption of={option} />
              </li>
            ))}
        </ol>
      ) : (
        <div className="cf-pair">
          {shown.map((option, side) => (
            <div key={side}>
              <button
                type="button"
                className="cf-cover"
                data-control
                aria-label={labelOf(option)}
                onClick={() => play([...winners, option.id])}
              />
              <Caption key={`${winners.length} ${option.id}`} of={option} />
            </div>
          ))}
        </div>
      )}
      {!field.readOnly && (
        <div className="cf-links">
          {winners.length > 0 && (
            <button type="button" className="cf-link" onClick={() => play(winners.slice(0, -1))}>
              Undo
            </button>
          )}
          {settled && ids.length > 1 && (
            <button type="button" className="cf-link" onClick={() => play([])}>
              Start again
            </button>
          )}
        </div>
      )}
    </div>
  );
}
