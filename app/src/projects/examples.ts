import { contentOf } from "./content.ts";
import type { Files } from "./store.ts";

/** An entry of `public/examples/index.json`. The first is what the first visit opens. */
export interface Example {
  readonly folder: string;
  readonly name: string;
  readonly description: string;
  readonly files: readonly string[];
}

const INDEX_VERSION = 1;

async function get(path: string): Promise<Response> {
  const response = await fetch(`${import.meta.env.BASE_URL}examples/${path}`).catch(() => undefined);
  if (!response?.ok) throw new Error("The examples cannot be loaded. Check that Canvass is still running.");
  return response;
}

export async function listExamples(): Promise<readonly Example[]> {
  const index = (await (await get("index.json")).json()) as { version: number; examples: Example[] };
  if (index.version > INDEX_VERSION) throw new Error("The examples belong to a newer Canvass. Reload the page.");
  return index.examples;
}

export async function loadExample({ folder, files }: Example): Promise<Files> {
  const entries = files.map(async (path) => {
    const bytes = new Uint8Array(await (await get(`${folder}/${path}`)).arrayBuffer());
    return [path, contentOf(path, bytes)] as const;
  });
  return new Map(await Promise.all(entries));
}
