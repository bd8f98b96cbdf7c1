import type { ControlType, FieldView, ItemView, QuestionView } from "@canvass/engine";
import type { CSSProperties, ReactNode } from "react";
import { Headings } from "../controls/Headings.tsx";
import { collectionsOf, widthOf } from "../controls/scale.ts";
import { Fit } from "../Fit.tsx";
import { Caption } from "../text/Rich.tsx";
import { type Axis, axisOf } from "./cells.ts";
import { headLabel, Row } from "./Row.tsx";
import { Total } from "./Total.tsx";

/** The least room, in pixels, in which a table is still better across than stacked. */
const ROW_LABEL_WIDTH = 116;
const TOTAL_WIDTH = 84;
const CONTROL_WIDTHS: Partial<Record<ControlType, number>> = {
  integer: 72,
  number: 84,
  uszip5: 96,
  text: 130,
  pulldown: 140,
  radio: 150,
  checkbox: 150,
  date: 170,
  stars: 180,
};

function controlWidth({ type, size, prefix, postfix }: FieldView): number {
  const box = size === undefined ? (CONTROL_WIDTHS[type] ?? 230) : Math.min(size * 9 + 38, 230);
  return box + (prefix ? 18 : 0) + (postfix ? 18 : 0);
}

function answersWidth(question: QuestionView, axis: Axis): number {
  const widest = (column?: ItemView): number =>
    question.fields.reduce(
      (most, field) => (field.column === column?.id ? Math.max(most, controlWidth(field)) : most),
      0,
    );
  if (axis.kind === "none") return widest() * 1.3;
  const each = axis.heads.map((head) => Math.max(widthOf(head), axis.kind === "columns" ? widest(head) : 0));
  return each.reduce((sum, width) => sum + width, 0);
}

interface GridProps {
  readonly question: QuestionView;
  readonly label: string;
  /** Those to draw, with their headers. */
  readonly rows: readonly ItemView[];
  readonly stacked?: boolean;
}

/** A real table, which the styles stack into a list of small questions when it has too little room. */
export function Grid({ question, label, rows, stacked }: GridProps): ReactNode {
  const axis = axisOf(question);
  const rowTotal = question.totals.find((total) => total.of === "row");
  const columnTotals = question.totals.filter((total) => total.of === "column");
  const width = ROW_LABEL_WIDTH + answersWidth(question, axis) + (rowTotal ? TOTAL_WIDTH : 0);
  const compact = axis.kind === "none" && question.fields.every(({ type }) => type === "integer" || type === "number");
  const style = { "--cf-heads": axis.heads.length || 1 } as CSSProperties;
  return (
    <Fit width={stacked ? 10_000 : width}>
      <table
        className="cf-table"
        aria-label={label}
        data-axis={axis.kind}
        data-align={question.layout.cellAlign}
        data-compact={compact ? "" : undefined}
        style={style}
      >
        {axis.kind !== "none" && <Head question={question} axis={axis} totalLabel={rowTotal?.label} />}
        {rows.map((row) =>
          row.header ? (
            <tbody key={row.id}>
              <tr>
                <th className="cf-collection" colSpan={(axis.heads.length || 1) + (rowTotal ? 2 : 1)}>
                  <Caption of={row} />
                </th>
              </tr>
            </tbody>
          ) : (
            <Row key={row.id} question={question} axis={axis} row={row} />
          ),
        )}
        {columnTotals[0] && (
          <tfoot>
            <tr>
              <th scope="row">{columnTotals[0].label}</th>
              {(axis.kind === "columns" ? axis.heads : [undefined]).map((head) => {
                const total = columnTotals.find(({ id }) => id === head?.id);
                const words = head && headLabel(axis, head);
                return (
                  <td key={head?.id ?? ""} data-kind="total" colSpan={head ? 1 : axis.heads.length || 1}>
                    {total && words && <span className="cf-head">{words}</span>}
                    {total && <Total total={total} of={words} />}
                  </td>
                );
              })}
              {rowTotal && <Corner />}
            </tr>
          </tfoot>
        )}
      </table>
    </Fit>
  );
}

function Corner({ span }: { readonly span?: number }): ReactNode {
  // oxlint-disable-next-line jsx-a11y/control-has-associated-label -- a table's corner is empty
  return <td colSpan={span} />;
}

function Head({ question, axis, totalLabel }: { question: QuestionView; axis: Axis; totalLabel?: string }): ReactNode {
  const { headings } = question.layout;
  const collections = collectionsOf(axis.items);
  return (
    <thead>
      {collections.some(({ header }) => header) && (
        <tr className="cf-groups">
          <Corner />
          {collections.map(({ header, members }) =>
            header ? (
              <th key={header.id} scope="col" colSpan={members.length}>
                <Caption of={header} />
              </th>
            ) : (
              <Corner key="" span={members.length} />
            ),
          )}
        </tr>
      )}
      {axis.kind === "options" && headings && (
        <tr>
          <Corner />
          <td colSpan={axis.heads.length}>
            <Headings headings={headings} />
          </td>
        </tr>
      )}
      <tr className="cf-heads">
        <Corner />
        {axis.heads.map((head) => (
          <th key={head.id} scope="col">
            <Caption of={head} />
          </th>
        ))}
        {totalLabel !== undefined && <th scope="col">{totalLabel}</th>}
      </tr>
    </thead>
  );
}
