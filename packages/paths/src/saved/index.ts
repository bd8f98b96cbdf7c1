export type { PathChange, PathReplay, SavedPath } from "./path.ts";
export { formatPath, isPathFile, pathFileName } from "./format.ts";
export { type ParsedPath, parsePath, type PathProblem } from "./parse.ts";
export { recordPath } from "./record.ts";
export { replayPath } from "./replay.ts";
