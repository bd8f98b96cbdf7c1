import { bytesOf } from "./content.ts";
import type { FileContent } from "./store.ts";

/** Hands a file to the browser to save. */
export function download(name: string, content: FileContent): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytesOf(content).slice()], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
