import "./base.css";
import "./controls.css";
import "./layout.css";
import "./overlays.css";

export { Button, IconButton } from "./Button.tsx";
export { Dialog, FormDialog } from "./Dialog.tsx";
export { EmptyState } from "./EmptyState.tsx";
export { Keys } from "./Keys.tsx";
export { Menu, MenuHeading, MenuItem, MenuSeparator } from "./Menu.tsx";
export { Panel } from "./Panel.tsx";
export { Segmented } from "./Segmented.tsx";
export { IS_APPLE } from "./shortcut.ts";
export { Split } from "./Split.tsx";
export { Tabs } from "./Tabs.tsx";
export { Tooltip } from "./Tooltip.tsx";
