import { FileError } from "@canvass/source";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { checkCellCount, type CellLimit } from "./grid.ts";

const SAVE_AGAIN = "open it in Excel, and save it again as an Excel Workbook (.xlsx) without a password";

export interface WorkbookLimits extends CellLimit {
  readonly unpackedBytes: number;
}

/** Every worksheet's cells, with their texts as they stand. */
export async function readWorksheets(
  bytes: Uint8Array,
  limits: WorkbookLimits,
): Promise<{ sheet: string; data: unknown[][] }[]> {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    throw new FileError("has a password, or is in the old .xls format", SAVE_AGAIN);
  }
  try {
    return await readWorkbook(prepare(bytes, limits), { trim: false });
  } catch (error) {
    throw error instanceof FileError ? error : new FileError("is damaged, or is not an Excel workbook", SAVE_AGAIN);
  }
}

/** The workbook within our limits, and with each error value as its text, since the reader would make it blank. */
function prepare(bytes: Uint8Array, limits: WorkbookLimits): ArrayBuffer {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      unpacked += originalSize;
      if (unpacked <= limits.unpackedBytes) return /\.(xml|rels)$/.test(name);
      throw new FileError(`unpacks to more than the limit of ${limits.unpackedBytes / 1e6} MB`, limits.hint);
    },
  });
  for (const [name, part] of Object.entries(parts)) {
    if (!/worksheets\/[^/]+\.xml$/.test(name)) continue;
    const xml = strFromU8(part);
    checkExtent(xml, limits);
    parts[name] = strToU8(xml.replace(/ t="e"(?=[^<>]{0,100}>)/g, ' t="str"'));
  }
  return new Uint8Array(zipSync(parts, { level: 0 })).buffer;
}

/** The reader fills in every blank cell, so one stray value far from the rest could exhaust the memory. */
function checkExtent(worksheet: string, limits: WorkbookLimits): void {
  let [rows, columns] = [0, 0];
  const filledCells = worksheet.matchAll(/ r="([A-Z]+)(\d+)"[^<>/]{0,100}>/g);
  for (const [, letters = "", row] of filledCells) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumber(letters));
  }
  checkCellCount(rows, columns, limits);
}

function columnNumber(letters: string): number {
  return Array.from(letters).reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}
