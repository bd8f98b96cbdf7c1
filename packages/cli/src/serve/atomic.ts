import { randomBytes } from "node:crypto";
import { open, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";

interface Replacement {
  /** Without one, the file gets the usual mode of a new file. */
  readonly mode: number | undefined;
  /** Runs when the bytes are on disk, at the last moment at which throwing leaves the file as it was. */
  readonly check: () => Promise<void>;
}

/** Whatever happens meanwhile, a reader finds either the whole old file or the whole new one. */
export async function writeAtomically(path: string, bytes: Uint8Array, { mode, check }: Replacement): Promise<void> {
  const temporary = join(dirname(path), `.canvass-${randomBytes(8).toString("hex")}.tmp`);
  try {
    const file = await open(temporary, "wx", mode);
    try {
      await file.writeFile(bytes);
      // The umask has narrowed the mode that `open` was given. Some network drives have no modes to set.
      if (mode !== undefined) await file.chmod(mode).catch(() => undefined);
      await file.sync();
    } finally {
      await file.close();
    }
    await check();
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}
