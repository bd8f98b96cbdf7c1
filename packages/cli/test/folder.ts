import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { main } from "../src/index.ts";

export type Files = Record<string, string | Uint8Array>;

/** A folder with these files in it, which lasts until the test ends. */
export function folderWith(files: Files) {
  const folder = mkdtempSync(join(tmpdir(), "canvass-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Calls the command line in this process. */
export async function canvass(cwd: string, ...args: string[]) {
  const output = { stdout: "", stderr: "" };
  const print = (text: string) => (output.stdout += text);
  const tell = (text: string) => (output.stderr += text);
  const status = await main(args, { cwd, print, tell });
  return { status, ...output };
}
