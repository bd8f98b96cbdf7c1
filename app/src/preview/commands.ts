import type { Command } from "../shell/commands.ts";
import { fillPage, fillToEnd, newSeed, restart } from "./actions.ts";
import { previewFromCursor } from "./jump.ts";
import { usePreview } from "./store.ts";

function toggleWidth(): void {
  usePreview.setState(({ width }) => ({ width: width === "phone" ? "desktop" : "phone" }));
}

const group = "Preview";

export const COMMANDS = {
  fromCursor: {
    id: "preview.here",
    group,
    title: "Preview from the cursor",
    shortcut: "Alt-h",
    run: previewFromCursor,
  },
  restart: { id: "preview.restart", group, title: "Restart", shortcut: "Alt-r", run: restart },
  newSeed: { id: "preview.seed", group, title: "New seed", shortcut: "Alt-Shift-r", run: newSeed },
  fillPage: { id: "preview.fill", group, title: "Fill this page", shortcut: "Alt-p", run: fillPage },
  fillToEnd: { id: "preview.finish", group, title: "Fill to the end", shortcut: "Alt-Shift-p", run: fillToEnd },
  width: { id: "preview.width", group, title: "Desktop or phone width", shortcut: "Alt-w", run: toggleWidth },
} satisfies Record<string, Command>;
