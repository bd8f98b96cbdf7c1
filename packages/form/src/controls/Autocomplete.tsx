import type { ItemView } from "@canvass/engine";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from "react";
import { offerOf } from "../entries.ts";
import { Icon } from "../Icon.tsx";
import { Caption } from "../text/Rich.tsx";
import { labelOf } from "../text/words.ts";
import { type ControlProps, useEntry } from "./field.ts";

const MOST_LISTED = 100;

const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

/** The options that hold every typed word, whatever the case and accents. Those that start with the text come first. */
function search(options: readonly ItemView[], typed: string): ItemView[] {
  const query = fold(typed);
  const parts = query.split(/\s+/);
  return options
    .map((option) => ({ option, words: fold(labelOf(option)) }))
    .filter(({ words }) => parts.every((part) => words.includes(part)))
    .map(({ option, words }) => ({ option, distance: words === query ? 0 : words.startsWith(query) ? 1 : 2 }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ option }) => option);
}

export function Autocomplete({ question, field, label }: ControlProps): ReactNode {
  const id = useId();
  const { entry, set, marks } = useEntry(field.name);
  const [typed, setTyped] = useState<string>();
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  const options = offerOf(question, field);
  const chosen = options.find((option) => option.id === entry);
  const found = open ? search(options, typed ?? "") : [];
  const listed = found.slice(0, MOST_LISTED);
  const activeId = listed[active] && `${id}-${active}`;
  const unmatched = open ? found.length === 0 : Boolean(typed?.trim()) && !chosen;

  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: "nearest" });
  }, [activeId]);

  function close(): void {
    setOpen(false);
    setActive(-1);
  }

  function choose(option: ItemView): void {
    set(option.id);
    setTyped(undefined);
    close();
  }

  function type(text: string): void {
    setTyped(text);
    setOpen(true);
    setActive(text.trim() ? 0 : -1);
    set(options.find((option) => fold(labelOf(option)) === fold(text))?.id ?? null);
  }

  function press(event: KeyboardEvent): void {
    if (field.readOnly || event.nativeEvent.isComposing) return;
    const option = listed[active];
    if (event.key === "ArrowDown") {
      setOpen(true);
      setActive(active + 1 < listed.length ? active + 1 : 0);
    } else if (event.key === "ArrowUp" && open) setActive((active > 0 ? active : listed.length) - 1);
    else if (event.key === "Enter" && option) choose(option);
    else if (event.key === "Escape" && open) close();
    else return;
    event.preventDefault();
  }

  return (
    <div className="cf-combo">
      <span className="cf-select">
        <input
          type="text"
          className="cf-input"
          role="combobox"
          aria-label={label}
          aria-required={field.required}
          aria-autocomplete="list"
          aria-expanded={listed.length > 0}
          aria-controls={id}
          aria-activedescendant={activeId}
          autoComplete="off"
          spellCheck={false}
          readOnly={field.readOnly}
          placeholder={field.placeholder ?? "Type to search"}
          value={typed ?? (chosen ? labelOf(chosen) : "")}
          onChange={(event) => type(event.target.value)}
          onKeyDown={press}
          onClick={() => setOpen(!field.readOnly)}
          onBlur={() => (chosen && typed !== undefined ? choose(chosen) : close())}
          {...marks}
        />
        <Icon name="down" />
      </span>
      <div
        id={id}
        className="cf-listbox"
        role="listbox"
        aria-label="Suggestions"
        tabIndex={-1}
        hidden={listed.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {listed.map((option, place) => (
          // oxlint-disable-next-line jsx-a11y/click-events-have-key-events -- the focus, and so the keys, stay in the box
          <div
            key={option.id}
            id={`${id}-${place}`}
            role="option"
            tabIndex={-1}
            aria-selected={place === active}
            onClick={() => choose(option)}
          >
            <Caption of={option} />
            {option === chosen && <Icon name="check" />}
          </div>
        ))}
        {found.length > listed.length && (
          <p aria-hidden="true">Keep typing to search {found.length - listed.length} more.</p>
        )}
      </div>
      <div className="cf-hint" role="status">
        {unmatched && (open ? "Nothing in the list matches." : "Choose an answer from the list.")}
      </div>
    </div>
  );
}
