import type { Entry, FieldView } from "@canvass/engine";
import { type CSSProperties, type ReactNode, type SyntheticEvent, useContext } from "react";
import { AnsweringContext } from "../context.ts";
import { textOf } from "../entries.ts";
import { Rich } from "../text/Rich.tsx";
import { Clear } from "./Clear.tsx";
import { type ControlProps, formatNumber, useEntry } from "./field.ts";
import { Headings } from "./Headings.tsx";

/** The first and last values that may be chosen, and the step between them. */
export function stopsOf({ range = {}, step = 1 }: FieldView): { min: number; max: number; step: number } {
  const { min = 0, max = 100 } = range;
  return { min: range.aboveMin ? min + step : min, max: range.belowMax ? max - step : max, step };
}

export function numberOf(entry: Entry | undefined): number | undefined {
  const value = Number.parseFloat(textOf(entry));
  return Number.isFinite(value) ? value : undefined;
}

export function Slider(props: ControlProps): ReactNode {
  const { question, field, label } = props;
  const { locale } = useContext(AnsweringContext);
  const { entry, set, marks } = useEntry(field.name);
  const { min, max, step } = stopsOf(field);
  const value = numberOf(entry);
  const position = value ?? min + Math.round((max - min) / step / 2) * step;
  const fill = { "--cf-fill": value === undefined || max <= min ? 0 : (value - min) / (max - min) } as CSSProperties;
  // A range always has a value, so choosing the one where the thumb rests is no change, and needs its own events.
  const take = ({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void => {
    if (!field.readOnly && input.valueAsNumber !== value) set(input.valueAsNumber);
  };
  return (
    <div className="cf-slider" data-blank={value === undefined ? "" : undefined} style={fill}>
      <div className="cf-track">
        <input
          type="range"
          min={min}
          max={max}
          step={step}
          value={position}
          disabled={field.readOnly}
          aria-label={label}
          aria-valuetext={value === undefined ? "Not answered" : undefined}
          onChange={take}
          onPointerUp={take}
          onKeyUp={(event) => {
            if (/^( |Home|End|Arrow.+)$/.test(event.key)) take(event);
          }}
          {...marks}
        />
        <Headings headings={question.layout.headings ?? [min, max].map((end) => [formatNumber(end, locale)])} />
      </div>
      <div className="cf-reading">
        <span className="cf-value" aria-hidden="true">
          {field.prefix && <Rich text={field.prefix} />}
          {value === undefined ? "–" : formatNumber(value, locale)}
          {field.postfix && <Rich text={field.postfix} />}
        </span>
        <Clear {...props} />
      </div>
    </div>
  );
}
