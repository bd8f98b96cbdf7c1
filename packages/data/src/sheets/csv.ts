import { decodeText, FileError } from "@canvass/source";
import Papa from "papaparse";
import { checkCellCount, HEADER_ROWS, headerIndex, type Grid } from "./grid.ts";

const DELIMITERS = [",", ";", "\t", "|"];

export function readCsv(bytes: Uint8Array): Grid {
  const whole = decodeText(bytes).text;
  const declaration = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i.exec(whole);
  const text = whole.slice(declaration?.[0].length);
  const delimiter = declaration?.[1] ?? findDelimiter(text);
  const { grid, brokenRow } = parse(text, delimiter);
  if (brokenRow !== undefined) {
    throw new FileError(
      `has a quoted cell in row ${brokenRow + 1} that does not end properly`,
      'close the cell with `"`, and write a quotation mark inside it as `""`',
    );
  }
  const header = headerIndex(grid);
  checkCellCount(grid.length, grid[header]?.length ?? 0);
  if (header >= 0) convertNumbers(grid, header, delimiter);
  return grid;
}

function parse(text: string, delimiter: string, preview = 0): { grid: string[][]; brokenRow: number | undefined } {
  const { data, errors } = Papa.parse<string[]>(unpadQuotes(text, delimiter), { delimiter, newline: "\n", preview });
  return { grid: data.map((row) => row.map((cell) => cell.trim())), brokenRow: errors[0]?.row };
}

/** People type `1, "Tea, green"`, but to the parser a quote opens a cell only straight after the delimiter. */
function unpadQuotes(text: string, delimiter: string): string {
  const cellStart = `(?<=^|[\\n\\u{${delimiter.charCodeAt(0).toString(16)}}])`;
  return text.replace(new RegExp(`${cellStart} *("[^"]*(?:""[^"]*)*")`, "gu"), "$1");
}

/** The one that gives the widest header. Counting delimiters would be misled by a title, or by decimal commas. */
function findDelimiter(text: string): string {
  const widths = DELIMITERS.map((delimiter) => {
    const { grid } = parse(text.slice(0, 200_000), delimiter, HEADER_ROWS);
    return grid[headerIndex(grid)]?.length ?? 0;
  });
  return DELIMITERS[widths.indexOf(Math.max(...widths))] ?? ",";
}

/** `1.234,5` and `1 234,5`. */
const CONTINENTAL = /^[-+]?(?:\d+|[1-9]\d{0,2}(?:[.\s]\d{3})+)(?:,\d+)?\s?%?$/;
/** `1,234.5`. */
const ENGLISH = /^[-+]?(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?%?$/;

/** Writes numbers plainly in each column that holds nothing else, except `text`, which respondents read. */
function convertNumbers(grid: string[][], header: number, delimiter: string): void {
  const rows = grid.slice(header + 1);
  grid[header]?.forEach((heading, column) => {
    if (heading.toLowerCase() === "text") return;
    const convert = converterFor(rows.map((row) => row[column] ?? "").filter(Boolean), delimiter);
    if (convert) for (const row of rows) row[column] &&= convert(row[column]);
  });
}

/**
 * Excel separates with semicolons just where the comma is decimal. Between commas, `1,2` is more likely a list of ids;
 * and `1,234` alone proves nothing.
 */
function converterFor(cells: readonly string[], delimiter: string): ((cell: string) => string) | undefined {
  const withComma = cells.filter((cell) => cell.includes(","));
  if (withComma.length === 0) return undefined;
  const isDecimal = delimiter === ";" || (delimiter !== "," && !withComma.every((cell) => ENGLISH.test(cell)));
  if (isDecimal && cells.every((cell) => CONTINENTAL.test(cell))) {
    return (cell) => cell.replace(/[.\s]/g, "").replace(",", ".");
  }
  const isEnglish = cells.every((cell) => ENGLISH.test(cell)) && cells.some((cell) => cell.includes("."));
  return isEnglish ? (cell) => cell.replaceAll(",", "") : undefined;
}
