import { useEffect, useState, type ReactNode } from "react";
import { FormDialog } from "../design/index.ts";
import { showDialog } from "../shell/dialogs.tsx";
import { reveal } from "../shell/navigation.ts";
import { mayLeave, start } from "./actions.ts";
import { explain } from "./content.ts";
import { listExamples, loadExample, type Example } from "./examples.ts";
import { createProject, STARTER_FILES, UNTITLED } from "./library.ts";

async function create(name: string, example: Example | undefined): Promise<void> {
  if (!(await mayLeave())) return;
  await createProject(name, example ? await loadExample(example) : STARTER_FILES);
  reveal({ from: 0, to: 0 });
}

function NewProjectDialog({ close }: { readonly close: () => void }): ReactNode {
  const [name, setName] = useState("");
  const [examples, setExamples] = useState<readonly Example[]>([]);
  const [problem, setProblem] = useState<string>();
  const [chosen, setChosen] = useState<Example>();
  useEffect(() => void listExamples().then(setExamples, (error: unknown) => setProblem(explain(error))), []);
  const suggested = chosen?.name ?? UNTITLED;

  function submit(): void {
    close();
    start(create(name.trim() || suggested, chosen));
  }

  return (
    <FormDialog title="New project" confirm="Create" onSubmit={submit} onClose={close}>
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
    </FormDialog>
  );
}

export function askForNewProject(): void {
  showDialog((close) => <NewProjectDialog close={close} />);
}
