import type { Diagnostic, Span } from "@canvass/source";
import {
  findNodeAtLocation,
  parse,
  parseTree,
  printParseErrorCode,
  visit,
  type JSONPath,
  type Node,
} from "jsonc-parser";

/** A JSON file that a person wrote, in which comments and trailing commas are allowed. */
export interface JsonFile {
  readonly value: unknown;
  /** Where the value at a path stands, or else the nearest value around it. With `"key"`, where its name stands. */
  spanAt(path: readonly (string | number)[], part?: "key"): Span;
}

const OPTIONS = { allowTrailingComma: true };
const MAX_DEPTH = 32;
const QUOTING = 'put names and texts in straight double quotes: `"Q1"`';

const SLIPS: Readonly<Record<string, readonly [message: string, hint: string]>> = {
  CommaExpected: ["a comma is missing before this", "put a comma between entries"],
  ColonExpected: ["a colon is missing before this", 'write an entry as `"Q1": 2`'],
  ValueExpected: ["a value is missing here", "write a number, a text in double quotes, a list, or `null`"],
  PropertyNameExpected: ["a name is missing here", `${QUOTING}; a decimal number takes a point`],
  CloseBraceExpected: ["a `}` is missing here", "close each `{` that is open"],
  CloseBracketExpected: ["a `]` is missing here", "close each `[` that is open"],
  EndOfFileExpected: ["this stands after the end of the JSON", "put everything in one list: `[{…}, {…}]`"],
  UnexpectedEndOfString: ["this text has no closing quote", 'end it with `"` on the same line'],
  InvalidEscapeCharacter: ["this text has a lone backslash", "write a backslash as `\\\\`"],
  InvalidCharacter: ["this text has a tab or control character in it", "write a tab as `\\t`"],
};

/** The file's value, or its first fault: what follows one is mostly its echo. */
export function readJson(written: string): JsonFile | Diagnostic {
  // Mail and chat indent with non-breaking spaces. A JSON text cannot span lines, so these are outside any.
  const text = written.replace(/^[\t \u00A0]+/gm, (indent) => " ".repeat(indent.length));
  const fault = firstFault(text);
  if (fault) return fault;
  let tree: Node | undefined;
  const spanAt: JsonFile["spanAt"] = (path, part) => {
    tree ??= parseTree(text, [], OPTIONS);
    const value = tree && findNodeAtLocation(tree, path as JSONPath);
    const node = part && value?.parent?.type === "property" ? value.parent.children?.[0] : value;
    if (node) return { from: node.offset, to: node.offset + node.length };
    return path.length > 0 ? spanAt(path.slice(0, -1)) : { from: 0, to: 0 };
  };
  return { value: parse(text, [], OPTIONS), spanAt };
}

class Stop extends Error {}

function firstFault(text: string): Diagnostic | undefined {
  let fault: Diagnostic | undefined;
  const stop = (from: number, length: number, message: string, hint: string): never => {
    fault = { severity: "error", code: "bad-json", span: { from, to: from + length }, message, hint };
    throw new Stop();
  };
  const namesByDepth: Set<string>[] = [];
  const open = (from: number): void => {
    if (namesByDepth.push(new Set()) <= MAX_DEPTH) return;
    stop(from, 1, `this is nested more than ${MAX_DEPTH} deep`, "check that each `[` and `{` is closed");
  };
  const close = (): void => void namesByDepth.pop();
  try {
    if (text.trim() === "") stop(0, 0, "the file is empty", "write a JSON list, such as `[{}]`");
    visit(
      text,
      {
        onArrayBegin: open,
        onObjectBegin: open,
        onArrayEnd: close,
        onObjectEnd: close,
        onObjectProperty(name, from, length) {
          if (namesByDepth.at(-1)?.has(name)) stop(from, length, `\`${name}\` is given twice`, "delete one of them");
          namesByDepth.at(-1)?.add(name);
        },
        onError(code, from, length) {
          const [message, hint] = SLIPS[printParseErrorCode(code)] ?? strange(text.slice(from, from + length));
          stop(from, length, message, hint);
        },
      },
      OPTIONS,
    );
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
  }
  return fault;
}

function strange(token: string): [message: string, hint: string] {
  if (/^\s/.test(token)) return ["this is a non-breaking or other special space", "retype it as a plain space"];
  return [`\`${token.slice(0, 40)}\` is not JSON`, `${QUOTING}; write numbers plainly, and \`null\` in lower case`];
}
