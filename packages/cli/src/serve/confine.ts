import type { Stats } from "node:fs";
import { lstat } from "node:fs/promises";
import { join } from "node:path";
import { ifMissing, refusal } from "./refusal.ts";

/** Names that are no part of a project: `..`, `.git`, `.env`, installed packages, Office's lock files. */
export function isHidden(name: string): boolean {
  return name.startsWith(".") || name.startsWith("~$") || name.toLowerCase() === "node_modules";
}

/** On Windows a backslash separates, a colon names a drive or a stream, and `GIT~1` is `.git`. */
export function isPortable(name: string): boolean {
  if (process.platform === "win32" && /~\d|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name)) return false;
  return name !== "" && !/[\\:\p{Cc}]|[. ]$/u.test(name);
}

interface Place {
  readonly location: string;
  /** Of the regular file that is there, if one is. */
  readonly stats: Stats | undefined;
}

/** Where a requested path lies under `root`. No link is followed, so it cannot lie anywhere else. */
export async function confine(root: string, path: string): Promise<Place> {
  const names = path.split("/");
  if (names.some((name) => isHidden(name) || !isPortable(name))) {
    throw refusal(403, `“${path}” is not a name that a project's file can have.`);
  }
  let location = root;
  let stats: Stats | undefined;
  for (const [index, name] of names.entries()) {
    location = join(location, name);
    stats = await lstat(location).catch(ifMissing);
    const last = index === names.length - 1;
    if (stats && !(last ? stats.isFile() : stats.isDirectory())) {
      const what = stats.isSymbolicLink() ? "a link, and links are not followed" : `not a ${last ? "file" : "folder"}`;
      throw refusal(403, `“${names.slice(0, index + 1).join("/")}” is ${what}.`);
    }
  }
  return { location, stats };
}
