import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

/** From packages/bench/dist, where the built benchmark lies. */
const PROGRAM = resolve(fileURLToPath(import.meta.url), "../../../../dist/cli/canvass.js");

/** Serves the built IDE on a folder that holds this script, for as long as `work` takes. */
export async function withIde<T>(script: string, work: (url: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "canvass-bench-"));
  writeFileSync(join(folder, "survey.spl"), script);
  const server = spawn(process.execPath, [PROGRAM, folder, "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
  const closed = new Promise((done) => server.on("close", done));
  try {
    for await (const line of createInterface(server.stdout)) return await work(line.slice(line.indexOf("http")));
    throw new Error(`${PROGRAM} did not start`);
  } finally {
    server.kill();
    await closed;
    rmSync(folder, { recursive: true, force: true });
  }
}
