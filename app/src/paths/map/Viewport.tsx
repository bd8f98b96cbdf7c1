import {
  useEffect,
  useLayoutEffect,
  useRef,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  type RefObject,
} from "react";

const DRAG_THRESHOLD = 4;
const WHEEL_PIXELS_TO_DOUBLE = 300;

interface ViewportProps {
  readonly ref: RefObject<HTMLDivElement | null>;
  /** Of the content, at full size. */
  readonly width: number;
  readonly height: number;
  readonly zoom: number;
  readonly onZoom: (factor: number) => void;
  readonly children: ReactNode;
}

/** Scrolls as any pane does, pans on a drag, and zooms on a pinch or the wheel with Ctrl. */
export function Viewport({ ref, width, height, zoom, onZoom, children }: ViewportProps): ReactNode {
  const dragged = useRef(0);
  const last = useRef({ zoom, left: 0, top: 0 });
  /** The point of the pane that the next zoom holds still: by default the middle of its top edge. */
  const pivot = useRef<{ x: number; y: number }>(undefined);

  useLayoutEffect(() => {
    const pane = ref.current;
    const { left, top, zoom: before } = last.current;
    if (!pane || before === zoom) return;
    const { x, y } = pivot.current ?? { x: 0, y: top === 0 ? 0 : pane.clientHeight / 2 };
    pane.scrollTo(((left + x) * zoom) / before - x, ((top + y) * zoom) / before - y);
    last.current = { zoom, left: pane.scrollLeft, top: pane.scrollTop };
    pivot.current = undefined;
  }, [ref, zoom]);

  // React's wheel listeners are passive, and cannot keep the browser from zooming the page.
  useEffect(() => {
    const pane = ref.current;
    function onWheel(event: WheelEvent): void {
      if (!pane || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      const { left, top } = pane.getBoundingClientRect();
      pivot.current = { x: event.clientX - left, y: event.clientY - top };
      onZoom(2 ** (-event.deltaY / WHEEL_PIXELS_TO_DOUBLE));
    }
    pane?.addEventListener("wheel", onWheel, { passive: false });
    return () => pane?.removeEventListener("wheel", onWheel);
  }, [ref, onZoom]);

  function pan(event: PointerEvent<HTMLDivElement>): void {
    if (event.buttons !== 1 || event.pointerType !== "mouse") return;
    dragged.current += Math.hypot(event.movementX, event.movementY);
    if (dragged.current < DRAG_THRESHOLD) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    ref.current?.scrollBy(-event.movementX, -event.movementY);
  }

  function dropClickAfterDrag(event: MouseEvent): void {
    if (dragged.current >= DRAG_THRESHOLD) event.stopPropagation();
    dragged.current = 0;
  }

  return (
    <div
      ref={ref}
      className="flow-viewport"
      onScroll={({ currentTarget: pane }) => (last.current = { zoom, left: pane.scrollLeft, top: pane.scrollTop })}
    >
      <div
        className="flow-ground"
        onPointerDown={() => (dragged.current = 0)}
        onPointerMove={pan}
        onClickCapture={dropClickAfterDrag}
      >
        <div style={{ width: width * zoom, height: height * zoom }}>{children}</div>
      </div>
    </div>
  );
}
