import type { Span } from "@canvass/source";
import { create } from "zustand";
import { openFile, useProject } from "../projects/store.ts";

export interface RevealRequest {
  readonly path: string;
  readonly span: Span;
}

interface Navigation {
  /** The id of one of `VIEWS`. */
  readonly view: string;
  /** The last place asked for: a new object each time. The editor selects it, scrolls to it and takes the focus. */
  readonly revealed: RevealRequest | undefined;
}

export const useNavigation = create<Navigation>(() => ({ view: "write", revealed: undefined }));

export function showView(view: string): void {
  useNavigation.setState({ view });
}

/** Opens Write at a place in a file, by default in the questionnaire. */
export function reveal(span: Span, path = useProject.getState().scriptPath): void {
  if (path === undefined) return;
  openFile(path);
  useNavigation.setState({ view: "write", revealed: { path, span } });
}
