import {
  type CellView,
  type Id,
  type Interview,
  type ItemView,
  type Page,
  type PageError,
  type PageItem,
  plainText,
} from "@canvass/engine";

/** What one respondent saw on their final route, and what was stored. Texts are plain, as they are read. */
export interface Transcript {
  /** `blocked`: a page refused its answers, or the route never came to an end. */
  readonly status: Exclude<Interview["status"], "partial"> | "blocked";
  readonly pages: readonly TranscriptPage[];
  readonly data: Interview["record"];
}

export interface TranscriptPage {
  readonly items: readonly TranscriptItem[];
  /** Every message that the page showed, with the name of its question. */
  readonly errors: readonly { readonly id: string; readonly message: string }[];
}

export interface TranscriptItem {
  /** The question's name; empty for a note. */
  readonly id: string;
  readonly type: string;
  readonly text: string;
  readonly options: readonly Listed[];
  readonly rows: readonly Listed[];
  readonly columns: readonly Listed[];
  readonly cells: readonly (Pick<CellView, "row" | "column" | "option"> & { readonly text: string })[];
}

interface Listed {
  readonly id: Id;
  readonly text: string;
  readonly header?: true;
}

function listed({ id, text, header }: ItemView): Listed {
  return { id, text: plainText(text), ...(header && { header }) };
}

function transcribeItem(item: PageItem): TranscriptItem {
  const text = plainText(item.text);
  if (item.kind === "note") return { id: "", type: "note", text, options: [], rows: [], columns: [], cells: [] };
  return {
    id: item.name,
    type: item.type,
    text,
    options: item.options.map(listed),
    rows: item.rows.map(listed),
    columns: item.columns.map(listed),
    cells: item.cells.map(({ row, column, option, text: replacement }) => ({
      row,
      ...(column !== undefined && { column }),
      ...(option !== undefined && { option }),
      text: plainText(replacement),
    })),
  };
}

export function transcribePage(page: Page, errors: readonly PageError[]): TranscriptPage {
  return {
    items: page.items.map(transcribeItem),
    errors: errors.map(({ question, message }) => ({ id: question, message })),
  };
}
