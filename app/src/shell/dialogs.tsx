import { Fragment, useId, useState, type FocusEvent, type ReactNode } from "react";
import { create } from "zustand";
import { Button, Dialog, FormDialog } from "../design/index.ts";

const useDialogs = create<readonly { readonly key: number; readonly element: ReactNode }[]>(() => []);
let lastKey = 0;

/** Shows a dialog from anywhere, after any that is already open. `render` is given what closes it. */
export function showDialog(render: (close: () => void) => ReactNode): void {
  const key = ++lastKey;
  const close = (): void => useDialogs.setState((all) => all.filter((dialog) => dialog.key !== key), true);
  useDialogs.setState((all) => [...all, { key, element: render(close) }], true);
}

export function Dialogs(): ReactNode {
  const dialog = useDialogs((all) => all[0]);
  return dialog && <Fragment key={dialog.key}>{dialog.element}</Fragment>;
}

/** Resolves with the answer, or with `undefined` if the dialog is cancelled. */
function ask<Answer>(render: (answer: (given?: Answer) => void) => ReactNode): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    showDialog((close) =>
      render((given) => {
        close();
        resolve(given);
      }),
    );
  });
}

interface ChoiceQuestion<Label extends string> {
  readonly title: string;
  readonly message: string;
  /** The buttons after Cancel. The last is the main one. */
  readonly choices: readonly Label[];
  readonly danger?: boolean;
}

export function choose<const Label extends string>(question: ChoiceQuestion<Label>): Promise<Label | undefined> {
  const { title, message, choices, danger } = question;
  const main = danger ? "danger" : "primary";
  return ask((answer) => {
    const actions = (
      <>
        <Button onClick={() => answer()}>Cancel</Button>
        {choices.map((choice) => (
          <Button key={choice} variant={choice === choices.at(-1) ? main : "default"} onClick={() => answer(choice)}>
            {choice}
          </Button>
        ))}
      </>
    );
    return (
      <Dialog title={title} onClose={() => answer()} actions={actions}>
        <p>{message}</p>
      </Dialog>
    );
  });
}

interface NameQuestion {
  readonly title: string;
  readonly initial: string;
  /** The label of the main button. */
  readonly confirm: string;
  readonly hint?: string;
  /** Says what is wrong with a name, if anything is. */
  readonly check?: (name: string) => string | undefined;
}

/** Selects what is most likely to be typed over: the name without its folder or extension. */
function selectStem({ currentTarget: input }: FocusEvent<HTMLInputElement>): void {
  input.setSelectionRange(input.value.lastIndexOf("/") + 1, input.value.replace(/\.[a-z]\w*$/i, "").length);
}

function NameDialog(props: NameQuestion & { readonly answer: (name?: string) => void }): ReactNode {
  const { title, initial, confirm, hint, check, answer } = props;
  const note = useId();
  const [problem, setProblem] = useState<string>();
  const [name, setName] = useState(initial);

  function submit(): void {
    const found = name.trim() === "" ? "Type a name." : check?.(name.trim());
    if (found === undefined) answer(name.trim());
    setProblem(found);
  }

  return (
    <FormDialog title={title} confirm={confirm} onSubmit={submit} onClose={() => answer()}>
      <label className="field">
        Name
        <input
          className="input"
          value={name}
          spellCheck={false}
          aria-invalid={problem !== undefined}
          aria-describedby={note}
          onFocus={selectStem}
          onChange={(event) => {
            setName(event.target.value);
            setProblem(undefined);
          }}
        />
      </label>
      <p id={note} className={problem ? "field-problem" : "field-hint"} aria-live="polite">
        {problem ?? hint}
      </p>
    </FormDialog>
  );
}

/** Asks for a name, and resolves with it trimmed. */
export function askName(question: NameQuestion): Promise<string | undefined> {
  return ask((answer) => <NameDialog {...question} answer={answer} />);
}
