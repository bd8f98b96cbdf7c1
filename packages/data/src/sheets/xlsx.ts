import { FileError } from "@canvass/source";
import { strFromU8, unzipSync } from "fflate";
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
    checkExtent(bytes);
    const worksheets = await readWorkbook(new Uint8Array(bytes).buffer);
    const grids = worksheets.map(({ data }) => data.map((row) => row.map(cellText)));
    return grids.find((grid) => headerIndex(grid) >= 0) ?? grids[0] ?? [];
  } catch (error) {
    throw error instanceof FileError ? error : new FileError("is damaged, or is not an Excel workbook", SAVE_AGAIN);
  }
}

/** The reader unpacks everything and fills in every blank cell, so a small file could otherwise exhaust the memory. */
function checkExtent(bytes: Uint8Array): void {
  let unpacked = 0;
  const worksheets = unzipSync(bytes, {
    filter({ name, originalSize }) {
      unpacked += originalSize;
      if (unpacked <= MAX_UNPACKED_BYTES) return /worksheets\/[^/]+\.xml$/.test(name);
      throw new FileError(
        `unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 1e6} MB`,
        "copy the cells that the survey uses into a new workbook",
      );
    },
  });
  for (const xml of Object.values(worksheets)) {
    let [rows, columns] = [0, 0];
    const filledCells = strFromU8(xml).matchAll(/ r="([A-Z]+)(\d+)"[^<>/]*>/g);
    for (const [, letters = "", row] of filledCells) {
      rows = Math.max(rows, Number(row));
      columns = Math.max(columns, columnNumber(letters));
    }
    checkCellCount(rows, columns);
  }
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
