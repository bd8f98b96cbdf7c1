import type { Draws, FieldView } from "@canvass/engine";

/** The numbers that a field takes: `origin` plus a whole number of steps from `least` to `most`, either of which may be infinite. */
interface Scale {
  readonly origin: number;
  readonly step: number;
  readonly least: number;
  readonly most: number;
}

/** How far answers spread where a range leaves a side open. */
const USUAL_SPREAD = 100;
const MOST_STEPS = 1e14;

export function takesNumber({ type, datatype, range }: FieldView): boolean {
  if (type === "integer" || type === "number" || type === "slider" || type === "stars") return true;
  return (
    type !== "date" && (range !== undefined || datatype === "whole" || datatype === "integer" || datatype === "number")
  );
}

function tidy(number: number): number {
  return Number(number.toPrecision(15));
}

function scaleOf(field: FieldView, step: number): Scale {
  const { range = {}, datatype, minLength = 0, maxLength = Infinity } = field;
  const origin = field.step ? (range.min ?? 0) : 0;
  const stepsTo = (bound: number): number => tidy((bound - origin) / step);
  const { min = -Infinity, max = Infinity } = range;
  const lowest = Math.max(
    datatype === "whole" ? 0 : -Infinity,
    minLength > 1 ? 10 ** (minLength - 1) : -Infinity,
    1 - 10 ** (maxLength - 1),
  );
  return {
    origin,
    step,
    least: Math.max(
      range.aboveMin ? Math.floor(stepsTo(min)) + 1 : Math.ceil(stepsTo(min)),
      Math.ceil(stepsTo(lowest)),
    ),
    most: Math.min(
      range.belowMax ? Math.ceil(stepsTo(max)) - 1 : Math.floor(stepsTo(max)),
      Math.floor(stepsTo(10 ** maxLength - 1)),
    ),
  };
}

function takesDecimals({ type, datatype }: FieldView): boolean {
  return type !== "integer" && type !== "stars" && datatype !== "whole" && datatype !== "integer";
}

/** Whole numbers, unless the range holds too few of them. */
function usualScale(field: FieldView): Scale {
  let scale = scaleOf(field, field.step ?? 1);
  if (field.step || !takesDecimals(field)) return scale;
  for (let places = 1; places < 10 && scale.most - scale.least < 2; places++) scale = scaleOf(field, 10 ** -places);
  return scale;
}

function between(least: number, most: number, draws: Draws): number {
  const clamp = (steps: number): number => Math.min(Math.max(steps, -MOST_STEPS), MOST_STEPS);
  return draws.integer(clamp(least), clamp(Math.max(least, most)));
}

export function randomNumber(field: FieldView, draws: Draws): number {
  const { origin, step, least, most } = usualScale(field);
  const low =
    Number.isFinite(least) && (least >= 0 || field.range?.min !== undefined)
      ? least
      : most > 0
        ? 0
        : most - USUAL_SPREAD;
  const high = Number.isFinite(most) ? most : Math.max(low, 0) + USUAL_SPREAD;
  return tidy(origin + step * between(low, high, draws));
}

/** A number for each field, so that they add up to `sum` if their ranges allow it. */
export function splitAmong(fields: readonly FieldView[], sum: number, draws: Draws): Map<string, number> {
  const parts = draws.shuffled(fields).map((field) => {
    const scale = usualScale(field);
    const least = sum >= 0 && field.range?.min === undefined ? Math.max(scale.least, 0) : scale.least;
    return { field, scale, low: scale.origin + scale.step * least, high: scale.origin + scale.step * scale.most };
  });
  const shares = new Map<string, number>();
  let left = sum;
  for (const [index, { field, scale, low, high }] of parts.entries()) {
    const others = parts.slice(index + 1);
    const least = Math.max(low, left - others.reduce((total, other) => total + other.high, 0));
    const most = Math.min(high, left - others.reduce((total, other) => total + other.low, 0));
    // Up to twice an even share, so that the first field does not take nearly all.
    const even = left / (others.length + 1);
    const from = Math.max(least, Math.min(0, 2 * even, most));
    const to = Math.min(most, Math.max(2 * even, from));
    const stepsTo = (bound: number): number => tidy((bound - scale.origin) / scale.step);
    const drawn = scale.origin + scale.step * between(Math.ceil(stepsTo(from)), Math.floor(stepsTo(to)), draws);
    const share = tidy(Math.min(others.length === 0 ? Math.max(left, low) : drawn, high));
    shares.set(field.name, share);
    left = tidy(left - share);
  }
  return shares;
}
