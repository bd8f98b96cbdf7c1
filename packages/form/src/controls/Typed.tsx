import type { Datatype, FieldView } from "@canvass/engine";
import { type HTMLAttributes, type ReactNode, type SyntheticEvent, useContext } from "react";
import { AnsweringContext } from "../context.ts";
import { textOf } from "../entries.ts";
import { type ControlProps, formatNumber, useEntry } from "./field.ts";

type Keyboard = HTMLAttributes<HTMLInputElement>["inputMode"];

const KEYBOARDS: Partial<Record<Datatype, Keyboard>> = {
  whole: "numeric",
  integer: "numeric",
  zip: "numeric",
  number: "decimal",
  email: "email",
  url: "url",
  phone: "tel",
};

function keyboardOf({ type, datatype, range }: FieldView): Keyboard {
  // An iPhone's number pads have no minus sign.
  if ((range?.min ?? range?.max ?? 0) < 0) return "text";
  const implied = type === "uszip5" ? "zip" : type === "integer" || type === "number" ? type : undefined;
  const kind = datatype ?? implied;
  return kind && KEYBOARDS[kind];
}

/** In characters; a text box without a size takes all the room. */
function sizeOf({ type, size, maxLength, range }: FieldView): number | undefined {
  if (size !== undefined) return size;
  if (type === "uszip5") return 6;
  if (maxLength !== undefined && maxLength <= 30) return maxLength + 1;
  if (type === "text") return undefined;
  return range?.max === undefined ? 10 : String(range.max).length + (type === "number" ? 3 : 2);
}

/** Passes on exactly what was typed: reading a number, and refusing one, is the engine's work. */
export function TextInput({ field, label }: ControlProps): ReactNode {
  const { locale } = useContext(AnsweringContext);
  const { entry, set, marks } = useEntry(field.name);
  const size = sizeOf(field);
  const isProse = field.type === "text" && !field.datatype;
  const value = typeof entry === "number" && !Number.isInteger(entry) ? formatNumber(entry, locale) : textOf(entry);
  return (
    <input
      type="text"
      className="cf-input"
      style={
        size === undefined ? undefined : { maxWidth: `calc(${size}ch + 26px)`, flex: `0 1 calc(${size}ch + 26px)` }
      }
      aria-label={label}
      aria-required={field.required}
      inputMode={keyboardOf(field)}
      autoComplete="off"
      autoCapitalize={isProse ? undefined : "off"}
      spellCheck={isProse}
      readOnly={field.readOnly}
      placeholder={field.placeholder}
      value={value}
      onChange={(event) => set(event.target.value)}
      {...marks}
    />
  );
}

export function TextArea({ field, label }: ControlProps): ReactNode {
  const { entry, set, marks } = useEntry(field.name);
  const text = textOf(entry);
  const length = Array.from(text.trim()).length;
  return (
    <div
      className="cf-textbox"
      style={field.size === undefined ? undefined : { maxWidth: `calc(${field.size}ch + 26px)` }}
    >
      <textarea
        className="cf-input"
        rows={4}
        aria-label={label}
        aria-required={field.required}
        readOnly={field.readOnly}
        placeholder={field.placeholder}
        value={text}
        onChange={(event) => set(event.target.value)}
        {...marks}
      />
      {field.maxLength !== undefined && (
        <div className="cf-hint" data-over={length > field.maxLength ? "" : undefined}>
          {length} of {field.maxLength} characters
        </div>
      )}
    </div>
  );
}

/** The browser gives a half-typed date as blank. This goes in its place, so that it is refused rather than lost. */
const UNFINISHED_DATE = "(unfinished)";

export function DateInput({ field, label }: ControlProps): ReactNode {
  const { entry, set, marks } = useEntry(field.name);
  const text = textOf(entry);
  const read = ({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void => {
    const value = input.validity.badInput ? UNFINISHED_DATE : input.value;
    if (value !== text) set(value);
  };
  return (
    <input
      type="date"
      className="cf-input"
      max="9999-12-31"
      aria-label={label}
      aria-required={field.required}
      readOnly={field.readOnly}
      value={text === UNFINISHED_DATE ? "" : text}
      onChange={read}
      onKeyUp={read}
      {...marks}
    />
  );
}
