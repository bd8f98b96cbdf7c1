import type { SavedPath, SeenItem } from "./path.ts";

export const HEADER = "canvass path";
export const VERSION = 1;

const MAX_FILE_NAME = 60;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

/** Where a path of this name is kept in a project. Different names can give the same file. */
export function pathFileName(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["respondent"];
  const stem = Array.from(words.join("-")).slice(0, MAX_FILE_NAME).join("");
  return `paths/${stem}${RESERVED_ON_WINDOWS.test(stem) ? "-path" : ""}.path`;
}

/** Whether a project's file, named from the project's folder, is a saved path. */
export function isPathFile(file: string): boolean {
  return /^paths\/(?:[^./][^/]*\/)*[^./][^/]*\.path$/i.test(file);
}

function word(text: string): string {
  return /^[\w./:#@-]+$/.test(text) ? text : JSON.stringify(text);
}

function line(keyword: string, labels: readonly string[], value: unknown): string {
  return [keyword, ...labels.map(word), JSON.stringify(value)].join(" ");
}

function lines(keyword: string, values: object): string[] {
  return Object.entries(values).map(([name, value]) => line(keyword, [name], value));
}

function indent(text: string): string {
  return `  ${text}`;
}

function itemLines({ name, type, text, parts }: SeenItem): string[] {
  if (name === "") return [line("note", [], text)];
  const inner = parts.map((part) => line(part.kind, part.id === "" ? [] : [part.id], part.text));
  return [line("question", [name, type], text), ...inner.map(indent)];
}

/** One fact to a line and no page numbers, so that a change to a survey is a small change to the file. */
export function formatPath({ name, interview, pages, status, data }: SavedPath): string {
  const sections = [
    [
      `${HEADER} ${VERSION}`,
      line("name", [], name),
      line("seed", [], interview.seed),
      ...lines("parameter", interview.parameters),
      ...lines("count", interview.counts),
    ],
    ...pages.map((items, index) => {
      const answers = interview.pages[index];
      const body = [...items.flatMap(itemLines), ...lines("answer", answers ?? {})];
      return [answers ? "page" : line("open", [], interview.open ?? ""), ...body.map(indent)];
    }),
    lines("remembered", interview.remembered),
    [...lines("data", data), line("status", [], status)],
  ];
  return sections.flatMap((section) => (section.length > 0 ? `${section.join("\n")}\n` : [])).join("\n");
}
