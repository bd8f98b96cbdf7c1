import { parseArgs } from "node:util";
import { closest, distance } from "fastest-levenshtein";

export interface Terminal {
  /** What relative paths start from. */
  readonly cwd: string;
  /** Writes a result, to standard output. */
  readonly print: (text: string) => void;
  /** Writes a message, to standard error. */
  readonly tell: (text: string) => void;
}

export interface Option {
  readonly help: string;
  /** What its value is called in the help. Without one, it is a switch. */
  readonly value?: string;
  /** Makes the value a whole number within these bounds. */
  readonly range?: readonly [min: number, max: number];
  readonly short?: string;
  readonly required?: boolean;
}

export interface Command {
  /** Empty for the command that runs when none is named. */
  readonly name: string;
  readonly summary: string;
  readonly details: string;
  readonly operands: { readonly name: string; readonly min: number; readonly max: number };
  readonly options: Readonly<Record<string, Option>>;
  /** Its `run` gives the exit code. */
  load(): Promise<{ run(call: Call): Promise<number> }>;
}

/** A command's arguments, checked against its declaration. */
export interface Call extends Terminal {
  readonly operands: readonly string[];
  has(option: string): boolean;
  text(option: string): string | undefined;
  number(option: string): number | undefined;
}

/** A wrong call: exit code 2. */
export class UsageError extends Error {
  /** Without one, the user is pointed to `--help`. */
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}

/** The name that `typed` is probably a slip for. */
export function nearest(typed: string, names: readonly string[]): string | undefined {
  if (names.length === 0) return undefined;
  const lower = names.map((name) => name.toLowerCase());
  const best = closest(typed.toLowerCase(), lower);
  return distance(typed.toLowerCase(), best) <= Math.min(2, best.length - 1) ? names[lower.indexOf(best)] : undefined;
}

export function readCall(command: Command, args: readonly string[], terminal: Terminal): Call {
  const declared = Object.entries(command.options);
  const options = Object.fromEntries(
    declared.map(([name, { value, short }]) => [
      name,
      { type: value ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const values = new Map<string, string | undefined>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const option = Object.hasOwn(command.options, token.name) ? command.options[token.name] : undefined;
    if (!option) {
      const meant = nearest(token.name, [...Object.keys(options), "help"]);
      throw new UsageError(`there is no option \`${token.rawName}\``, meant && `did you mean \`--${meant}\`?`);
    }
    if (values.has(token.name)) throw new UsageError(`\`${token.rawName}\` is given twice`);
    checkValue(token.rawName, token.value, option);
    values.set(token.name, token.value);
  }
  const { name, min, max } = command.operands;
  if (positionals.length < min) throw new UsageError(`${name.split(" ")[positionals.length] ?? name} is missing`);
  if (positionals.length > max) throw new UsageError(`\`${positionals[max]}\` is one argument too many`);
  const missing = declared.find(([key, option]) => option.required && !values.has(key));
  if (missing) throw new UsageError(`\`--${missing[0]} ${missing[1].value}\` is missing`);
  return {
    ...terminal,
    operands: positionals,
    has: (option) => values.has(option),
    text: (option) => values.get(option),
    number: (option) => (values.has(option) ? Number(values.get(option)) : undefined),
  };
}

function checkValue(written: string, value: string | undefined, option: Option): void {
  if (!option.value) {
    if (value !== undefined) throw new UsageError(`\`${written}\` takes no value`);
    return;
  }
  if (!value || value.startsWith("--")) {
    throw new UsageError(`\`${written}\` needs a value`, `write \`${written} ${option.value}\``);
  }
  if (!option.range) return;
  const [min, max] = option.range;
  if (!/^-?\d+$/.test(value) || Number(value) < min || Number(value) > max) {
    throw new UsageError(`\`${written}\` cannot be \`${value}\``, `give a whole number from ${min} to ${max}`);
  }
}
