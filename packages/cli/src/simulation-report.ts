import type { Span } from "@canvass/engine";
import type { QuestionCoverage, SimulationReport, Unreached } from "@canvass/paths/simulation";
import { printable } from "@canvass/source";

/** Gives a span's `file:line:column`. */
type Place = (span: Span | undefined) => string;
/** A number stands to the right of its column. */
type Row = readonly (string | number)[];

const BAR_WIDTH = 30;
const MOST_BARS = 16;
const WHY: Readonly<Record<Unreached["why"], string>> = {
  nobody: "nobody can be shown it",
  undecided: "no route to it was found",
  missed: "these respondents missed it",
};

function spelt(cell: Row[number]): string {
  return typeof cell === "number" ? cell.toLocaleString("en") : printable(cell);
}

function section(title: string, rows: readonly Row[]): string {
  if (rows.length === 0) return "";
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, spelt(cell).length)));
  const pad = (cell: Row[number], index: number): string[] => {
    const width = widths[index]!;
    if (width === 0) return [];
    return [typeof cell === "number" ? spelt(cell).padStart(width) : spelt(cell).padEnd(width)];
  };
  return `\n${title}\n${rows.map((row) => `  ${row.flatMap(pad).join("  ").trimEnd()}\n`).join("")}`;
}

function histogram(lengths: SimulationReport["lengths"]): Row[] {
  const shortest = lengths[0]?.pages ?? 0;
  const range = (lengths.at(-1)?.pages ?? 0) - shortest + 1;
  const size = Math.ceil(range / MOST_BARS);
  const counts = new Array<number>(Math.ceil(range / size)).fill(0);
  for (const { pages, count } of lengths) counts[Math.floor((pages - shortest) / size)]! += count;
  const most = Math.max(...counts, 1);
  return counts.map((count, index) => {
    const from = shortest + index * size;
    return [size === 1 ? from : `${from}-${from + size - 1}`, count, "█".repeat(Math.ceil((BAR_WIDTH * count) / most))];
  });
}

function unseenIn({ shown, options, rows, columns }: QuestionCoverage): string {
  const lists = Object.entries({ option: options, row: rows, column: columns }).flatMap(([kind, items]) => {
    const ids = items.filter((item) => item.shown === 0).map(({ id }) => id);
    return ids.length > 0 ? `${kind}${ids.length > 1 ? "s" : ""} ${ids.join(", ")}` : [];
  });
  return shown > 0 && lists.length > 0 ? `nobody saw ${lists.join("; ")}` : "";
}

/** A simulation's report, for a person to read. What needs attention comes last, next to the prompt. */
export function formatSimulation(report: SimulationReport, place: Place): string {
  const { respondents, steered, questions, lengths, quotas, endings, unreached, blocked } = report;
  const share = (count: number): string => `${((100 * count) / respondents).toFixed(1)}%`.padStart(6);
  const fill = quotas.map(({ group, label, count, cap }): Row => {
    if (cap === undefined) return [group, label, count];
    return [group, label, count, `of ${spelt(cap)}`, count >= cap ? "full" : ""];
  });
  const stops = blocked.map(({ question, count, errors }): Row => {
    const message = errors.find(({ warning }) => !warning)?.message ?? "the route goes round for ever";
    return [question?.name ?? "", count, place(question?.span), message];
  });
  const seen = questions.map((each): Row => [each.name, each.shown, share(each.shown), unseenIn(each)]);
  const ends = endings.map(({ status, reason = "", span, count }) => [
    status,
    count,
    share(count),
    place(span),
    reason,
  ]);
  const missed = unreached.map(({ name, span, why }) => [name, place(span), WHY[why]]);
  return [
    `${spelt(respondents)} respondent${respondents === 1 ? "" : "s"}${steered > 0 ? `, ${spelt(steered)} steered` : ""}\n`,
    section("Shown", seen),
    section("Pages seen", histogram(lengths)),
    section("Quotas and least fill", fill),
    section("Endings", ends),
    section("Never reached", missed),
    section("Blocked", stops),
  ].join("");
}
