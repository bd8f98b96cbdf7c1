import { decodeText } from "@canvass/source";
import { bytesOf, contentOf } from "../content.ts";
import { siblingPath } from "../names.ts";
import { encodeText, type TextFormat } from "./encode.ts";
import { NOTHING, type Shelf, type SkippedFile } from "./shelf.ts";

const POLL_MS = 1000;
const TIMEOUT_MS = 30_000;

export interface ServedFolder {
  readonly id: string;
  readonly name: string;
}

/** The folder that `canvass DIR` has named in the page, if it has. */
export function servedFolder(): ServedFolder | undefined {
  const tag = document.querySelector<HTMLMetaElement>("meta[name=canvass-folder]");
  return tag ? { id: tag.content, name: tag.dataset["name"] ?? "" } : undefined;
}

/** How a text file was last seen on disk. */
interface OnDisk {
  readonly text: string;
  readonly bytes: Uint8Array;
  readonly format: TextFormat;
}

function revisionIn(response: Response): string | undefined {
  return response.headers.get("ETag")?.replaceAll('"', "");
}

/** A folder on disk, through its server. Text is written back in the encoding and line ends that it came in. */
export function folderShelf({ id, name }: ServedFolder, announce: (message: string) => void): Shelf {
  const onDisk = new Map<string, OnDisk>();
  let listed: readonly string[] = [];

  async function request(route: string, init: RequestInit = {}): Promise<Response> {
    const response = await fetch(`api/folders/${id}/${route}`, {
      ...init,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((cause: unknown) => {
      throw new Error("The Canvass server is not answering. Start it again on the same folder and port.", { cause });
    });
    if (response.ok || response.status === 404 || response.status === 412) return response;
    throw new Error(await response.text());
  }

  function change(path: string, bytes: Uint8Array | undefined, replaces: string | undefined): Promise<Response> {
    return request(`file?path=${encodeURIComponent(path)}`, {
      method: bytes ? "PUT" : "DELETE",
      headers: replaces === undefined ? { "If-None-Match": "*" } : { "If-Match": `"${replaces}"` },
      body: bytes?.slice(),
    });
  }

  /** The encoding was only a guess, so the old bytes are kept beside the file before it is changed to UTF-8. */
  async function convert(path: string, old: OnDisk): Promise<void> {
    const copy = siblingPath(path, "original", listed);
    if (!(await change(copy, old.bytes, undefined)).ok) throw new Error(`Cannot keep a copy of ${path} as ${copy}.`);
    const format = { ...old.format, encoding: "utf-8", bom: true } as const;
    onDisk.set(path, { ...old, format });
    announce(`${path} is now UTF-8, since ${old.format.encoding} cannot hold its new text. The old file is ${copy}.`);
  }

  async function encode(path: string, text: string): Promise<OnDisk> {
    // A file that was renamed or copied is known by its text.
    const old = onDisk.get(path) ?? [...onDisk.values()].find((other) => other.text === text);
    if (!old) return { text, bytes: bytesOf(text), format: { encoding: "utf-8", bom: false, lineEnding: "\n" } };
    if (old.text === text) return old;
    const bytes = encodeText(text, old.format);
    if (bytes) return { text, bytes, format: old.format };
    await convert(path, old);
    return encode(path, text);
  }

  return {
    elsewhere: "on disk",

    async list() {
      const { files, skipped } = (await (await request("files")).json()) as {
        files: { path: string; revision: string }[];
        skipped: SkippedFile[];
      };
      listed = [...files, ...skipped].map(({ path }) => path);
      return { name, revisions: new Map(files.map(({ path, revision }) => [path, revision])), skipped };
    },

    async read(path) {
      const response = await request(`file?path=${encodeURIComponent(path)}`);
      if (!response.ok) return NOTHING;
      const bytes = new Uint8Array(await response.arrayBuffer());
      const content = contentOf(path, bytes);
      if (typeof content === "string") {
        const { text, ...format } = decodeText(bytes);
        onDisk.set(path, { text, bytes, format });
      }
      return { content, revision: revisionIn(response) };
    },

    async write(path, content, replaces) {
      const encoded = typeof content === "string" ? await encode(path, content) : undefined;
      const response = await change(path, typeof content === "string" ? encoded?.bytes : content, replaces);
      if (!response.ok) return "stale";
      if (encoded) onDisk.set(path, encoded);
      return { content, revision: revisionIn(response) };
    },

    // Asking works on network drives and in containers, where file events do not, and finds out when the server stops.
    watch(onChange) {
      const look = (): void => {
        if (!document.hidden) onChange();
      };
      const timer = setInterval(look, POLL_MS);
      document.addEventListener("visibilitychange", look);
      return () => {
        clearInterval(timer);
        document.removeEventListener("visibilitychange", look);
      };
    },
  };
}
