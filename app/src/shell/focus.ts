import { flushSync } from "react-dom";
import { showView } from "./navigation.ts";

const EDITOR = ".cm-content";
const FOCUSABLE = "button:enabled, input:enabled, select:enabled, a[href], [tabindex='0']";

export function focusEditor(): void {
  flushSync(() => showView("write"));
  (document.querySelector<HTMLElement>(EDITOR) ?? document.querySelector<HTMLElement>(".file-pane button"))?.focus();
}

/** Where the focus goes in a pane: to its content, if that can take it, before its header. */
function entryOf(pane: Element): HTMLElement | null {
  return (
    pane.querySelector(EDITOR) ?? pane.querySelector(`.panel-body :is(${FOCUSABLE})`) ?? pane.querySelector(FOCUSABLE)
  );
}

/** Moves the focus to the next or the previous element marked `data-pane`. */
export function focusPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll("[data-pane]")].filter(
    (pane) => !pane.closest("[hidden]") && entryOf(pane),
  );
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  const next = panes.at((Math.max(current, step === 1 ? -1 : 0) + step) % panes.length);
  if (next) entryOf(next)?.focus();
}
