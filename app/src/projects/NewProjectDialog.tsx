import { useEffect, useId, useState, type FormEvent, type ReactNode } from "react";
import { Button, Dialog } from "../design/index.ts";
import { showDialog } from "../shell/dialogs.tsx";
import { showView } from "../shell/navigation.ts";
import { mayLeave, start } from "./actions.ts";
import { explain } from "./content.ts";
import { listExamples, loadExample, type Example } from "./examples.ts";
import { createProject, STARTER_FILES, UNTITLED } from "./library.ts";

async function create(name: string, example: Example | undefined): Promise<void> {
  if (!(await mayLeave())) return;
  await createProject(name, example ? await loadExample(example) : STARTER_FILES);
  showView("write");
}

function NewProjectDialog({ close }: { readonly close: () => void }): ReactNode {
  const form = useId();
  const [name, setName] = useState("");
  const [examples, setExamples] = useState<readonly Example[]>([]);
  const [problem, setProblem] = useState<string>();
  const [chosen, setChosen] = useState<Example>();
  useEffect(() => void listExamples().then(setExamples, (error: unknown) => setProblem(explain(error))), []);
  const suggested = chosen?.name ?? UNTITLED;

  function submit(event: FormEvent): void {
    event.preventDefault();
    close();
    start(create(name.trim() || suggested, chosen));
  }

  const actions = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button variant="primary" type="submit" form={form}>
        Create
      </Button>
    </>
  );
  return (
    <Dialog title="New project" onClose={close} actions={actions}>
      <form id={form} onSubmit={submit}>
        <label className="field">
          Name
          <input
            className="input"
            value={name}
            placeholder={suggested}
            onChange={(event) => setName(event.target.value)}
          />
        </label>
        <fieldset className="starts">
          <legend>Start from</legend>
          {[undefined, ...examples].map((example) => (
            <label key={example?.folder ?? ""}>
              <input type="radio" name="start" checked={example === chosen} onChange={() => setChosen(example)} />
              <strong>{example?.name ?? "A blank survey"}</strong>
              <span className="muted">{example?.description ?? "Two questions to type over."}</span>
            </label>
          ))}
        </fieldset>
        {problem && <p className="field-problem">{problem}</p>}
      </form>
    </Dialog>
  );
}

export function askForNewProject(): void {
  showDialog((close) => <NewProjectDialog close={close} />);
}
