import type { ReactNode } from "react";
import { type ControlProps, useEntry } from "./field.ts";

/** Takes back an optional answer, where the control has no way of its own. It keeps its room while hidden. */
export function Clear({ field, label }: ControlProps): ReactNode {
  const { entry, set } = useEntry(field.name);
  if (field.required || field.readOnly) return null;
  return (
    <button
      type="button"
      className="cf-link cf-clear"
      aria-label={field.row === undefined ? "Clear answer" : `Clear ${label}`}
      disabled={entry == null || entry === ""}
      onClick={(event) => {
        event.currentTarget.closest(".cf-control")?.querySelector("input")?.focus({ preventScroll: true });
        set(null);
      }}
    >
      Clear
    </button>
  );
}
