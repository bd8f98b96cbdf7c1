export { MAX_SHEET_BYTES } from "./sheets/grid.ts";
export { readSheets, type SheetFile, type SheetProblem } from "./sheets/read.ts";
