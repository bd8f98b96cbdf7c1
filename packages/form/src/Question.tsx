import type { NoteView, Page, QuestionView } from "@canvass/engine";
import { type MouseEvent, type ReactNode, useId } from "react";
import { Audit } from "./Audit.tsx";
import { AnsweringContext } from "./context.ts";
import { Control } from "./controls/Control.tsx";
import { namesOf } from "./entries.ts";
import { Errors } from "./Errors.tsx";
import { Icon } from "./Icon.tsx";
import { Table } from "./table/Table.tsx";
import { Rich } from "./text/Rich.tsx";
import { wordsOf } from "./text/words.ts";
import type { Draft } from "./useDraft.ts";

interface ItemProps {
  readonly extra: ReactNode;
  readonly onTextClick?: () => void;
}

/** Makes a text the place where focus lands on a new page, and a shortcut for the host's pointer. */
function textProps(onTextClick: (() => void) | undefined): object {
  const onClick = (event: MouseEvent): void => {
    if (event.target instanceof Element && !event.target.closest("a, button, dialog")) onTextClick?.();
  };
  return { tabIndex: -1, "data-start": "", "data-clickable": onTextClick && "", onClick };
}

export function Note({ note, extra, onTextClick }: ItemProps & { readonly note: NoteView }): ReactNode {
  return (
    <div className="cf-item">
      {extra}
      <div className="cf-note" {...textProps(onTextClick)}>
        <Rich text={note.text} />
      </div>
    </div>
  );
}

interface QuestionProps extends ItemProps {
  readonly question: QuestionView;
  readonly page: Page;
  readonly draft: Draft;
}

export function Question({ question, page, draft, extra, onTextClick }: QuestionProps): ReactNode {
  const id = useId();
  const title = wordsOf(question.text);
  const errors = page.errors.filter((error) => error.question === question.name);
  const flagged = page.errors.some((error) => error.flagged?.includes(question.name));
  const open = errors.filter(({ field }) =>
    (field === undefined ? namesOf(question) : [field]).every((name) => !draft.changed.has(name)),
  );
  const descriptions = [errors.length > 0 && `${id}errors`, question.instruction && `${id}instruction`];
  const answering = {
    entries: draft.shown,
    enter: draft.enter,
    faults: new Map(open.toReversed().flatMap(({ field, message }) => (field ? [[field, message] as const] : []))),
    describedBy: descriptions.filter(Boolean).join(" ") || undefined,
    refusal: draft.refusal,
    locale: page.locale,
  };
  const mark = open.some((error) => !error.warning) ? "error" : open.length > 0 || flagged ? "warning" : undefined;
  const Title = title ? "h2" : "div";

  return (
    <div className="cf-item" data-question={question.name} data-mark={mark}>
      {extra}
      {question.preface && (
        <div className="cf-note" {...textProps(onTextClick)}>
          <Rich text={question.preface} />
        </div>
      )}
      <Title className="cf-title" {...textProps(onTextClick)}>
        <Rich text={question.text} />
      </Title>
      {question.instruction && (
        <div id={`${id}instruction`} className="cf-instruction">
          <Rich text={question.instruction} />
        </div>
      )}
      {errors.length > 0 && (
        <Errors key={draft.refusal} id={`${id}errors`} question={question} errors={errors} open={open} />
      )}
      {flagged && errors.length === 0 && (
        <p className="cf-message" data-kind="warning">
          <Icon name="alert" />
          Check this answer too.
        </p>
      )}
      <div className="cf-answer">
        <AnsweringContext value={answering}>
          {question.rows.length > 0 ? (
            <Table question={question} label={title || question.name} />
          ) : (
            question.fields.map((field) => (
              <Control key={field.name} question={question} field={field} label={title || question.name} />
            ))
          )}
        </AnsweringContext>
      </div>
      {question.audit && <Audit scores={question.audit} />}
    </div>
  );
}
