import { checkTextLength, limitExceeded, MAX_PIPED_TEXTS, MAX_TEXT_DEPTH } from "../limits.ts";
import type { Text, TextPart } from "../model/expression.ts";
import type { RichNode, RichText } from "../model/page.ts";
import type { Context } from "./context.ts";
import { evaluate, holds } from "./evaluate.ts";
import { joinTexts, toList, toText } from "./values.ts";

const ADDRESS_ATTRIBUTES = new Set(["href", "src"]);
/** Tags that part the words on either side of them. */
const BREAKING_TAG = /^(?:br|hr|p|div|li|[uod]l|d[dt]|h[1-6]|t[dhr]|table|caption|blockquote|pre|center)$/;

/** What the outermost text being rendered has used up. Rendering never pauses, so one at a time is enough. */
const spent = { depth: 0, texts: 0, characters: 0 };

function isWords(text: Text): text is readonly string[] {
  for (const part of text) if (typeof part !== "string") return false;
  return true;
}

/** Whether a text reads the same for everyone. */
export function isStaticText(text: Text | undefined): boolean {
  return text === undefined || text.every(isStaticPart);
}

function isStaticPart(part: TextPart): boolean {
  if (typeof part === "string" || part.kind === "picture") return true;
  return part.kind === "markup" && isStaticText(part.children) && Object.values(part.attributes).every(isStaticText);
}

function addWords(nodes: RichNode[], words: string): void {
  if (words === "") return;
  const last = nodes.at(-1);
  if (typeof last === "string") nodes[nodes.length - 1] = last + words;
  else nodes.push(words);
}

function addAttributes(attributes: Readonly<Record<string, Text>>, context: Context): Record<string, string> {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [
      name,
      wordsOf(addParts([], value, context, ADDRESS_ATTRIBUTES.has(name))),
    ]),
  );
}

function addPart(nodes: RichNode[], part: TextPart, context: Context, inAddress: boolean): void {
  if (typeof part === "string") {
    // Only what logic brings in counts against the limit, however much an author wrote.
    if (spent.depth > 1) checkTextLength((spent.characters += part.length));
    addWords(nodes, part);
    return;
  }
  switch (part.kind) {
    case "markup":
      nodes.push({
        tag: part.tag,
        attributes: addAttributes(part.attributes, context),
        children: addParts([], part.children, context, inAddress),
      });
      break;
    case "pipe": {
      const piped = joinTexts(toList(evaluate(part.value, context)), ", ");
      checkTextLength((spent.characters += piped.length));
      addWords(nodes, inAddress ? encodeURIComponent(piped.replace(/\p{Surrogate}/gu, "\uFFFD")) : piped);
      break;
    }
    case "choice": {
      const branch = part.branches.find(({ condition }) => holds(condition, context));
      if (branch) addParts(nodes, branch.text, context, inAddress);
      break;
    }
    case "named": {
      const named = context.survey.texts.get(toText(evaluate(part.name, context)).toUpperCase());
      if (named) addText(nodes, named, context, inAddress);
      break;
    }
    case "picture":
      nodes.push({ picture: part.picture });
      break;
  }
}

function addParts(nodes: RichNode[], text: Text, context: Context, inAddress: boolean): RichNode[] {
  for (const part of text) addPart(nodes, part, context, inAddress);
  return nodes;
}

function addText(nodes: RichNode[], text: Text, context: Context, inAddress: boolean): RichNode[] {
  if (spent.depth === 0) spent.texts = spent.characters = 0;
  if (spent.depth > MAX_TEXT_DEPTH) throw limitExceeded("texts were piped into one another", MAX_TEXT_DEPTH, "levels");
  if (spent.texts++ > MAX_PIPED_TEXTS) throw limitExceeded("a text piped in others", MAX_PIPED_TEXTS, "texts");
  spent.depth++;
  try {
    return addParts(nodes, text, context, inAddress);
  } finally {
    spent.depth--;
  }
}

export function renderText(text: Text, context: Context): RichText {
  return isWords(text) ? text : addText([], text, context, false);
}

function wordsOf(text: RichText): string {
  let words = "";
  for (const node of text) {
    if (typeof node === "string") words += node;
    else if ("tag" in node)
      words += BREAKING_TAG.test(node.tag) ? ` ${wordsOf(node.children)} ` : wordsOf(node.children);
  }
  return words;
}

/** What a respondent reads: no markup or pictures, with white space collapsed and trimmed. */
export function plainText(text: RichText): string {
  return wordsOf(text).replace(/\s+/g, " ").trim();
}
