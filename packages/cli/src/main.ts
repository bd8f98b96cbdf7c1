import { statSync } from "node:fs";
import { resolve } from "node:path";
import { FileError, printable } from "@canvass/source";
import { version } from "../../../package.json";
import { nearest, readCall, UsageError, type Command, type Terminal } from "./call.ts";
import { COMMANDS, IDE } from "./commands.ts";
import { helpFor, title } from "./help.ts";

/** Runs one call of the command line, and gives its exit code. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  const words = args[0] === "help" ? [...args.slice(1), "--help"] : args;
  const command = COMMANDS.find(({ name }) => name === words[0]) ?? IDE;
  try {
    return await dispatch(command, command === IDE ? words : words.slice(1), terminal);
  } catch (error) {
    const [message, hint] = explain(error, command);
    terminal.tell(`error: ${printable(message)}\n  hint: ${printable(hint)}\n`);
    return error instanceof UsageError ? 2 : 1;
  }
}

async function dispatch(command: Command, args: readonly string[], terminal: Terminal): Promise<number> {
  if (command === IDE && args[0] && !args[0].startsWith("-")) expectFolder(args[0], terminal);
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (flags.includes("--help") || flags.includes("-h")) {
    terminal.print(helpFor(command));
    return 0;
  }
  if (flags.includes("--version") || flags.includes("-v")) {
    terminal.print(`${version}\n`);
    return 0;
  }
  const call = readCall(command, args, terminal);
  if (command === IDE && call.operands[0] !== undefined) expectFolder(call.operands[0], terminal);
  return (await command.load()).run(call);
}

/** A first word that is no command has to be a folder, so this is where a mistyped command shows. */
function expectFolder(word: string, { cwd }: Terminal): void {
  const found = statSync(resolve(cwd, word), { throwIfNoEntry: false });
  if (found?.isDirectory()) return;
  if (found) {
    throw new UsageError(
      `\`${word}\` is a file, not a folder`,
      `name its folder to edit it, or try \`canvass check ${word}\``,
    );
  }
  const names = COMMANDS.map(({ name }) => name);
  const meant = nearest(word, names);
  throw new UsageError(
    `there is no command or folder \`${word}\``,
    meant ? `did you mean \`canvass ${meant}\`?` : `the commands are ${names.join(", ")}`,
  );
}

function explain(error: unknown, command: Command): [message: string, hint: string] {
  if (error instanceof UsageError) return [error.message, error.hint ?? `see \`${title(command)} --help\``];
  if (error instanceof FileError) return [error.message, error.hint];
  if (error instanceof Error && "syscall" in error) return [error.message, "check the path and its permissions"];
  if (process.env["CANVASS_DEBUG"]) throw error;
  return [`Canvass failed: ${String(error)}`, "this is a bug in Canvass; set CANVASS_DEBUG=1 to see where"];
}
