import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Call } from "../call.ts";
import { serve } from "../serve/index.ts";

export async function run(call: Call): Promise<number> {
  const [operand] = call.operands;
  const folder = operand === undefined ? undefined : resolve(call.cwd, operand);
  // The build puts every chunk of the program in dist/cli, and the IDE in dist/app.
  const appRoot = resolve(fileURLToPath(import.meta.url), "../../app");
  const serving = await serve({ folder, port: call.number("port"), appRoot });
  const stopped = new Promise((stop) => process.once("SIGINT", stop).once("SIGTERM", stop));
  call.print(`Canvass is running at ${serving.url}\n`);
  call.tell(`${folder ? `It is editing ${folder}.` : "Projects are kept in your browser."} Press Ctrl-C to stop.\n`);
  await stopped;
  await serving.close();
  return 0;
}
