import {
  Check,
  CircleDashed,
  CircleDot,
  CircleStop,
  CornerDownRight,
  Equal,
  EyeOff,
  Route,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { LongList } from "../analysis/LongList.tsx";
import { EmptyState } from "../design/index.ts";
import type { PathRow } from "../worker/protocol.ts";
import { returnTo } from "./actions.ts";
import { SourceLink } from "./SourceLink.tsx";
import { Why } from "./Why.tsx";

const ICONS: Readonly<Record<PathRow["outcome"], LucideIcon>> = {
  shown: Check,
  hidden: EyeOff,
  skipped: CornerDownRight,
  empty: CircleDashed,
  computed: Equal,
  ended: CircleStop,
};

/** Only a group is shown without a page of its own. */
const WORDS: Readonly<Partial<Record<PathRow["outcome"], string>>> = { empty: "left empty", shown: "entered" };

interface StepProps {
  readonly row: PathRow;
  readonly tabIndex: number;
}

function Outcome({ row: { outcome, page, open, summary, cause }, tabIndex }: StepProps): ReactNode {
  if (outcome !== "shown" || page === undefined) {
    return (
      <span className="path-outcome" title={summary}>
        {WORDS[outcome] ?? outcome}
        {cause && " by "}
        {cause && <SourceLink kind="logic" tabIndex={tabIndex} {...cause} />}
      </span>
    );
  }
  const content = (
    <>
      <span className="truncate">{summary}</span> <span className="path-page">p. {page + 1}</span>
    </>
  );
  if (open) return <span className="path-shown">{content}</span>;
  return (
    <button
      type="button"
      className="path-shown"
      title={`Return to page ${page + 1}`}
      tabIndex={tabIndex}
      onClick={() => returnTo(page)}
    >
      {content}
    </button>
  );
}

function Step({ row, tabIndex }: StepProps): ReactNode {
  const name = row.name || (row.outcome === "ended" ? "End" : "Note");
  const Icon = row.open ? CircleDot : ICONS[row.outcome];
  return (
    <div className="detail-row path-step" data-outcome={row.outcome} aria-current={row.open ? "step" : undefined}>
      <Icon size={14} />
      <SourceLink kind="name" span={row.span} text={name} tabIndex={tabIndex} />{" "}
      <Outcome row={row} tabIndex={tabIndex} />
      <Why subject={{ entry: row.entry }} about={name} tabIndex={tabIndex} />
    </div>
  );
}

export function PathTab({ rows }: { readonly rows: readonly PathRow[] }): ReactNode {
  if (rows.length === 0) {
    return (
      <EmptyState icon={Route} title="No path yet">
        Each question that this respondent meets or misses is listed here.
      </EmptyState>
    );
  }
  return (
    <LongList label="Path" items={rows} rowHeight={26} follow={rows.length - 1}>
      {(row, tabIndex) => <Step row={row} tabIndex={tabIndex} />}
    </LongList>
  );
}
