import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useRef, useState, type FocusEvent, type KeyboardEvent, type ReactNode } from "react";
import "./LongList.css";

/** Up to this many rows are all drawn, so that the browser's own search finds them. */
const DRAWN_WHOLE = 60;
const PADDING = 4;

interface LongListProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  /** A first guess, in pixels. Rows are measured as they are drawn. */
  readonly rowHeight: number;
  /** The index of a row to keep in sight. It is scrolled to whenever this changes. */
  readonly follow?: number;
  /** Draws a row. Its buttons take `tabIndex`, so that Tab passes the list and the arrow keys move within it. */
  readonly children: (item: Item, tabIndex: number, index: number) => ReactNode;
}

/** A list that fills its parent and draws only the rows in sight. */
export function LongList<Item>({ label, items, rowHeight, follow = -1, children }: LongListProps<Item>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [lastFocused, setLastFocused] = useState(0);
  const active = Math.min(lastFocused, items.length - 1);

  // oxlint-disable-next-line react/incompatible-library -- React Compiler is not in use.
  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 4,
    paddingStart: PADDING,
    paddingEnd: PADDING,
    scrollPaddingStart: PADDING,
    scrollPaddingEnd: PADDING,
    useFlushSync: false,
    rangeExtractor(range) {
      if (range.count <= DRAWN_WHOLE) return [...items.keys()];
      // Wherever the list is scrolled to, the keys find their rows.
      const reachable = [0, active - 1, active, active + 1, range.count - 1];
      const wanted = new Set([...defaultRangeExtractor(range), ...reachable]);
      return [...wanted].filter((index) => index >= 0 && index < range.count).sort((a, b) => a - b);
    },
  });

  useEffect(() => {
    if (follow >= 0) rows.scrollToIndex(follow);
  }, [rows, follow]);

  function noteFocus({ target }: FocusEvent): void {
    const index = target.closest("li")?.dataset["index"];
    if (index !== undefined) setLastFocused(Number(index));
  }

  function moveFocus(event: KeyboardEvent): void {
    const index = { ArrowUp: active - 1, ArrowDown: active + 1, Home: 0, End: items.length - 1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    scroller.current?.querySelector<HTMLElement>(`[data-index="${index}"] button`)?.focus();
  }

  return (
    <div ref={scroller} className="long-list" role="presentation" onKeyDown={moveFocus} onFocus={noteFocus}>
      <ul aria-label={label} style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const item = items[index];
          return (
            <li
              key={index}
              ref={rows.measureElement}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={items.length}
              style={{ top: start }}
            >
              {item !== undefined && children(item, index === active ? 0 : -1, index)}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
