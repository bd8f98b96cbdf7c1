import type { ItemView, QuestionView } from "@canvass/engine";
import { type ReactNode, useContext, useId } from "react";
import { AnsweringContext } from "../context.ts";
import { Choice } from "../controls/Choice.tsx";
import { Control } from "../controls/Control.tsx";
import { Headings } from "../controls/Headings.tsx";
import { OtherBox, OtherBoxes } from "../controls/OtherBox.tsx";
import { collectionsOf, headingAt, isScale } from "../controls/scale.ts";
import { Caption } from "../text/Rich.tsx";
import { labelOf, wordsOf } from "../text/words.ts";
import { type Axis, type Box, boxesOf } from "./cells.ts";
import { Total } from "./Total.tsx";

interface RowProps {
  readonly question: QuestionView;
  readonly axis: Axis;
  readonly row: ItemView;
}

/** The names of all that can be entered in a row. */
export function namesInRow(question: QuestionView, row: ItemView): string[] {
  const fields = question.fields.filter((field) => field.row === row.id);
  const others = fields.flatMap((field) => field.others ?? []);
  return [...(row.other ? [row.other] : []), ...[...fields, ...others].map(({ name }) => name)];
}

/** A column's words, after its group's: two groups often have columns of the same name. */
export function headLabel(axis: Axis, head: ItemView): string {
  const header = collectionsOf(axis.items).find(({ members }) => members.includes(head))?.header;
  return header ? `${labelOf(header)}, ${labelOf(head)}` : labelOf(head);
}

export function Row({ question, axis, row }: RowProps): ReactNode {
  const group = useId();
  const { faults } = useContext(AnsweringContext);
  const label = labelOf(row);
  const boxes = boxesOf(question, axis, row);
  const gridField = boxes.find((box) => box.kind === "choice")?.field;
  const points = gridField && isScale(axis.items);
  const fault = namesInRow(question, row)
    .map((name) => faults.get(name))
    .find(Boolean);
  const total = question.totals.find(({ of, id }) => of === "row" && id === row.id);
  const { headings } = question.layout;

  function content(box: Box): ReactNode {
    const [head] = box.heads;
    if (box.kind === "choice") {
      const heading = headingAt(headings, axis.heads.indexOf(box.option), axis.heads.length);
      return (
        <Choice
          question={question}
          field={box.field}
          label={label}
          option={box.option}
          group={group}
          heading={heading}
        />
      );
    }
    const heads = box.heads.map((item) => headLabel(axis, item)).join(" / ");
    return (
      <>
        {head && <span className="cf-head">{heads}</span>}
        {box.kind === "control" ? (
          <div className="cf-field">
            <Control question={question} field={box.field} label={head ? `${label}: ${heads}` : label} />
          </div>
        ) : (
          box.cell && <Caption of={box.cell} />
        )}
      </>
    );
  }

  return (
    <tbody className="cf-row" data-fault={fault && ""}>
      <tr data-points={points ? "" : undefined}>
        <th scope="row">
          <Caption of={row} />
          {row.other && <OtherBox name={row.other} label={label} placeholder={row.placeholder} />}
          {fault && <span className="cf-fault" data-message={fault} />}
        </th>
        {boxes.map((box) => (
          <td
            key={box.heads[0]?.id ?? ""}
            data-kind={box.kind}
            data-across={box.heads.length === 0 ? "" : undefined}
            data-blank={
              box.kind === "replaced" && !box.cell?.picture && !wordsOf(box.cell?.text ?? []) ? "" : undefined
            }
            colSpan={box.heads.length || axis.heads.length || 1}
            style={points ? { flexGrow: box.heads.length } : undefined}
          >
            {content(box)}
          </td>
        ))}
        {question.totals.some(({ of }) => of === "row") && (
          <td data-kind="total">
            {total && <span className="cf-head">{total.label}</span>}
            {total && <Total total={total} of={label} />}
          </td>
        )}
      </tr>
      {gridField && (
        <tr className="cf-under">
          <td colSpan={axis.heads.length + 1}>
            {points && <Headings headings={headings} />}
            <OtherBoxes question={question} field={gridField} label={label} />
          </td>
        </tr>
      )}
    </tbody>
  );
}
