import type { Ending } from "@canvass/engine";
import { Closing, SurveyForm } from "@canvass/form";
import { MessageSquareDashed, RotateCcw, Unplug } from "lucide-react";
import type { ReactNode } from "react";
import { useAnalysis } from "../analysis/store.ts";
import { Button, EmptyState } from "../design/index.ts";
import { imageUrl } from "../projects/content.ts";
import { useProject } from "../projects/store.ts";
import { reveal } from "../shell/navigation.ts";
import type { Screen } from "../worker/protocol.ts";
import { sourceOf } from "../worker/source.ts";
import { enter, goBack, restart, submit } from "./actions.ts";
import { SourceLink } from "./SourceLink.tsx";
import { usePreview } from "./store.ts";
import { Why } from "./Why.tsx";

const STATUSES: Readonly<Record<Ending, string>> = {
  complete: "Complete",
  terminated: "Terminated",
  overquota: "Overquota",
  bad: "Bad",
};

/** Nothing that a tester records is kept, so the file's name stands for it. */
function upload(file: File): Promise<string> {
  return Promise.resolve(file.name);
}

function OpenPage({ page, places }: Extract<Screen, { kind: "page" }>): ReactNode {
  const revision = usePreview((state) => state.revision);
  const images = useProject((project) => sourceOf(project).images);
  return (
    <SurveyForm
      page={page}
      revision={revision}
      onChange={(entries) => enter(page.key, entries)}
      onNext={(entries) => submit(page.key, entries)}
      onBack={goBack}
      upload={upload}
      resolveImage={(name) => {
        const content = images.get(name);
        return content === undefined ? undefined : imageUrl(name, content);
      }}
      itemExtra={(item) => (
        <Why key={item.step} subject={{ step: item.step }} about={item.kind === "note" ? "Note" : item.name} />
      )}
      onItemClick={(step) => {
        const span = places.get(step);
        if (span) reveal(span);
      }}
    />
  );
}

function EndingBar({ status, reason, cause }: Extract<Screen, { kind: "ending" }>): ReactNode {
  return (
    <div className="preview-ending">
      <span className="preview-status" data-status={status}>
        {STATUSES[status]}
      </span>{" "}
      <span className="preview-reason">
        {reason && <span title="The value of disp">{reason}</span>} {cause && <SourceLink kind="logic" {...cause} />}
      </span>
      <Why subject="ending" about={STATUSES[status]} />
      <Button variant="quiet" icon={RotateCcw} onClick={restart}>
        Start again
      </Button>
    </div>
  );
}

function Stopped({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <EmptyState icon={Unplug} title="The preview has stopped" action={<Button onClick={restart}>Start again</Button>}>
      {children}
    </EmptyState>
  );
}

function Content(): ReactNode {
  const screen = usePreview((state) => state.screen);
  const width = usePreview((state) => state.width);
  const failed = useAnalysis((analysis) => analysis.failure !== undefined);

  if (failed) return <Stopped>Your answers are kept, and the next edit tries them again.</Stopped>;
  if (!screen) return null;
  if (screen.kind === "fault") return <Stopped>This respondent could not be run: {screen.message}</Stopped>;
  if (screen.kind === "empty") {
    return (
      <EmptyState icon={MessageSquareDashed} title="Nothing to preview yet">
        Write a question, such as <code>1. How old are you?</code> with <code>type: integer</code> on the line below.
      </EmptyState>
    );
  }
  return (
    <>
      {screen.kind === "ending" && <EndingBar {...screen} />}
      <div className="preview-backdrop" data-width={width}>
        <div className="preview-device">
          {screen.kind === "page" ? (
            <OpenPage {...screen} />
          ) : (
            <Closing status={screen.status} onBack={screen.canGoBack ? () => void goBack() : undefined} />
          )}
        </div>
      </div>
    </>
  );
}

/** What the respondent sees. The tester's controls stay outside this region. */
export function Stage(): ReactNode {
  return (
    <section className="preview-stage" aria-label="Preview">
      <Content />
    </section>
  );
}
