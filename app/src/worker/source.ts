import type { SheetFile } from "@canvass/data";
import { bytesOf } from "../projects/content.ts";
import { scriptOf, type FileContent, type ProjectState } from "../projects/store.ts";

/** All that a compilation depends on. */
export interface Source {
  readonly project: string;
  /** Absent when the project has no questionnaire. */
  readonly path: string | undefined;
  readonly text: string;
  /** By name within `sheets`. */
  readonly sheets: ReadonlyMap<string, FileContent>;
  /** By name within `images`. */
  readonly images: ReadonlyMap<string, FileContent>;
}

type Folder = ReadonlyMap<string, FileContent>;

function folderOf({ files }: ProjectState, prefix: string, before: Folder | undefined): Folder {
  const folder = new Map<string, FileContent>();
  for (const [path, content] of files) if (path.startsWith(prefix)) folder.set(path.slice(prefix.length), content);
  const same = before?.size === folder.size && [...folder].every(([name, content]) => before.get(name) === content);
  return same ? before : folder;
}

let last: { readonly state: ProjectState; readonly source: Source } | undefined;

/** The source, and each of its folders, keeps its identity for as long as it is unchanged. */
export function sourceOf(state: ProjectState): Source {
  if (last?.state === state) return last.source;
  const before = last?.source;
  const fresh: Source = {
    project: state.id,
    path: state.scriptPath,
    text: scriptOf(state),
    sheets: folderOf(state, "sheets/", before?.sheets),
    images: folderOf(state, "images/", before?.images),
  };
  const parts = ["project", "path", "text", "sheets", "images"] as const;
  last = { state, source: before && parts.every((part) => before[part] === fresh[part]) ? before : fresh };
  return last.source;
}

/** The folders that a worker needs, when it has those of `told`. */
export function foldersSince(
  told: Source | undefined,
  { sheets, images }: Source,
): { sheets?: SheetFile[]; images?: string[] } {
  return {
    sheets:
      told?.sheets === sheets ? undefined : Array.from(sheets, ([name, file]) => ({ name, bytes: bytesOf(file) })),
    images: told?.images === images ? undefined : [...images.keys()],
  };
}

export function sameScript(a: Source | undefined, b: Source): boolean {
  return a?.project === b.project && a.path === b.path;
}
