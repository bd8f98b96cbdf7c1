import type { Action, Expression, Field, Survey, TextPart } from "@canvass/engine";
import type { Span } from "@canvass/source";
import { dependence, fit, reach } from "./values.ts";

type Node = Readonly<Record<string, unknown>>;

/** A draw's or a counter's key is made of names, and a span moves with the edits. A quota's label is its logic as written. */
const IGNORED = new Set(["span", "limitsSpan", "key"]);

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null;
}

/** The labels of a cross list's option data hold the names of its lists. */
function comparable(node: Node, key: string): unknown {
  const value = node[key];
  return key === "data" && isNode(value) ? Object.entries(value) : value;
}

function same(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

/** Whether `after` is `before` with the new name in none, some or all of the places that held the old one. */
function respelling(from: string, to: string): (before: string, after: string) => boolean {
  function matches(before: string, after: string): boolean {
    if (before === after) return true;
    let common = 0;
    while (before[common] === after[common]) common++;
    for (let at = Math.min(common, before.length); at >= Math.max(0, common - from.length); at--) {
      const fits = before.startsWith(from, at) && after.startsWith(to, at);
      if (fits && matches(before.slice(at + from.length), after.slice(at + to.length))) return true;
    }
    return false;
  }
  return (before, after) => matches(before.toLowerCase(), after.toLowerCase());
}

/** What a part of the model makes of the ids and names that reach it. */
function effectOf(survey: Survey, node: Node): unknown {
  if ("control" in node) {
    const { slot, live, fallback } = node as unknown as Field;
    return [live, fallback].map((value) => value && fit(survey, slot, value));
  }
  if (typeof node.kind !== "string") return undefined;
  const part = node as Expression | Action | Exclude<TextPart, string>;
  if (part.kind === "named") return reach(survey, part.name, [...survey.texts.keys()]);
  if (part.kind !== "assign" && part.kind !== "append") return dependence(survey, node as Expression);
  const { target, value, span } = part;
  return typeof target === "number"
    ? fit(survey, target, value)
    : dependence(survey, { kind: "lookup", name: target, span });
}

/**
 * Where a survey would come to mean something else, if it became `after` by a change of name.
 * `undefined` when the two are the same but for that name.
 */
export function changeOfMeaning(before: Survey, after: Survey, from: string, to: string): Span | undefined {
  const respells = respelling(from.toLowerCase(), to.toLowerCase());
  const agreed = new WeakMap<Node, Node>();

  function compare(a: unknown, b: unknown, around: Span): Span | undefined {
    if (!isNode(a) || !isNode(b)) {
      const named = [a, b].every((value) => typeof value === "string" || typeof value === "number");
      return a === b || (named && respells(String(a), String(b))) ? undefined : around;
    }
    if (a instanceof Map && b instanceof Map) return compare([...a], [...b], around);
    if (Array.isArray(a) && a.length !== b.length) return around;
    if (agreed.get(a) === b) return undefined;
    const span = isNode(a.span) ? (a.span as unknown as Span) : around;
    for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
      if (IGNORED.has(key) || (key === "label" && a.kind === "quota")) continue;
      const changed = compare(comparable(a, key), comparable(b, key), span);
      if (changed) return changed;
    }
    agreed.set(a, b);
    return same(effectOf(before, a), effectOf(after, b)) ? undefined : span;
  }

  const start = { from: 0, to: 0 };
  return compare(before.flow, after.flow, start) ?? compare(before, after, start);
}
