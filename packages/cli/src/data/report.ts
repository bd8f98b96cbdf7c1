import type { DataWarning } from "@canvass/data";
import { FileError, printable } from "@canvass/source";
import type { Terminal } from "../call.ts";

export function tellWarnings(file: string, warnings: readonly DataWarning[], { tell }: Terminal): void {
  for (const { message, hint, code } of warnings) {
    tell(`${printable(`${file}: warning: ${message} [${code}]`)}\n  hint: ${hint}\n`);
  }
}

/** Puts a file's name before a `FileError` that reads on from it. */
export function naming(file: string, error: unknown): unknown {
  return error instanceof FileError ? new FileError(`\`${file}\` ${error.message}`, error.hint) : error;
}
