import type { Ending } from "@canvass/engine";
import { type ReactNode, useRef } from "react";
import { expectTurn, useTurnFocus } from "./focus.ts";
import { Icon } from "./Icon.tsx";

export interface ClosingProps {
  readonly status: Ending;
  /** Adds a Back button. */
  readonly onBack?: () => void;
}

// Someone who failed a quality check reads the same as someone screened out, and so learns nothing about the check.
const SCREENED_OUT = "This survey is meant for a different group of people, so we have no more questions for you.";

const MESSAGES: Record<Ending, string> = {
  complete: "You have finished the survey.",
  terminated: SCREENED_OUT,
  bad: SCREENED_OUT,
  overquota: "We have already heard from enough people like you, so we have no more questions.",
};

/** What a respondent sees once the interview has ended. */
export function Closing({ status, onBack }: ClosingProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  useTurnFocus(root, status);
  return (
    <div ref={root} className="cf">
      <div className="cf-top cf-closing" data-status={status}>
        <span className="cf-seal">
          <Icon name="check" />
        </span>
        <h2 className="cf-title" tabIndex={-1} data-start>
          {status === "complete" ? "Thank you" : "Thank you for your time"}
        </h2>
        <p>{MESSAGES[status]}</p>
        {onBack && (
          <button
            type="button"
            className="cf-button"
            onClick={() => {
              expectTurn();
              onBack();
            }}
          >
            <Icon name="left" />
            Back
          </button>
        )}
      </div>
    </div>
  );
}
