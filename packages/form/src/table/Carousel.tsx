import type { ItemView, Layout, QuestionView } from "@canvass/engine";
import { type MouseEvent, type ReactNode, useContext, useEffect, useRef, useState } from "react";
import { AnsweringContext } from "../context.ts";
import { collectionsOf } from "../controls/scale.ts";
import { idsOf } from "../entries.ts";
import { Icon } from "../Icon.tsx";
import { Grid } from "./Grid.tsx";
import { namesInRow } from "./Row.tsx";

/** Long enough to see the answer take, in milliseconds. */
const PAUSE = 280;

interface CarouselProps {
  readonly question: QuestionView;
  readonly label: string;
  readonly settings: NonNullable<Layout["carousel"]>;
}

/** Rows in runs of `size`, each under its header. */
function slidesOf(rows: readonly ItemView[], size: number): ItemView[][] {
  return collectionsOf(rows).flatMap(({ header, members }) =>
    Array.from({ length: Math.ceil(members.length / size) }, (_, slide) => [
      ...(header ? [header] : []),
      ...members.slice(slide * size, (slide + 1) * size),
    ]),
  );
}

/** A table shown a few rows at a time. A tap on a lone row's radio button moves on; the arrow keys never do. */
export function Carousel({ question, label, settings }: CarouselProps): ReactNode {
  const { entries, faults, refusal } = useContext(AnsweringContext);
  const slides = slidesOf(question.rows, Math.max(1, settings.slides));
  const names = slides.map((rows) => rows.flatMap((row) => namesInRow(question, row)));
  const [view, setView] = useState({ slide: 0, refusal });
  if (view.refusal !== refusal) {
    const faulty = names.findIndex((slide) => slide.some((name) => faults.has(name)));
    setView({ slide: faulty < 0 ? view.slide : faulty, refusal });
  }
  const current = Math.min(view.slide, slides.length - 1);
  const last = current === slides.length - 1;
  const rows = slides[current] ?? [];

  const root = useRef<HTMLDivElement>(null);
  const timer = useRef<number>(undefined);
  const turned = useRef(false);
  useEffect(() => {
    const element = root.current;
    if (turned.current && (document.activeElement === document.body || element?.contains(document.activeElement))) {
      const control =
        element?.querySelector("input:checked") ?? element?.querySelector("input, select, textarea, [data-control]");
      if (control instanceof HTMLElement) control.focus();
    }
    turned.current = false;
    return () => window.clearTimeout(timer.current);
  }, [current]);

  function show(slide: number): void {
    turned.current = true;
    setView((old) => ({ ...old, slide }));
  }

  function advanceOnTap({ target, detail }: MouseEvent): void {
    const [field, ...more] = question.fields.filter(({ row }) => rows.some(({ id }) => id === row));
    const option = target instanceof Element ? target.closest("label")?.querySelector("input") : undefined;
    // A click that the keyboard made has no count.
    if (detail === 0 || !option) return;
    window.clearTimeout(timer.current);
    if (last || option.type !== "radio" || more.length > 0 || rows.some((row) => row.other)) return;
    if (field?.others?.some((other) => String(other.option) === option.value)) return;
    timer.current = window.setTimeout(() => option.checked && show(current + 1), PAUSE);
  }

  return (
    <div ref={root} className="cf-carousel" onClickCapture={advanceOnTap}>
      {settings.progress && (
        <div className="cf-steps">
          <span aria-hidden="true">
            {names.map((slide, place) => (
              <i
                key={place}
                data-current={place === current ? "" : undefined}
                data-done={slide.some((name) => idsOf(entries[name]).length > 0) ? "" : undefined}
              />
            ))}
          </span>
          <span role="status">
            {current + 1} of {slides.length}
          </span>
        </div>
      )}
      <Grid key={current} question={question} label={label} rows={rows} stacked={settings.slides <= 1} />
      <div className="cf-links">
        {settings.navigate && current > 0 && (
          <button type="button" className="cf-link" onClick={() => show(current - 1)}>
            <Icon name="left" />
            Previous
          </button>
        )}
        {!last && (
          <button type="button" className="cf-link cf-onward" onClick={() => show(current + 1)}>
            Continue
            <Icon name="right" />
          </button>
        )}
      </div>
    </div>
  );
}
