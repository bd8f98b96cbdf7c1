import type { Cell } from "./raw.ts";

const PLAIN = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const ENGLISH = /^[-+]?[1-9]\d{0,2}(?:[,'’\s]\d{2,3})*[,'’\s]\d{3}(?:\.\d+)?$/;
const CONTINENTAL = /^[-+]?(?:\d+|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d+)?(?:e[-+]?\d+)?$/i;

/** How spreadsheets and statistics packages write that a number is missing. */
export function isMissingMark(cell: Cell): boolean {
  return typeof cell === "string" && /^\s*(?:|\.|-|#?n\/a|na|nan|null|#null!)\s*$/i.test(cell);
}

/** Full-width digits become plain ones, and an accountant's `(5)` or `5-` becomes `-5`. */
function tidy(text: string): string {
  if (PLAIN.test(text)) return text;
  const plain = text.replace(/[！-～]/g, (wide) => wide.normalize("NFKC")).trim();
  return plain.replace(/^\((\d.*)\)$|^(\d.*)-$|^[−–](.*)$/, "-$1$2$3");
}

export function parseNumber(cell: Cell, decimalComma: boolean): number {
  if (typeof cell === "boolean") return Number(cell);
  if (typeof cell === "object") return cell.length === 1 ? parseNumber(cell[0]!, decimalComma) : NaN;
  if (typeof cell === "number" && !decimalComma) return cell;
  const text = tidy(String(cell));
  if (decimalComma) return CONTINENTAL.test(text) ? Number(text.replace(/[.'’\s]/g, "").replace(",", ".")) : NaN;
  if (PLAIN.test(text)) return Number(text);
  return ENGLISH.test(text) ? Number(text.replace(/[,'’\s]/g, "")) : NaN;
}

/** Whether a column's decimal mark is a comma. `doubtful` is a cell such as `1,234`, when nothing settles it. */
export function decimalMark(
  cells: readonly (Cell | undefined)[],
  fileHasCommas: boolean,
): { comma: boolean; doubtful?: string } {
  const withCommas = cells.filter((cell): cell is string => typeof cell === "string" && cell.includes(","));
  if (withCommas.length === 0 && !fileHasCommas) return { comma: false };
  const readsOnlyWith = (comma: boolean) => (cell: Cell | undefined) =>
    cell !== undefined && Number.isNaN(parseNumber(cell, !comma)) && !Number.isNaN(parseNumber(cell, comma));
  if (cells.some(readsOnlyWith(false))) return { comma: false };
  if (fileHasCommas || withCommas.some(readsOnlyWith(true))) return { comma: true };
  return { comma: false, doubtful: withCommas[0] };
}

/** Postcodes, phone numbers and long ids, which would lose digits as numbers. */
export function isDigitString(cell: Cell): boolean {
  return typeof cell === "string" && /^(?:0\d+|\+\d{7,}|\d{16,}|\d+e\d+)$/i.test(cell);
}

export function parseTruth(cell: Cell): number {
  const text = String(cell).trim();
  if (/^(?:true|t|yes|y|-?1(?:\.0+)?)$/i.test(text)) return 1;
  return /^(?:false|f|no|n|0(?:\.0+)?)$/i.test(text) ? 0 : NaN;
}
