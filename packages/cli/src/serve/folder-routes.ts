import { Hono, type Context } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { Folder } from "./folder.ts";
import { MAX_FILE_BYTES, revisionOf, TOO_LARGE } from "./listing.ts";
import { refusal } from "./refusal.ts";

function pathOf(context: Context): string {
  const path = context.req.query("path");
  if (path === undefined) throw refusal(400, "Name the file in the `path` parameter.");
  return path;
}

function replacedRevision(context: Context): string | undefined {
  if (context.req.header("If-None-Match") === "*") return undefined;
  const revision = /^"(\w+)"$/.exec(context.req.header("If-Match") ?? "")?.[1];
  if (revision === undefined) {
    throw refusal(428, "Name the revision to replace in `If-Match`, or send `If-None-Match: *` for a new file.");
  }
  return revision;
}

/** `GET /files`, and `GET`, `PUT` and `DELETE` on `/file?path=…`. A file's revision is its ETag. */
export function folderRoutes(folder: Folder): Hono {
  const limit = bodyLimit({
    maxSize: MAX_FILE_BYTES,
    onError: (context) => context.text(`“${pathOf(context)}” is ${TOO_LARGE}.`, 413),
  });
  return new Hono()
    .get("/files", async (context) => context.json(await folder.list()))
    .get("/file", async (context) => {
      const bytes = await folder.read(pathOf(context));
      if (!bytes) throw refusal(404, `There is no “${pathOf(context)}”.`);
      // Never by its own type: a project's HTML or SVG must not run as the IDE.
      return context.body(bytes, 200, { "Content-Type": "application/octet-stream", ETag: `"${revisionOf(bytes)}"` });
    })
    .put("/file", limit, async (context) => {
      const replaces = replacedRevision(context);
      const revision = await folder.write(pathOf(context), new Uint8Array(await context.req.arrayBuffer()), replaces);
      return context.body(null, 204, { ETag: `"${revision}"` });
    })
    .delete("/file", async (context) => {
      await folder.delete(pathOf(context), replacedRevision(context));
      return context.body(null, 204);
    });
}
