import { headerIndex, SHEET_LIMIT, type Grid } from "./grid.ts";
import { readWorksheets } from "./workbook.ts";

/** The first worksheet that has a header, or else the first of all. */
export async function readXlsx(bytes: Uint8Array): Promise<Grid> {
  const worksheets = await readWorksheets(bytes, { ...SHEET_LIMIT, unpackedBytes: 100_000_000 });
  const grids = worksheets.map(({ data }) => data.map((row) => row.map(cellText)));
  return grids.find((grid) => headerIndex(grid) >= 0) ?? grids[0] ?? [];
}

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toISOString().replace(/(T00:00:00)?\.\d+Z$/, "");
  // Excel shows 15 digits, and stores 0.1 + 0.2 with 17.
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" ? value.replace(/\r\n?/g, "\n").trim() : "";
}
