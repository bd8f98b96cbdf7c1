import type { Node } from "../../syntax/node.ts";
import type { Entry } from "../lists/entry.ts";
import { fillName, hasPlaceholder } from "../placeholders.ts";
import type { DeclaredQuestion } from "../questions/declared.ts";
import { muted, type Scope } from "../scope.ts";
import { linesOf } from "../text/text.ts";
import { narrowed, readReference, type Target } from "./reference.ts";

/** The `@name` or `#name` of a bracket that holds nothing else. */
export function loneMark(bracket: Node): Node | undefined {
  const [, output, close] = bracket.children;
  const name =
    output?.name === "Output" && close?.name === "]" && output.children.length === 1 ? output.children[0] : undefined;
  return name?.name === "Name" && /^[@#][a-z_][\w%]*$/i.test(name.text) ? name : undefined;
}

function marksIn(lines: readonly (readonly Node[])[]): Node[] {
  const marks: Node[] = [];
  for (const nodes of lines) {
    for (const node of nodes) {
      const mark = node.name === "Bracket" ? loneMark(node) : undefined;
      if (mark) marks.push(mark);
    }
  }
  return marks;
}

function entryMarks({ wording, reworded, borrowed }: Entry): Node[] {
  if (borrowed || typeof wording === "string" || "parts" in wording) return [];
  return reworded ? [...entryMarks(reworded), ...marksIn(wording.lines)] : marksIn(wording.lines);
}

function declareMark(mark: Node, target: Target, scope: Scope): void {
  const name = fillName(mark, muted(scope))?.slice(1);
  const { draft } = scope;
  if (name === undefined) return;
  if (mark.text.startsWith("@")) {
    // `[@nameR]` is a pipe once there is an alias `name`.
    if (!readReference(mark, muted(scope)).reference)
      draft.aliases.declare(name, scope.round, { target, declaration: mark.from + 1 }, hasPlaceholder(mark));
  } else if (target.option) {
    const key = name.toLowerCase();
    const hashtag = draft.hashtags.get(key) ?? {
      slot: draft.newVariable({ name: key, span: mark.span, kind: "free" }),
      declaration: mark.from + 1,
      options: [],
    };
    draft.hashtags.set(key, hashtag);
    hashtag.options.push({ question: target.question, id: target.option.id });
  }
}

/** Declares the aliases and hashtags in a question's texts, so that logic above it can name them too. */
export function declareMarks(question: DeclaredQuestion, scope: Scope): void {
  const lines = question.widget.element?.text ?? linesOf(question.settings.one("intro"));
  for (const mark of marksIn(lines)) declareMark(mark, { question }, scope);
  for (const axis of ["options", "rows", "columns"] as const) {
    for (const entry of question[axis]?.entries ?? []) {
      if (entry.header || typeof entry.wording === "string") continue;
      for (const mark of entryMarks(entry)) declareMark(mark, narrowed({ question }, axis, entry), scope);
    }
  }
}
