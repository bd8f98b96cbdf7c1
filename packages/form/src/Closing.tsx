import type { Ending } from "@canvass/engine";
import type { ReactNode } from "react";

export interface ClosingProps {
  readonly status: Ending;
  /** Adds a Back button. */
  readonly onBack?: () => void;
}

export function Closing({ onBack }: ClosingProps): ReactNode {
  return (
    <div>
      <h2>Thank you</h2>
      {onBack && (
        <button type="button" onClick={onBack}>
          Back
        </button>
      )}
    </div>
  );
}
