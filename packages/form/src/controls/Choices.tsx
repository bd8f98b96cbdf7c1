import type { ItemView } from "@canvass/engine";
import { Fragment, type ReactNode, useId } from "react";
import { Fit } from "../Fit.tsx";
import { cellAt } from "../table/cells.ts";
import { Caption } from "../text/Rich.tsx";
import { labelOf } from "../text/words.ts";
import { Choice } from "./Choice.tsx";
import { Clear } from "./Clear.tsx";
import { type ControlProps, useEntry } from "./field.ts";
import { Headings } from "./Headings.tsx";
import { OtherBoxes } from "./OtherBox.tsx";
import { collectionsOf, headingAt, isScale, widthOf } from "./scale.ts";

/** Radio buttons or checkboxes: a list, a gallery of pictures, or a scale across the page. */
export function Choices(props: ControlProps): ReactNode {
  const { question, field, label } = props;
  const group = useId();
  const { marks } = useEntry(field.name);
  const items = field.options ?? question.options;
  const options = items.filter((item) => !item.header);
  const headings = field.options ? undefined : question.layout.headings;
  const inTable = field.row !== undefined;
  const scale = isScale(items) && field.type === "radio" && (inTable || Boolean(headings?.length));
  const across = options.length === items.length && (scale || question.layout.horizontal);
  const gallery = !across && options.filter((option) => option.picture).length > options.length / 2;

  function draw(option: ItemView): ReactNode {
    const place = options.indexOf(option);
    const cell = cellAt(question, field.row, field.column, option.id);
    if (cell) {
      const before = options[place - 1];
      const merged =
        before &&
        cell.merge !== undefined &&
        cellAt(question, field.row, field.column, before.id)?.merge === cell.merge;
      return (
        !merged && (
          <div key={option.id} className="cf-replaced">
            <Caption of={cell} />
          </div>
        )
      );
    }
    return (
      <div key={option.id} className="cf-slot" data-plain={gallery && !option.picture ? "" : undefined}>
        <Choice {...props} option={option} group={group} heading={headingAt(headings, place, options.length)} />
        {!across && <OtherBoxes {...props} only={option.id} />}
      </div>
    );
  }

  const list = gallery ? "cf-options cf-gallery" : "cf-options";
  const role = field.type === "radio" ? { role: "radiogroup", "aria-required": field.required } : { role: "group" };
  return (
    <div className="cf-choices" {...role} aria-label={label} {...marks}>
      {across ? (
        <>
          <Fit width={isScale(items) ? 0 : options.reduce((sum, option) => sum + widthOf(option) + 13, 0)}>
            <div className="cf-options cf-across" data-points={isScale(items) ? "" : undefined}>
              {options.map(draw)}
            </div>
            <Headings headings={headings} />
          </Fit>
          <OtherBoxes {...props} />
        </>
      ) : (
        collectionsOf(items).map(({ header, members }) => (
          <Fragment key={header?.id ?? ""}>
            {header && (
              <div className="cf-collection">
                <Caption of={header} />
              </div>
            )}
            <div className={list} role={header && "group"} aria-label={header && labelOf(header)}>
              {members.map(draw)}
            </div>
          </Fragment>
        ))
      )}
      {field.type === "radio" && !inTable && <Clear {...props} />}
    </div>
  );
}
