import type { Transcript, TranscriptItem } from "@canvass/paths";
import { printable } from "@canvass/source";

type Choice = TranscriptItem["options"][number];

/** One respondent's walk, for a person to read. */
export function formatTranscript({ status, pages, data }: Transcript, index: number): string {
  const lines = [`Respondent ${index + 1}: ${status}`];
  for (const [number, { items, errors }] of pages.entries()) {
    lines.push(`  Page ${number + 1}`);
    for (const item of items) for (const line of itemLines(item, data[item.id])) lines.push(`    ${line}`);
    for (const { id, message } of errors) lines.push(`    ! ${id}: ${message}`);
  }
  const values = Object.entries(data).map(([name, value]) => `    ${name} = ${JSON.stringify(value)}`);
  return [...lines, ...(values.length > 0 ? ["  Data", ...values] : [])].map((line) => `${printable(line)}\n`).join("");
}

function itemLines({ id, type, text, options, rows, columns }: TranscriptItem, answer: unknown): string[] {
  if (type === "note") return [text];
  const chosen = [answer].flat();
  const label = (choice: Choice): string => (choice.header ? choice.text : `${choice.id}. ${choice.text}`);
  const ticked = (choice: Choice): string =>
    choice.header ? `  ${choice.text}` : `  [${chosen.includes(choice.id) ? "x" : " "}] ${label(choice)}`;
  const list = (title: string, choices: readonly Choice[]): string[] =>
    choices.length > 0 ? [`  ${title}: ${choices.map(label).join(" | ")}`] : [];
  // A table's answers have a variable for each row, so they stand under Data.
  const offered = rows.length > 0 ? list("Options", options) : options.map(ticked);
  return [`${id}  ${text}`, ...list("Rows", rows), ...list("Columns", columns), ...offered];
}
