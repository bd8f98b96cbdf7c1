import type { DateField } from "./field.ts";

export const DAY = 86_400_000;

/** ISO 8601 without a zone. A time may run past 24 hours, since it may be a duration. */
export function formatDate(milliseconds: number, part: DateField["part"]): string {
  if (part === "time") {
    const size = Math.abs(milliseconds);
    const hours = String(Math.floor(size / 3_600_000)).padStart(2, "0");
    return (milliseconds < 0 ? "-" : "") + hours + formatDate(size % 3_600_000, "datetime").slice(13);
  }
  const whole = new Date(milliseconds).toISOString().replace(/(\.000)?Z$/, "");
  return part === "date" ? whole.replace("T00:00:00", "") : whole;
}

/** NaN for a day that the calendar lacks. */
export function dayOf(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
}

/** Whether a `Date` can hold it. */
export function isDate(milliseconds: number): boolean {
  return Math.abs(milliseconds) <= 8.64e15;
}
