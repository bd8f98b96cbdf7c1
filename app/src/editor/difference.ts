import { diff } from "@codemirror/merge";
import { ChangeSet } from "@codemirror/state";

/** Past this many characters of search the difference is coarser, so that it stays quick. */
const SCAN_LIMIT = 500;

/** The few edits that turn one text into the other. */
export function difference(before: string, after: string): ChangeSet {
  if (before === after) return ChangeSet.empty(before.length);
  const edits = diff(before, after, { scanLimit: SCAN_LIMIT }).map(({ fromA, toA, fromB, toB }) => ({
    from: fromA,
    to: toA,
    insert: after.slice(fromB, toB),
  }));
  return ChangeSet.of(edits, before.length, "\n");
}
