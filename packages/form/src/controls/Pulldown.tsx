import { Fragment, type ReactNode } from "react";
import { offerOf, textOf } from "../entries.ts";
import { Icon } from "../Icon.tsx";
import { labelOf } from "../text/words.ts";
import { type ControlProps, useEntry } from "./field.ts";
import { collectionsOf } from "./scale.ts";

export function Pulldown({ question, field, label }: ControlProps): ReactNode {
  const { entry, set, marks } = useEntry(field.name);
  const offer = new Set(offerOf(question, field));
  const items = (field.options ?? question.options).filter((item) => item.header || offer.has(item));
  return (
    <span className="cf-select">
      <select
        className="cf-input"
        aria-label={label}
        aria-required={field.required}
        disabled={field.readOnly}
        data-blank={entry == null ? "" : undefined}
        value={textOf(entry)}
        onChange={(event) => set([...offer].find(({ id }) => String(id) === event.target.value)?.id ?? null)}
        {...marks}
      >
        <option value="">{field.placeholder ?? "Choose…"}</option>
        {collectionsOf(items).map(({ header, members }) => {
          const options = members.map((option) => (
            <option key={option.id} value={option.id}>
              {labelOf(option)}
            </option>
          ));
          if (!header) return <Fragment key="">{options}</Fragment>;
          return (
            <optgroup key={header.id} label={labelOf(header)}>
              {options}
            </optgroup>
          );
        })}
      </select>
      <Icon name="down" />
    </span>
  );
}
