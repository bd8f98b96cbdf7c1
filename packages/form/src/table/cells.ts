import type { CellView, FieldView, Id, ItemView, QuestionView } from "@canvass/engine";

/** The cell that replaces an option of a field or, without `option`, the whole field. */
export function cellAt(question: QuestionView, row: Id | undefined, column?: Id, option?: Id): CellView | undefined {
  return question.cells.findLast(
    (cell) => cell.row === row && (cell.column === undefined || cell.column === column) && cell.option === option,
  );
}

/** What runs across the top: the columns, the options that the rows share, or nothing. */
export interface Axis {
  readonly kind: "columns" | "options" | "none";
  /** With their headers. */
  readonly items: readonly ItemView[];
  readonly heads: readonly ItemView[];
}

function sharesOptions(field: FieldView): boolean {
  return (field.type === "radio" || field.type === "checkbox") && !field.options;
}

export function axisOf({ columns, options, fields }: QuestionView): Axis {
  const kind = columns.length > 0 ? "columns" : options.length > 0 && fields.some(sharesOptions) ? "options" : "none";
  const items = { columns, options, none: [] }[kind];
  return { kind, items, heads: items.filter((item) => !item.header) };
}

/** One drawn cell of a row. `heads` are the columns or options that it lies under; a cell across the row has none. */
export type Box = { readonly heads: readonly ItemView[] } & (
  | { readonly kind: "control"; readonly field: FieldView }
  | { readonly kind: "choice"; readonly field: FieldView; readonly option: ItemView }
  | { readonly kind: "replaced"; readonly cell?: CellView }
);

export function boxesOf(question: QuestionView, axis: Axis, row: ItemView): Box[] {
  const fields = question.fields.filter((field) => field.row === row.id);
  const [field] = fields;
  const whole = cellAt(question, row.id);
  if (!field && whole) return [{ kind: "replaced", heads: [], cell: whole }];
  if (field && field.column === undefined && !(axis.kind === "options" && sharesOptions(field))) {
    return [{ kind: "control", heads: [], field }];
  }

  const boxes: Box[] = [];
  for (const head of axis.heads) {
    const heads = [head];
    const byOption = axis.kind === "options";
    const own = byOption ? field : fields.find(({ column }) => column === head.id);
    const cell = byOption ? cellAt(question, row.id, undefined, head.id) : cellAt(question, row.id, head.id);
    const last = boxes.at(-1);
    if (own && !cell) {
      boxes.push(
        byOption ? { kind: "choice", heads, field: own, option: head } : { kind: "control", heads, field: own },
      );
    } else if (cell?.merge !== undefined && last?.kind === "replaced" && last.cell?.merge === cell.merge) {
      boxes[boxes.length - 1] = { ...last, heads: [...last.heads, head] };
    } else boxes.push({ kind: "replaced", heads, cell });
  }
  return boxes.length > 0 ? boxes : [{ kind: "replaced", heads: [] }];
}
