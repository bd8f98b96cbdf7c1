import { type ReactNode, useId } from "react";
import { Icon } from "../Icon.tsx";
import { Clear } from "./Clear.tsx";
import { type ControlProps, useEntry } from "./field.ts";
import { Headings } from "./Headings.tsx";
import { numberOf, Slider, stopsOf } from "./Slider.tsx";

const MOST_STARS = 12;

export function Stars(props: ControlProps): ReactNode {
  const { question, field, label } = props;
  const group = useId();
  const { entry, set, marks } = useEntry(field.name);
  const { min, max, step } = stopsOf(field);
  // Fractions and long ranges cannot be tapped out as stars.
  if (step !== 1 || !Number.isInteger(min) || min < 0 || max - min >= MOST_STARS) return <Slider {...props} />;

  const value = numberOf(entry);
  const ratings = Array.from({ length: Math.floor(max) - min + 1 }, (_, place) => min + place);
  return (
    <div className="cf-rating">
      <div>
        <div className="cf-stars" role="radiogroup" aria-label={label} aria-required={field.required} {...marks}>
          {ratings.map((rating) => (
            <label
              key={rating}
              data-lit={value !== undefined && (rating > 0 ? rating <= value : value === 0) ? "" : undefined}
            >
              <input
                type="radio"
                name={group}
                checked={rating === value}
                disabled={field.readOnly}
                aria-label={`${field.row === undefined ? "" : `${label}: `}${rating} ${rating === 1 ? "star" : "stars"}`}
                onChange={() => set(rating)}
              />
              {rating === 0 ? <span>0</span> : <Icon name="star" />}
            </label>
          ))}
        </div>
        <Headings headings={question.layout.headings} />
      </div>
      <Clear {...props} />
    </div>
  );
}
