import type { Command } from "../shell/commands.ts";
import { askForNewFile, downloadProject, saveNow, start } from "./actions.ts";
import { openFiles, pickFiles } from "./importing.ts";
import { folder } from "./library.ts";
import { askForNewProject } from "./NewProjectDialog.tsx";

export const SHORTCUTS = {
  newProject: "Alt-Shift-n",
  newFile: "Alt-n",
  open: "Mod-o",
  save: "Mod-s",
  download: "Mod-Shift-s",
} as const;

function command(id: keyof typeof SHORTCUTS, title: string, run: () => void): Command {
  return { id: `project.${id}`, title, group: "Project", shortcut: SHORTCUTS[id], run };
}

export const PROJECT_COMMANDS: readonly Command[] = [
  ...(folder ? [] : [command("newProject", "New project", askForNewProject)]),
  command("newFile", "New file", () => start(askForNewFile())),
  command("open", "Open a file or zip", () => pickFiles(openFiles)),
  command("save", "Save now", () => start(saveNow())),
  command("download", "Download as zip", downloadProject),
];
