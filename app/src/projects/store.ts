import { create } from "zustand";

/** Text has LF line ends and no BOM. Images and workbooks are bytes. */
export type FileContent = string | Uint8Array;

/** By path from the project's root, with forward slashes. */
export type Files = ReadonlyMap<string, FileContent>;

export const MAIN_SCRIPT = "survey.spl";

export interface ProjectState {
  /** Empty until a project is open. */
  readonly id: string;
  readonly name: string;
  /** A new map after each change, in which the untouched files keep their identity. */
  readonly files: Files;
  /** The file on screen. */
  readonly activePath: string | undefined;
  /** The questionnaire that is checked and previewed: the `.spl` file that was last on screen. */
  readonly scriptPath: string | undefined;
  /** Who made the last change to `files`. The editor already shows its own, and has to apply all others. */
  readonly origin: "editor" | "outside";
}

/** The open project, and the one owner of its text. Whatever changes here is saved. */
export const useProject = create<ProjectState>(() => ({
  id: "",
  name: "",
  files: new Map(),
  activePath: undefined,
  scriptPath: undefined,
  origin: "outside",
}));

export function isScript(path: string): boolean {
  return path.toLowerCase().endsWith(".spl");
}

type Selection = Pick<ProjectState, "activePath" | "scriptPath">;

/** Keeps what is wanted where it still exists, and otherwise falls back on the main script. */
function select(files: Files, wanted: Partial<Selection>): Selection {
  const existing = (path: string | undefined): path is string => path !== undefined && files.has(path);
  const scriptPath = [wanted.activePath, wanted.scriptPath, MAIN_SCRIPT, ...files.keys()]
    .filter(existing)
    .find(isScript);
  return { scriptPath, activePath: [wanted.activePath, scriptPath, ...files.keys()].find(existing) };
}

export function showProject(id: string, name: string, files: Files): void {
  useProject.setState({ id, name, files, origin: "outside", ...select(files, {}) });
}

export function openFile(path: string): void {
  useProject.setState((state) => select(state.files, { ...state, activePath: path }));
}

/** Makes several changes as one. `undefined` deletes a file. */
export function changeFiles(
  changes: Iterable<readonly [string, FileContent | undefined]>,
  origin: ProjectState["origin"] = "outside",
): void {
  useProject.setState((state) => {
    const changed = [...changes].filter(([path, content]) => state.files.get(path) !== content);
    if (changed.length === 0) return state;
    const files = new Map(state.files);
    for (const [path, content] of changed) {
      if (content === undefined) files.delete(path);
      else files.set(path, content);
    }
    return { files, origin, ...select(files, state) };
  });
}

/** Creates the file or replaces it. Only the editor passes `"editor"`. */
export function writeFile(path: string, content: FileContent, origin: ProjectState["origin"] = "outside"): void {
  changeFiles([[path, content]], origin);
}

export function deleteFile(path: string): void {
  changeFiles([[path, undefined]]);
}

export function renameFile(from: string, to: string): void {
  const { files, activePath } = useProject.getState();
  if (from === to || !files.has(from)) return;
  changeFiles([
    [from, undefined],
    [to, files.get(from)],
  ]);
  if (activePath === from) openFile(to);
}

/** The text of the questionnaire that is checked and previewed; empty when there is none. */
export function scriptOf({ files, scriptPath }: ProjectState): string {
  const content = scriptPath === undefined ? undefined : files.get(scriptPath);
  return typeof content === "string" ? content : "";
}
