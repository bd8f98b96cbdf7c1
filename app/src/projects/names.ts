import { extensionOf, isImage } from "./content.ts";

const MAX_NAME_LENGTH = 200;

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function withoutExtension(path: string): string {
  return path.replace(/(?<=[^/])\.[^./]+$/, "");
}

/** What tools leave in folders and zips, and no project needs. */
export function isClutter(path: string): boolean {
  return path.split("/").some((name) => /^(\.|~\$|(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$)/i.test(name));
}

/** The path among `paths` that is the same file on Windows and macOS, where case does not count. */
export function findPath(paths: Iterable<string>, path: string): string | undefined {
  return [...paths].find((other) => other.toLowerCase() === path.toLowerCase());
}

/** Why a new file cannot have this path, if it cannot. A project has to unpack on any system. */
export function pathProblem(path: string, existing: readonly string[]): string | undefined {
  const names = path.split("/");
  if (path === "" || path.endsWith("/")) return "Give the file a name.";
  if (names.includes("") || names.includes("..")) return "The path has to stay inside the project.";
  if (/[\\:*?"<>|\p{Cc}]/u.test(path)) return 'A name cannot hold any of \\ : * ? " < > |';
  if (names.some((name) => /^\.|[. ]$/.test(name)))
    return "A name cannot start or end with a dot, or end with a space.";
  if (isClutter(path)) return "That name is kept for other programs.";
  if (names.some((name) => name.length > MAX_NAME_LENGTH)) return `A name has at most ${MAX_NAME_LENGTH} characters.`;
  const same = findPath(existing, path);
  if (same !== undefined) return `The project already has ${same}.`;
  const holds = (folder: string, file: string): boolean => file.toLowerCase().startsWith(`${folder.toLowerCase()}/`);
  const clash = existing.some((other) => holds(path, other) || holds(other, path));
  return clash ? "A file and a folder cannot have the same name." : undefined;
}

/** Where a loose file belongs, so that a script can find it. */
export function homeOf(name: string): string {
  if (isImage(name)) return `images/${name}`;
  return ["csv", "xlsx"].includes(extensionOf(name)) ? `sheets/${name}` : name;
}

/** `survey (mine).spl`, or `survey (mine 2).spl` if that is taken. */
export function siblingPath(path: string, note: string, existing: readonly string[]): string {
  const stem = withoutExtension(path);
  for (let count = 1; ; count++) {
    const sibling = `${stem} (${note}${count > 1 ? ` ${count}` : ""})${path.slice(stem.length)}`;
    if (findPath(existing, sibling) === undefined) return sibling;
  }
}
