import type { ReactNode } from "react";
import { reveal } from "../shell/navigation.ts";
import type { Excerpt } from "../worker/protocol.ts";

interface SourceLinkProps extends Excerpt {
  /** A name is set in bold, and logic as code. */
  readonly kind: "name" | "logic";
  readonly tabIndex?: number;
}

/** A piece of the script that leads to where it is written. */
export function SourceLink({ kind, span, text, tabIndex }: SourceLinkProps): ReactNode {
  return (
    <button
      type="button"
      className="source-link truncate"
      data-kind={kind}
      title={`Show in the script: ${text}`}
      tabIndex={tabIndex}
      onClick={() => reveal(span)}
    >
      {text}
    </button>
  );
}
