import { createHash } from "node:crypto";
import type { Stats } from "node:fs";
import { lstat, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { isHidden, isPortable } from "./confine.ts";
import { causeOf, ifMissing, refusal } from "./refusal.ts";

const MEGABYTE = 1_000_000;
export const MAX_FILE_BYTES = 20 * MEGABYTE;
export const TOO_LARGE = `larger than ${MAX_FILE_BYTES / MEGABYTE} MB`;
const MAX_TOTAL_BYTES = 100 * MEGABYTE;
const MAX_ENTRIES = 2000;
/** The coarsest clock of a common file system: a second change within it can leave the times as they were. */
const CLOCK_GRAIN_MS = 2000;

export interface Listing {
  readonly files: { readonly path: string; readonly revision: string }[];
  /** What is in the folder but cannot be opened, each with a sentence that says why. */
  readonly skipped: { readonly path: string; readonly reason: string }[];
}

/** Depends on the content alone, so touching a file or restarting the server makes no conflict. */
export function revisionOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex").slice(0, 32);
}

async function walk(root: string, skipped: Listing["skipped"]): Promise<{ path: string; stats: Stats }[]> {
  const found: { path: string; stats: Stats }[] = [];
  const folders = [""];
  let entries = 0;
  for (const folder of folders) {
    const names = await readdir(join(root, folder)).catch((error: unknown) => {
      if (folder === "") throw refusal(503, "The folder has been moved or deleted, or cannot be read.");
      skipped.push({ path: folder.slice(0, -1), reason: `It cannot be read: ${causeOf(error)}.` });
      return [];
    });
    for (const name of names.filter((each) => !isHidden(each)).sort()) {
      if (++entries > MAX_ENTRIES) throw refusal(507, `The folder holds more than ${MAX_ENTRIES} files and folders.`);
      const path = folder + name;
      const stats = await lstat(join(root, path)).catch(ifMissing);
      if (!stats) continue;
      if (!isPortable(name)) skipped.push({ path, reason: "Its name has a character that Windows does not allow." });
      else if (stats.isDirectory()) folders.push(`${path}/`);
      else if (!stats.isFile()) skipped.push({ path, reason: "It is a link or a special file." });
      else if (stats.size > MAX_FILE_BYTES) skipped.push({ path, reason: `It is ${TOO_LARGE}.` });
      else found.push({ path, stats });
    }
  }
  return found;
}

/** Returns what lists the folder. Called again, it reads only the files that may have changed. */
export function createLister(root: string): () => Promise<Listing> {
  let known = new Map<string, string>();
  return async () => {
    const listing: Listing = { files: [], skipped: [] };
    const seen = new Map<string, string>();
    let total = 0;
    // Smallest first, so that it is data files and not scripts that fall past the limit.
    for (const { path, stats } of (await walk(root, listing.skipped)).sort((a, b) => a.stats.size - b.stats.size)) {
      if ((total += stats.size) > MAX_TOTAL_BYTES) {
        listing.skipped.push({ path, reason: `It takes the project past ${MAX_TOTAL_BYTES / MEGABYTE} MB.` });
        continue;
      }
      const stamp = [path, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
      try {
        const revision = known.get(stamp) ?? revisionOf(await readFile(join(root, path)));
        if (Date.now() - stats.ctimeMs > CLOCK_GRAIN_MS) seen.set(stamp, revision);
        listing.files.push({ path, revision });
      } catch (error) {
        listing.skipped.push({ path, reason: `It cannot be read: ${causeOf(error)}.` });
      }
    }
    known = seen;
    return listing;
  };
}
