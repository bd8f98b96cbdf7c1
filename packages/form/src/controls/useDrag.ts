import { type PointerEvent, useEffect, useRef, useState } from "react";

/** How far the pointer travels, in pixels, before a press is a drag. */
const SLACK = 5;

interface Drag {
  readonly from: number;
  readonly to: number;
  readonly distance: number;
  /** The room that the dragged item takes in the list. */
  readonly room: number;
}

export interface Dragging {
  /** The place of the item that is held. */
  readonly held?: number;
  /** How far the item at a place is drawn from where it stands. */
  readonly shift: (place: number) => number;
  /** For the `pointerdown` of each child of the list. A finger drags only by a `data-grip`, and scrolls elsewhere. */
  readonly start: (event: PointerEvent<HTMLElement>, place: number) => void;
}

/** Reordering a vertical list with a mouse, a pen or a finger. Escape puts the item back. */
export function useDrag(onDrop: (from: number, to: number) => void): Dragging {
  const [drag, setDrag] = useState<Drag>();
  const listening = useRef<AbortController>(undefined);
  useEffect(() => () => listening.current?.abort(), []);

  function start(down: PointerEvent<HTMLElement>, from: number): void {
    const item = down.currentTarget;
    const list = item.parentElement;
    if (!list || down.button !== 0 || !(down.target instanceof Element) || down.target.closest("dialog")) return;
    if (down.pointerType === "touch" && !down.target.closest("[data-grip]")) return;
    const boxes = Array.from(list.children, (child) => child.getBoundingClientRect());
    const [first, second] = boxes;
    const own = boxes[from];
    if (!first || !second || !own) return;
    const bottom = boxes.at(-1)?.bottom ?? own.bottom;
    // Measured within the list, so that scrolling during the drag moves the item too.
    const within = (y: number): number => y - list.getBoundingClientRect().top;
    const origin = within(down.clientY);
    const { pointerId } = down;
    let current: Drag | undefined;

    listening.current?.abort();
    const controller = (listening.current = new AbortController());
    const options = { signal: controller.signal };
    const stop = (): void => {
      controller.abort();
      setDrag(undefined);
    };
    const move = (event: globalThis.PointerEvent): void => {
      const travelled = within(event.clientY) - origin;
      if (event.pointerId !== pointerId || (!current && Math.abs(travelled) < SLACK)) return;
      // The capture also sends the closing click to the list, so that a drag is not a tap as well.
      if (!current) list.setPointerCapture(pointerId);
      const distance = Math.min(Math.max(travelled, first.top - own.top), bottom - own.bottom);
      const before = boxes.filter((box, place) => {
        const middle = box.top + box.height / 2;
        return place < from ? own.top + distance >= middle : place > from && own.bottom + distance > middle;
      });
      current = { from, to: before.length, distance, room: own.height + second.top - first.bottom };
      setDrag(current);
      item.scrollIntoView({ block: "nearest" });
    };
    const drop = (event: globalThis.PointerEvent): void => {
      if (event.pointerId !== pointerId) return;
      stop();
      if (current) onDrop(from, current.to);
    };
    window.addEventListener("pointermove", move, options);
    window.addEventListener("pointerup", drop, options);
    window.addEventListener("pointercancel", stop, options);
    window.addEventListener("keydown", (event) => event.key === "Escape" && stop(), options);
  }

  function shift(place: number): number {
    if (!drag) return 0;
    if (place === drag.from) return drag.distance;
    if (place > drag.from) return place <= drag.to ? -drag.room : 0;
    return place >= drag.to ? drag.room : 0;
  }

  return { held: drag?.from, shift, start };
}
