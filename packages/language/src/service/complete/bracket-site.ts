import { bracketParser } from "../../syntax/parser.ts";
import { type Token, tokensOf } from "../nodes.ts";

/** What a half-typed bracket has said so far. */
export interface BracketSite {
  /** Its first keyword without hyphens or spaces, such as `revmask`; empty for a pipe or an assignment. */
  readonly command: string;
  /** The last of the keywords that open a part of it, or else the command. */
  readonly clause: string;
  readonly tokens: readonly Token[];
  /** The grammar's name for `word` as the next token; `undefined` where it cannot come next. */
  readonly takes: (word: string) => string | undefined;
}

const CLAUSE_OPENERS = new Set(["if", "except", "balance", "by", "to", "from", "first", "last", "max", "min"]);

function read(text: string): ReturnType<typeof tokensOf> {
  return tokensOf(bracketParser.parse(text), text);
}

/** Reads a bracket from its `[` up to the word being typed. `undefined` when it is past mending, or is prose. */
export function bracketSite(opening: string): BracketSite | undefined {
  const all = read(opening);
  const tokens = all.tokens.filter((token) => token.kind !== "[");
  const last = tokens.at(-1);
  if (all.errorAt < opening.trimEnd().length) return undefined;
  if (last?.kind === "String" && (last.text.length < 2 || last.text[0] !== last.text.at(-1))) return undefined;
  const command = tokens[0]?.kind === "Keyword" ? tokens[0].text.replaceAll(/[- ]/g, "") : "";
  const opener = tokens.findLast(({ kind, text }) => kind === "Keyword" && CLAUSE_OPENERS.has(text));
  return {
    command,
    clause: opener?.text ?? command,
    tokens,
    takes(word) {
      const text = `${opening} ${word}`;
      const tried = read(text);
      const token = tried.tokens.find(({ from }) => from === opening.length + 1);
      const whole = word === "]" ? tried.errorAt === Infinity : tried.errorAt >= text.length;
      return whole && token && (token.to === text.length || word.includes(" ")) ? token.kind : undefined;
    },
  };
}
