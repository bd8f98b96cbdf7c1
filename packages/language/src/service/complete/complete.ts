import type { SyntaxNode } from "@lezer/common";
import type { Compilation } from "../../compilation.ts";
import type { SettingTerm } from "../../vocabulary/term.ts";
import { closest, termOf, textOf } from "../nodes.ts";
import { completeBracket } from "./brackets.ts";
import { completeCode, completeVariable } from "./code.ts";
import { completeCell, dataLabels, listCandidates, placeholderCandidates } from "./lists.ts";
import { declaredNames, idCandidates, itemsNamed, type Scope, scopeAt } from "./scope.ts";
import { decoratorCandidates, lineCandidates, valueCandidates } from "./settings.ts";
import { type Candidate, matching, type Suggestion, typedAt } from "./suggestion.ts";

/** The cursor's place in the tree. */
interface Site {
  readonly scope: Scope;
  readonly node: SyntaxNode;
  /** The line up to the cursor. */
  readonly line: string;
  readonly asked: boolean;
}

function upToCursor({ compilation, offset }: Scope, from: number): string {
  return textOf(compilation.text, { from, to: offset });
}

/** The lists whose items a placeholder at the cursor stands for. */
function boundLists({ scope, node }: Site): string[] {
  const { text } = scope.compilation;
  const tag = closest(node, "Tag");
  const own = scope.here ? [`${scope.here.name}.options`, `${scope.here.name}.rows`] : [];
  if (!tag) return scope.onItem && closest(node, "Decorator") ? own : [];
  const term = termOf(text, tag);
  if (/^(?:row|column) validate|^series$/.test(term?.name ?? "")) return ["", ...own];
  if (term?.notation !== "lists") return [];
  const names = tag
    .getChild("Lists")
    ?.getChildren("ListCall")
    .map((call) => call.firstChild);
  return ["", ...(names ?? []).flatMap((name) => (name ? [textOf(text, name)] : []))];
}

function inCode(site: Site, from: number): Suggestion[] {
  const tag = closest(site.node, "Tag");
  const validates = tag !== undefined && (termOf(site.scope.compilation.text, tag)?.name.endsWith("validate") ?? false);
  return completeCode(site.scope, { before: upToCursor(site.scope, from), lists: boundLists(site), validates });
}

function inListCall(site: Site, from: number): Suggestion[] {
  const { scope, node } = site;
  const before = upToCursor(scope, from);
  const where = closest(node, "Where")?.firstChild;
  if (where && where.to < scope.offset) return inCode(site, where.to);
  const typed = typedAt(before, scope.offset, /[\w.]*$/);
  const call = closest(node, "ListCall")?.firstChild;
  if (call && before.lastIndexOf("[") > before.lastIndexOf("]")) {
    const name = textOf(scope.compilation.text, call);
    return matching(idCandidates(itemsNamed(scope, name), name), typedAt(before, scope.offset, /\w*$/));
  }
  return /(?:^|,)\s*[\w.]*$/.test(before) ? matching(listCandidates(scope), typed) : [];
}

function inValue(site: Site, term: SettingTerm, from: number): Suggestion[] {
  const { scope, asked } = site;
  const before = upToCursor(scope, from);
  if (term.notation === "expression") return inCode(site, from);
  if (term.name === "cell") return completeCell(scope, before);
  if (term.notation === "lists") return inListCall(site, from);
  const typed = typedAt(before, scope.offset, term.notation === "plain" ? /\S.*$/ : /\w*$/);
  const follows =
    term.notation === "order" ? typed.text === "" && !asked : /[^\s,]\s+\w*$/.test(before) && term.notation !== "plain";
  return follows ? [] : matching(valueCandidates(scope, term), typed);
}

function loopItems(scope: Scope): Candidate[] {
  const { lists } = scope.compilation;
  const helps = [
    ["ID", "id"],
    ["TEXT", "text"],
    ...dataLabels(scope, [...lists.keys()]).map((name) => [name, `\`${name}\` data`]),
  ];
  return helps.map(([name, what]) => ({
    label: `%%${name}%%`,
    help: `The ${what} of this round's item.`,
    section: "Loop",
  }));
}

/** Ordinary words open nothing: only the marks that start a pipe do. */
function inProse({ scope, line, asked }: Site): Suggestion[] {
  const { offset } = scope;
  const pipe = typedAt(line, offset, /(?<!\\)\$(?:[a-z]\w*)?$/i);
  if (pipe.text.length > (asked ? 0 : 1)) return completeVariable(scope, pipe);
  const named = typedAt(line, offset, /(?<!\w)__\w*$/);
  if (named.text === "") return [];
  const texts = declaredNames(scope, "text").map((name) => ({
    label: `__${name}__`,
    help: "A text of this survey.",
    section: "Texts",
  }));
  return matching(texts, named);
}

/** A decorator is not one to the grammar until its colon is typed. */
function inDecoratorName({ scope, node, line }: Site): Suggestion[] | undefined {
  const tag = closest(node, "Tag");
  if (closest(node, "Heredoc", "Code", "Bracket")) return undefined;
  const opened = /(?<![${\\])\{\s*([a-z][a-z ]*)?$/i.exec(line);
  const packed = closest(node, "Decorator") && !/\([^)]*$/.test(line) ? /;\s*([a-z][a-z ]*)?$/i.exec(line) : null;
  const found = opened ?? packed;
  if (!found || /^if\s/i.test(found[1] ?? "")) return undefined;
  const text = found[1] ?? "";
  const name = tag?.firstChild ? textOf(scope.compilation.text, tag.firstChild) : undefined;
  return matching(decoratorCandidates(scope, name), { text, from: scope.offset - text.length, to: scope.offset });
}

/** A sentence starts with a capital, so only a small letter opens the tags unasked. */
function inLineStart({ scope, node, line, asked }: Site): Suggestion[] | undefined {
  if (closest(node, "Heredoc") || !(asked ? /^\s*[a-z ]*$/i : /^\s*[a-z][a-z ]*$/).test(line)) return undefined;
  if (!asked && /^[^\n]/.test(scope.compilation.text.slice(scope.offset, scope.offset + 1))) return [];
  return matching(lineCandidates(scope), typedAt(line, scope.offset, /\S.*$/));
}

function inBracket(site: Site, bracket: SyntaxNode): Suggestion[] {
  const { scope, node } = site;
  const { compilation, offset } = scope;
  const opening = upToCursor(scope, bracket.from);
  const rest = textOf(compilation.text, { from: offset, to: Math.max(offset, bracket.to) });
  const lists = closest(node, "Decorator") ? boundLists(site) : [];
  const typed = { text: opening, from: bracket.from, to: rest === "]" ? offset + 1 : offset };
  return [...matching(placeholderCandidates(scope, lists, false), typed), ...completeBracket(scope, opening, rest)];
}

/** The tag or decorator whose value the cursor is in, or is about to start. */
function settingAt({
  scope,
  node,
}: Site): { readonly term: SettingTerm | undefined; readonly from: number } | undefined {
  const { text } = scope.compilation;
  const decoration = closest(node, "Decorator", "OptionData");
  const owner = decoration ? (closest(node, "Setting") ?? decoration.childBefore(scope.offset)) : closest(node, "Tag");
  const name = owner?.firstChild;
  if (!owner) return undefined;
  if (!name || scope.offset <= name.to) return { term: undefined, from: owner.from };
  const value = owner.getChild("Heredoc")?.firstChild?.nextSibling ?? name.nextSibling;
  if (!decoration && owner.getChildren("Decorator").some(({ from }) => from < scope.offset))
    return { term: undefined, from: owner.from };
  return { term: termOf(text, owner), from: Math.min(value?.from ?? scope.offset, scope.offset) };
}

function isOpenAt({ text }: Compilation, node: SyntaxNode, offset: number, closer: string): boolean {
  return offset < node.to || !text.endsWith(closer, node.to);
}

function suggestionsAt(site: Site): Suggestion[] {
  const { scope, node, line } = site;
  const { compilation, offset } = scope;
  const looped = typedAt(line, offset, /(?<!%%\w+)%%\w*$/);
  if (looped.text !== "") return scope.inLoop ? matching(loopItems(scope), looped) : [];
  const bracket = closest(node, "Bracket");
  if (bracket) return isOpenAt(compilation, bracket, offset, "]") ? inBracket(site, bracket) : [];
  const code = closest(node, "Code");
  if (code) return isOpenAt(compilation, code, offset, "*]") ? inCode(site, code.from + 2) : [];
  const named = inLineStart(site) ?? inDecoratorName(site);
  if (named) return named;
  const setting = settingAt(site);
  if (!setting || setting.term?.notation === "text") return inProse(site);
  return setting.term ? inValue(site, setting.term, setting.from) : [];
}

/** The node that the cursor goes on with. A value leaves out the spaces after it, which the cursor may be past. */
function nodeBefore({ text, tree }: Compilation, offset: number, line: string): SyntaxNode {
  const node = tree.resolveInner(offset, -1);
  if (closest(node, "Bracket", "Code") || line.trim() === "") return node;
  const trimmed = tree.resolveInner(offset - (line.length - line.trimEnd().length), -1);
  return text[trimmed.to - 1] === "]" && closest(trimmed, "Bracket", "Code") ? node : trimmed;
}

/**
 * What belongs at the cursor, best first, among what matches the word that is being typed.
 * `asked` says that the author asked for it, so that it may also offer what would otherwise pester.
 */
export function complete(compilation: Compilation, offset: number, asked = false): Suggestion[] {
  const { text } = compilation;
  const line = textOf(text, { from: offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1, to: offset });
  const node = nodeBefore(compilation, offset, line);
  if (closest(node, "Comment", "DecoratorComment")) return [];
  const isProse = node.name === "Words" && !/[{$_%]/.test(line) && !/^\s*[a-z ]*$/i.test(line);
  return isProse ? [] : suggestionsAt({ scope: scopeAt(compilation, offset), node, line, asked });
}
