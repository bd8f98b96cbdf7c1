import { readSheets, type SheetFile } from "@canvass/data";
import { compile, type Compilation, type ProjectFiles } from "@canvass/language";
import { proveInSlices, type Proofs } from "@canvass/paths/proofs";
import type { Circumstances, Jump } from "./protocol.ts";
import { jumpTo } from "./route.ts";

/** A script, with those of its folders that have changed since the last call. */
export interface Script {
  readonly text: string;
  readonly sheets?: readonly SheetFile[];
  readonly images?: readonly string[];
}

/** What the second worker offers: the searches that are too slow to stand between a keystroke and its checks. */
export interface Prover {
  /** Gives nothing when it is dropped, by `drop` or by a later `prove`. */
  prove(script: Script): Promise<Proofs | undefined>;
  drop(): void;
  jump(script: Script, offset: number, wanted: Circumstances): Promise<Jump>;
}

/** How long the proofs run before the worker reads its messages. */
const TURN_MS = 40;

export function createProver(): Prover {
  let files: Promise<ProjectFiles> = Promise.resolve({});
  let last: Compilation | undefined;
  let run = 0;

  async function changed({ sheets, images }: Script): Promise<ProjectFiles> {
    const before = await files;
    return {
      sheets: sheets ? await readSheets(sheets) : before.sheets,
      images: images ? new Set(images) : before.images,
    };
  }

  async function compiled(script: Script): Promise<Compilation> {
    if (script.sheets || script.images) files = changed(script);
    const present = await files;
    if (last?.text !== script.text || last.files !== present) last = compile(script.text, present, last);
    return last;
  }

  return {
    async prove(script) {
      const mine = ++run;
      const slices = proveInSlices((await compiled(script)).survey);
      for (;;) {
        await new Promise((resume) => setTimeout(resume));
        if (mine !== run) return undefined;
        for (const until = performance.now() + TURN_MS; performance.now() < until;) {
          const slice = slices.next();
          if (slice.done) return slice.value;
        }
      }
    },
    drop() {
      run++;
    },
    jump: async (script, offset, wanted) => jumpTo(await compiled(script), offset, wanted),
  };
}
