import type { Command, Option } from "./call.ts";
import { COMMANDS, IDE } from "./commands.ts";

export function title(command: Command): string {
  return `canvass ${command.name}`.trim();
}

function spell(name: string, { short, value }: Option): string {
  return (short ? `-${short}` : `--${name}`) + (value ? ` ${value}` : "");
}

function usage(command: Command): string {
  const { name, min, max } = command.operands;
  const operands = max > 1 ? `${name}...` : name;
  const options = Object.entries(command.options).map(([key, option]) =>
    option.required ? spell(key, option) : `[${spell(key, option)}]`,
  );
  return [title(command), min > 0 ? operands : `[${operands}]`, ...options].join(" ");
}

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

/** A command's help. The IDE's is the program's, so it lists the other commands too. */
export function helpFor(command: Command): string {
  const options = Object.entries(command.options).map(([name, option]) => [spell(name, option), option.help] as const);
  options.push(["--help", "print this help"]);
  if (command === IDE) options.push(["--version", "print the version"]);
  const summary = command.summary.replace(/^./, (letter) => letter.toUpperCase());
  const sections = [`Usage: ${usage(command)}`, `${summary}.\n${command.details}`, `Options:\n${table(options)}`];
  if (command === IDE) {
    sections.push(
      `Other commands, each with its own --help:\n${table(COMMANDS.map((other) => [title(other), other.summary]))}`,
      "Exit codes: 0 success, 1 a fault in your files, 2 a wrong call.",
    );
  }
  return `${sections.join("\n\n")}\n`;
}
