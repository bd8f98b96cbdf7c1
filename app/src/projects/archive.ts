import { checkSize, FileError } from "@canvass/source";
import { unzipSync, zipSync, type UnzipFileInfo } from "fflate";
import { bytesOf, contentOf } from "./content.ts";
import { checkProjectSize, MAX_PROJECT_BYTES, toProject, type LooseFile } from "./loose-files.ts";
import { isClutter } from "./names.ts";
import type { Files } from "./store.ts";

export function zipProject(files: Files): Uint8Array {
  return zipSync(Object.fromEntries([...files].map(([path, content]) => [path, bytesOf(content)])));
}

/** Windows tools write backslashes, and macOS writes UTF-8 without saying so, which reads as Latin-1. */
function pathInZip(name: string): string {
  const path = name.replaceAll("\\", "/").replace(/^(\.\/)+/, "");
  if (/[\u0100-\uffff]/.test(path)) return path;
  const unicode = new TextDecoder().decode(Uint8Array.from(path, (character) => character.charCodeAt(0)));
  return unicode.includes("\uFFFD") ? path : unicode;
}

function isWanted({ name }: UnzipFileInfo): boolean {
  const path = pathInZip(name);
  // One that climbs out is kept here, to be refused by name.
  return path !== "" && !path.endsWith("/") && (!isClutter(path) || path.split("/").includes(".."));
}

function unzip(bytes: Uint8Array, filter: (entry: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter });
  } catch {
    throw new FileError("is damaged, or is not an ordinary zip", "unpack it, and drop the folder here");
  }
}

/** Throws a `FileError` for a zip that is damaged, locked or too large, before anything is unpacked where it can. */
export function unzipProject(bytes: Uint8Array): Files {
  checkSize(bytes.length, MAX_PROJECT_BYTES);
  const sizes: { path: string; size: number }[] = [];
  unzip(bytes, (entry) => {
    if (isWanted(entry)) sizes.push({ path: pathInZip(entry.name), size: Math.max(entry.size, entry.originalSize) });
    return false;
  });
  checkProjectSize(sizes);
  const locked = ((bytes[6] ?? 0) & 1) === 1;
  if (locked) throw new FileError("needs a password", "unpack it, and drop the folder here");
  const files: LooseFile[] = Object.entries(unzip(bytes, isWanted)).map(([name, unpacked]) => {
    const path = pathInZip(name);
    return { path, content: contentOf(path, unpacked) };
  });
  return toProject(files);
}
