import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import { useProject } from "../projects/store.ts";
import { registerCommands } from "../shell/commands.ts";
import { useNavigation } from "../shell/navigation.ts";
import { Documents, isQuestionnaire } from "./documents.ts";
import { LISTED_SHORTCUTS } from "./shortcuts.ts";
import { StatusBar } from "./StatusBar.tsx";
import "./Editor.css";
import "./popups.css";

/** Edits the project's active file. */
export function Editor(): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const documents = useRef<Documents>(null);
  const script = useProject((project) => isQuestionnaire(project.activePath));
  const revealed = useNavigation((navigation) => navigation.revealed);

  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const opened = new Documents(host.current);
    documents.current = opened;
    return () => opened.destroy();
  }, []);
  useEffect(() => {
    if (revealed) documents.current?.followReveal();
  }, [revealed]);
  useEffect(() => registerCommands(LISTED_SHORTCUTS), []);

  return (
    <div className="editor">
      <div ref={host} className="editor-host" />
      <StatusBar script={script} />
    </div>
  );
}
