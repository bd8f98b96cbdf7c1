import { preferences } from "../../design/preferences.ts";
import type { FileContent } from "../store.ts";
import { randomId } from "./shelf.ts";

/**
 * Text that has been typed and not yet saved. A save takes a few milliseconds, in which the tab may crash or be
 * reloaded; `localStorage` takes the text before the keystroke's event ends.
 */
export interface Draft {
  readonly path: string;
  readonly text: string;
  /** The fingerprints of what it may replace: the last save, and the one that was under way. */
  readonly replaces: readonly string[];
}

const VERSION = 1;
const TAB = randomId();

function prefixOf(project: string): string {
  return `canvass.drafts.${project}.`;
}

/** FNV-1a, with the length. It only tells a user's own versions apart. */
export function fingerprint(content: FileContent | undefined): string {
  if (typeof content !== "string") return content ? "bytes" : "none";
  let hash = 0x811c9dc5;
  for (let index = 0; index < content.length; index++) hash = Math.imul(hash ^ content.charCodeAt(index), 0x01000193);
  return `${content.length}:${hash >>> 0}`;
}

/** Replaces this tab's drafts. Returns whether the browser took them. */
export function keepDrafts(project: string, drafts: readonly Draft[]): boolean {
  const key = prefixOf(project) + TAB;
  try {
    if (drafts.length === 0) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ version: VERSION, drafts }));
    return true;
  } catch {
    preferences.removeItem(key);
    return false;
  }
}

function keysOf(project: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefixOf(project)));
  } catch {
    return [];
  }
}

export function hasDrafts(project: string): boolean {
  return keysOf(project).length > 0;
}

/** Removes and returns what any tab has left for a project. Those of a newer Canvass are left for it. */
export function takeDrafts(project: string): Draft[] {
  return keysOf(project).flatMap((key) => {
    const { version, drafts } = JSON.parse(preferences.getItem(key) ?? "{}") as { version?: number; drafts: Draft[] };
    if (version !== VERSION) return [];
    preferences.removeItem(key);
    return drafts;
  });
}
