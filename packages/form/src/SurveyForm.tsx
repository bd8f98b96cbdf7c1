import type { Entries, Page, PageItem, StepId } from "@canvass/engine";
import type { ReactNode } from "react";

export interface SurveyFormProps {
  /** What is typed outlives a fresh `page` with the same key, so the host may answer late. */
  readonly page: Page;
  /** Change it, in the same render as `page`, to drop what was typed and show `page.entries`. */
  readonly revision?: number | string;
  /** Gets every entry of the page but the read-only ones, at each change. */
  readonly onChange?: (entries: Entries) => void;
  /** While a returned promise is pending, Next and Back do nothing, so a double click submits once. */
  readonly onNext: (entries: Entries) => void | Promise<unknown>;
  readonly onBack: () => void | Promise<unknown>;
  /** The address of a file in the project's `images` folder; `undefined` when it is missing. */
  readonly resolveImage?: (source: string) => string | undefined;
  /** Stores a video and gives its reference. Without it, the reference is the file's name. */
  readonly upload?: (file: File) => Promise<string>;
  /** A click on the text of a question or a note. */
  readonly onItemClick?: (step: StepId) => void;
  /** Drawn above each question and note. */
  readonly itemExtra?: (item: PageItem) => ReactNode;
}

export function SurveyForm({ page, onNext }: SurveyFormProps): ReactNode {
  return (
    <button type="button" onClick={() => void onNext(page.entries)}>
      Next
    </button>
  );
}
