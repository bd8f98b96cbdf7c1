import type { Ending } from "../model/action.ts";
import type { QuestionView, RichText } from "../model/page.ts";
import type { Note, Step } from "../model/survey.ts";
import type { Reading } from "../question/readings.ts";
import type { Screen } from "../question/screen.ts";
import type { Scope } from "../state/scope.ts";
import type { Decision } from "./actions.ts";
import type { Cursor } from "./cursor.ts";
import type { Trail } from "./trail.ts";

/** Where a page begins. A page is a function of this and of what is entered on it. */
export interface Start {
  readonly scope: Scope;
  readonly cursor: Cursor;
  readonly trail: Trail | undefined;
  /** How many pages came before, and the key of the last of them. */
  readonly page: number;
  readonly previousKey: string;
  /** A jump or an ending that the last page asked for. */
  readonly decision: Decision | undefined;
  /** The next screen of the question at the cursor, when the last page did not finish it. */
  readonly rest: { readonly screen: Screen; readonly reached: Scope } | undefined;
}

export interface PlacedQuestion {
  readonly kind: "question";
  readonly cursor: Cursor;
  readonly screen: Screen;
  /** The state just after its `onReach`. */
  readonly reached: Scope;
  /** Absent until it is drawn, unless its texts hold logic, which may run into a limit. */
  view: QuestionView | undefined;
  /** On a live page, what was entered. Elsewhere it is read on demand. */
  readings: readonly Reading[] | undefined;
}

export interface PlacedNote {
  readonly kind: "note";
  readonly cursor: Cursor;
  readonly note: Note;
  readonly text: RichText;
}

/** Logic that waits for the page to be submitted: a step's actions, or what they have already decided. */
export interface Waiting {
  readonly kind: "waiting";
  readonly cursor: Cursor;
  readonly step: Step;
  readonly decision: Decision | undefined;
}

export type Placed = PlacedQuestion | PlacedNote | Waiting;

/** One page, or the ending that stands in its place. */
export interface Layout {
  readonly placed: readonly Placed[];
  /** Whether other entries could give another layout. Only then does `scope` hold the page's own answers. */
  readonly live: boolean;
  /** The state before anything on the page is answered. */
  readonly opening: Scope;
  readonly scope: Scope;
  /** Where the route goes on. */
  readonly cursor: Cursor;
  readonly trail: Trail | undefined;
  readonly ending: { readonly status: Ending; readonly reason: string | undefined } | undefined;
}

/** The question's name, with the screen (`Q4:2`) and the visit (`Q4@2`) where they are not the first. */
export function keyOfQuestion({ screen, reached }: PlacedQuestion): string {
  const { name, id } = screen.question;
  const visits = reached.marks.get(id)?.visits ?? 1;
  const key = screen.index > 0 ? `${name}:${screen.index + 1}` : name;
  return visits > 1 ? `${key}@${visits}` : key;
}

/** That of its first question. A page of notes counts on from the last page that had one: `Q4+1`. */
export function keyOfPage(start: Start, layout: Layout): string {
  for (const placed of layout.placed) if (placed.kind === "question") return keyOfQuestion(placed);
  const [question = "", notes = "0"] = start.previousKey.split("+");
  return `${question}+${Number(notes) + 1}`;
}

export function questionInKey(key: string): string {
  return key.split(/[:@+]/)[0] ?? "";
}
