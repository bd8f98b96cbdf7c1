import { printable } from "@canvass/source";
import type { Call } from "../call.ts";
import { openData } from "../data/open.ts";
import { checkOutput, saveData } from "../data/save.ts";

export async function run(call: Call): Promise<number> {
  const [input = "", output = ""] = call.operands;
  checkOutput(output, [input, call.text("metadata")], call);
  const { data, files } = await openData(input, call);
  const written = await saveData(data, output, files, call);
  const cases = `${data.count.toLocaleString("en")} case${data.count === 1 ? "" : "s"}`;
  call.tell(`Wrote ${cases} to ${printable(written.join(" and "))}.\n`);
  return 0;
}
