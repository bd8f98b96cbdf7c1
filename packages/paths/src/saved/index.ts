export type { PathChange, PathReplay, SavedPath } from "./path.ts";
