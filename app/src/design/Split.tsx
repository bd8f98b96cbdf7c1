import { Fragment, type ReactNode } from "react";
import { Group, Panel, Separator, useDefaultLayout } from "react-resizable-panels";
import { preferences } from "./preferences.ts";

interface Pane {
  readonly id: string;
  /** At first: pixels, or a share such as `"30%"`. A pane without one takes the rest. */
  readonly size?: number | string;
  /** In pixels. */
  readonly min: number;
  readonly content: ReactNode;
}

interface SplitProps {
  /** The sizes are remembered under this name. */
  readonly id: string;
  readonly direction: "horizontal" | "vertical";
  readonly panes: readonly Pane[];
}

/** Panes that fill their parent, with handles between them for the pointer and the arrow keys. */
export function Split({ id, direction, panes }: SplitProps): ReactNode {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id: `canvass.${id}`,
    panelIds: panes.map((pane) => `${id}-${pane.id}`),
    storage: preferences,
    onlySaveAfterUserInteractions: true,
  });
  return (
    <Group orientation={direction} defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
      {panes.map((pane, index) => (
        <Fragment key={pane.id}>
          {index > 0 && <Separator className="split-handle" aria-label={`Resize the ${pane.id} pane`} />}
          <Panel id={`${id}-${pane.id}`} defaultSize={pane.size} minSize={pane.min}>
            {pane.content}
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
