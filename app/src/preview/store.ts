import type { SavedInterview } from "@canvass/engine";
import { create } from "zustand";
import type { Detail, Respondent, Screen, Tab, View } from "../worker/protocol.ts";
import type { Source } from "../worker/source.ts";
import { keeperOf, type Keeper } from "./storage.ts";

export interface PreviewState {
  readonly respondent: Respondent;
  /** Absent until the worker's first answer for this script. */
  readonly screen: Screen | undefined;
  readonly detail: Detail | undefined;
  /** Changes when the form is to drop what was typed and show the page's own entries. */
  readonly revision: number;
  /** Whether answers that lead to a question are being looked for. */
  readonly seeking: boolean;
  readonly tab: Tab;
  readonly width: "desktop" | "phone";
}

export function newInterview(seed: number, parameters: SavedInterview["parameters"]): SavedInterview {
  return { version: 1, seed, parameters, pages: [], remembered: {}, counts: {} };
}

const FIRST_RESPONDENT: Respondent = { interview: newInterview(1, {}), counts: {} };

export const usePreview = create<PreviewState>(() => ({
  respondent: FIRST_RESPONDENT,
  screen: undefined,
  detail: undefined,
  revision: 0,
  seeking: false,
  tab: "path",
  width: "desktop",
}));

let keeper: Keeper | undefined;
/** Whether the next view has other answers than the form does. The form is told with that view, and no sooner. */
let formOutdated = false;

/** Takes up the respondent who was last previewed on this script. */
export function openRespondent(source: Source): void {
  keeper = keeperOf(source);
  usePreview.setState({ respondent: keeper.kept ?? { ...FIRST_RESPONDENT }, screen: undefined, detail: undefined });
}

export function setRespondent(respondent: Respondent, answers: "same answers" | "other answers"): void {
  formOutdated ||= answers === "other answers";
  keeper?.keep(respondent);
  usePreview.setState({ respondent });
}

export function showView({ screen, detail }: View): void {
  const revision = usePreview.getState().revision + Number(formOutdated);
  formOutdated = false;
  usePreview.setState({ screen, detail, revision });
}
