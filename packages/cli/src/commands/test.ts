import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { formatPath, isPathFile, parsePath, type PathChange, replayPath, type SavedPath } from "@canvass/paths/saved";
import { FileError, printable } from "@canvass/source";
import type { Call } from "../call.ts";
import { readText } from "../files.ts";
import { type LocatedSurvey, locatedSurvey } from "../located.ts";
import { formatAll } from "../project.ts";
import { writeAtomically } from "../serve/atomic.ts";

type Outcome = "unchanged" | "changed" | "accepted" | "unreadable";

function pathFilesIn(project: string, { cwd }: Call): string[] {
  const folder = resolve(cwd, project, "paths");
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  return names
    .filter((name) => isPathFile(`paths/${name.replaceAll(sep, "/")}`))
    .sort()
    .map((name) => join(project, "paths", name));
}

/** Reports a file that cannot be read, so that the others are still replayed. */
function readPath(file: string, call: Call): SavedPath | undefined {
  try {
    const text = readText(file, call);
    const { path, problem } = parsePath(text);
    if (problem) call.tell(formatAll(file, text, [problem]));
    return path;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    call.tell(`error: ${printable(error.message)}\n  hint: ${printable(error.hint)}\n`);
    return undefined;
  }
}

function changeLines({ kind, message, before, after, span }: PathChange, { place }: LocatedSurvey): string[] {
  return [
    `  ${kind}: ${message}${span ? ` (${place(span)})` : ""}`,
    ...(before === undefined ? [] : [`    - ${before}`]),
    ...(after === undefined ? [] : [`    + ${after}`]),
  ];
}

async function rewrite(file: string, path: SavedPath, { cwd }: Call): Promise<void> {
  const target = realpathSync(resolve(cwd, file));
  await writeAtomically(target, Buffer.from(formatPath(path)), {
    mode: statSync(target).mode,
    check: () => Promise.resolve(),
  });
}

async function replayFile(file: string, script: LocatedSurvey, call: Call): Promise<Outcome> {
  const path = readPath(file, call);
  if (!path) return "unreadable";
  const { changes, current } = replayPath(script.survey, path);
  let outcome: Outcome = changes.length > 0 ? "changed" : "unchanged";
  if (outcome === "changed" && call.has("accept")) {
    await rewrite(file, current, call);
    outcome = "accepted";
  }
  const lines = [
    `${outcome.padEnd(9)} ${path.name} (${file})`,
    ...changes.flatMap((each) => changeLines(each, script)),
  ];
  call.print(lines.map((line) => `${printable(line)}\n`).join(""));
  const invented = changes.flatMap((change) => (change.invented ? (change.after ?? []) : []));
  if (outcome === "accepted" && invented.length > 0) {
    call.tell(`warning: ${printable(`${file} now holds answers drawn at random: ${invented.join(", ")}`)}\n`);
    call.tell("  hint: to choose others, edit its `answer` lines and accept again\n");
  }
  return outcome;
}

export async function run(call: Call): Promise<number> {
  const script = await locatedSurvey(call.operands[0] ?? ".", call);
  const project = dirname(script.file);
  const files = pathFilesIn(project, call);
  if (files.length === 0) {
    call.print(`no saved paths in ${printable(join(project, "paths"))}\n`);
    call.tell("warning: there are no saved paths, so nothing was tested\n");
    call.tell("  hint: save a previewed respondent in the IDE, as a `.path` file\n");
    return 0;
  }
  const counts = new Map<Outcome, number>();
  for (const file of files) {
    const outcome = await replayFile(file, script, call);
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  }
  const summary = [...counts].map(([outcome, count]) => `${count} ${outcome}`).join(", ");
  call.print(`\n${files.length} path${files.length === 1 ? "" : "s"}: ${summary}\n`);
  if (counts.has("changed")) call.tell("  hint: if the changes are meant, run this again with `--accept`\n");
  return counts.has("changed") || counts.has("unreadable") ? 1 : 0;
}
