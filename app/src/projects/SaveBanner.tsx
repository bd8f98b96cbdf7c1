import { Download, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../design/index.ts";
import { notify } from "../shell/notices.ts";
import { downloadProject, start } from "./actions.ts";
import { currentSaver, deleteProject } from "./library.ts";
import { useSaving, type Choice } from "./storage/saver.ts";
import { useProject } from "./store.ts";

interface BannerProps {
  readonly title: string;
  readonly detail: string;
  readonly children: ReactNode;
}

function Banner({ title, detail, children }: BannerProps): ReactNode {
  return (
    <div className="save-banner" role="alert">
      <TriangleAlert size={16} />
      <p>
        <strong>{title}</strong> {detail}
      </p>
      {children}
    </div>
  );
}

function Conflict({ path }: { readonly path: string }): ReactNode {
  const elsewhere = useSaving((saving) => saving.elsewhere);
  const deletedThere = useSaving((saving) => saving.deleted.includes(path));
  const deletedHere = useProject((project) => !project.files.has(path));

  function resolve(choice: Choice): void {
    const copy = currentSaver()?.resolve(path, choice);
    if (copy) notify(`Your version is now ${copy}.`);
  }

  return (
    <Banner
      title={`${path} was ${deletedThere ? "deleted" : "changed"} ${elsewhere}`}
      detail={`while you ${deletedHere ? "deleted" : "changed"} it here. Nothing is overwritten until you choose.`}
    >
      <Button onClick={() => resolve("mine")}>Keep mine</Button>
      <Button onClick={() => resolve("theirs")}>Take theirs</Button>
      {!deletedThere && !deletedHere && <Button onClick={() => resolve("both")}>Keep both</Button>}
    </Banner>
  );
}

/** Says what stands in the way of saving, and offers the ways out. */
export function SaveBanner(): ReactNode {
  const problem = useSaving((saving) => saving.problem);
  const gone = useSaving((saving) => saving.gone);
  const conflict = useSaving((saving) => saving.conflicts[0]);
  if (gone) {
    return (
      <Banner title="This project was deleted in another tab." detail="This tab has the only copy.">
        <Button onClick={() => currentSaver()?.restore()}>Keep it</Button>
        <Button onClick={() => start(deleteProject(useProject.getState().id))}>Let it go</Button>
      </Banner>
    );
  }
  return (
    <>
      {problem !== undefined && (
        <Banner
          title="Changes are not being saved."
          detail={`${problem} You can go on editing, and Canvass keeps trying.`}
        >
          <Button icon={Download} onClick={downloadProject}>
            Download a copy
          </Button>
        </Banner>
      )}
      {conflict !== undefined && <Conflict path={conflict} />}
    </>
  );
}
