import type { Entries, Page } from "@canvass/engine";
import { useLayoutEffect, useMemo, useRef, useState } from "react";
import { mergeEntries } from "./entries.ts";

interface State {
  /** The page's key and the host's revision: a new one starts afresh. */
  readonly identity: string;
  readonly page: Page;
  readonly edits: Entries;
  readonly changed: ReadonlySet<string>;
  readonly submissions: number;
  /** Whether Next was pressed after the last edit. */
  readonly submitted: boolean;
  readonly refusal: string;
}

export interface Draft {
  readonly identity: string;
  readonly shown: Entries;
  /** The entries that have changed since the page was last refused. */
  readonly changed: ReadonlySet<string>;
  /** Empty until the respondent's Next is refused, and different at each refusal. */
  readonly refusal: string;
  readonly enter: (changes: Entries) => void;
  /** Gives the entries to hand on, and takes the errors that follow as their verdict. */
  readonly submit: () => Entries;
}

function follow(state: State | undefined, page: Page, identity: string): State {
  if (state?.identity !== identity) {
    return { identity, page, edits: {}, changed: new Set(), submissions: 0, submitted: false, refusal: "" };
  }
  if (state.page === page) return state;
  if (!state.submitted || page.errors.length === 0) return { ...state, page };
  // The reply to an earlier change may come first, with the old errors, so the errors are part of what tells refusals apart.
  return { ...state, page, changed: new Set(), refusal: JSON.stringify([state.submissions, page.errors]) };
}

/** Keeps what the respondent enters above the pages that the host sends, which may lag behind it. */
export function useDraft(page: Page, revision: number | string, onChange?: (entries: Entries) => void): Draft {
  const identity = JSON.stringify([page.key, revision]);
  const [kept, setState] = useState(() => follow(undefined, page, identity));
  const state = follow(kept, page, identity);
  if (state !== kept) setState(state);

  // An upload ends many renders after the one that started it.
  const latest = useRef({ page, edits: state.edits, onChange });
  useLayoutEffect(() => {
    latest.current = { page, edits: state.edits, onChange };
  });

  return {
    identity,
    shown: useMemo(() => mergeEntries(page, state.edits).shown, [page, state.edits]),
    changed: state.changed,
    refusal: state.refusal,
    enter(changes) {
      const edits = { ...latest.current.edits, ...changes };
      latest.current = { ...latest.current, edits };
      setState((old) => ({
        ...old,
        edits,
        changed: new Set([...old.changed, ...Object.keys(changes)]),
        submitted: false,
      }));
      latest.current.onChange?.(mergeEntries(latest.current.page, edits).entered);
    },
    submit() {
      setState((old) => ({ ...old, submissions: old.submissions + 1, submitted: true }));
      return mergeEntries(latest.current.page, latest.current.edits).entered;
    },
  };
}
