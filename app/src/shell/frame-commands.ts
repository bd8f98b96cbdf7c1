import type { Command } from "./commands.ts";
import { focusEditor, focusPane } from "./focus.ts";
import { toggleSetting } from "./settings.ts";
import { showShortcuts } from "./ShortcutsDialog.tsx";

export const SIDEBAR_SHORTCUT = "Mod-b";
export const HELP_SHORTCUT = "F1";

const group = "Window";

export const FRAME_COMMANDS: readonly Command[] = [
  { id: "frame.editor", title: "Go to the editor", group, shortcut: "Alt-0", run: focusEditor },
  { id: "frame.nextPane", title: "Next pane", group, shortcut: "F6", run: () => focusPane(1) },
  { id: "frame.previousPane", title: "Previous pane", group, shortcut: "Shift-F6", run: () => focusPane(-1) },
  {
    id: "frame.sidebar",
    title: "Show or hide the sidebar",
    group,
    shortcut: SIDEBAR_SHORTCUT,
    run: () => toggleSetting("sidebar"),
  },
  { id: "frame.shortcuts", title: "Keyboard shortcuts", group, shortcut: HELP_SHORTCUT, run: showShortcuts },
];
