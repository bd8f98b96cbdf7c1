import type { Entries } from "@canvass/engine";
import { createContext } from "react";

export interface Host {
  readonly resolveImage?: (source: string) => string | undefined;
  readonly upload?: (file: File) => Promise<string>;
}

export const HostContext = createContext<Host>({});

/** What the controls of one question share. */
export interface Answering {
  readonly entries: Entries;
  readonly enter: (changes: Entries) => void;
  /** The messages of the entries that were refused and have not been changed since. */
  readonly faults: ReadonlyMap<string, string>;
  /** The ids of the question's instruction and messages. */
  readonly describedBy?: string;
  /** Changes each time that the page is refused. */
  readonly refusal: string;
  readonly locale: string;
}

export const AnsweringContext = createContext<Answering>({
  entries: {},
  enter: () => undefined,
  faults: new Map(),
  refusal: "",
  locale: "en",
});
