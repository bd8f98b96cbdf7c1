import { FileError } from "@canvass/source";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { checkCellCount, headerIndex, type Grid } from "./grid.ts";

const MAX_UNPACKED_BYTES = 100_000_000;
const SAVE_AGAIN = "open it in Excel, and save it again as an Excel Workbook (.xlsx) without a password";

/** The first worksheet that has a header, or else the first of all. */
export async function readXlsx(bytes: Uint8Array): Promise<Grid> {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    throw new FileError("has a password, or is in the old .xls format", SAVE_AGAIN);
  }
  try {
    const worksheets = await readWorkbook(prepare(bytes));
    const grids = worksheets.map(({ data }) => data.map((row) => row.map(cellText)));
    return grids.find((grid) => headerIndex(grid) >= 0) ?? grids[0] ?? [];
  } catch (error) {
    throw error instanceof FileError ? error : new FileError("is damaged, or is not an Excel workbook", SAVE_AGAIN);
  }
}

/** The workbook within our limits, and with each error value as its text, since the reader would make it blank. */
function prepare(bytes: Uint8Array): ArrayBuffer {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      unpacked += originalSize;
      if (unpacked <= MAX_UNPACKED_BYTES) return /\.(xml|rels)$/.test(name);
      throw new FileError(
        `unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 1e6} MB`,
        "copy the cells that the survey uses into a new workbook",
      );
    },
  });
  for (const [name, part] of Object.entries(parts)) {
    if (!/worksheets\/[^/]+\.xml$/.test(name)) continue;
    const xml = strFromU8(part);
    checkExtent(xml);
    parts[name] = strToU8(xml.replace(/ t="e"(?=[^<>]{0,100}>)/g, ' t="str"'));
  }
  return new Uint8Array(zipSync(parts, { level: 0 })).buffer;
}

/** The reader fills in every blank cell, so one stray value far from the rest could exhaust the memory. */
function checkExtent(worksheet: string): void {
  let [rows, columns] = [0, 0];
  const filledCells = worksheet.matchAll(/ r="([A-Z]+)(\d+)"[^<>/]{0,100}>/g);
  for (const [, letters = "", row] of filledCells) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumber(letters));
  }
  checkCellCount(rows, columns);
}

function columnNumber(letters: string): number {
  return Array.from(letters).reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toISOString().replace(/(T00:00:00)?\.\d+Z$/, "");
  // Excel shows 15 digits, and stores 0.1 + 0.2 with 17.
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" ? value.replace(/\r\n?/g, "\n") : "";
}
