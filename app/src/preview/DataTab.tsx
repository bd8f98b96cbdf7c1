import { Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { LongList } from "../analysis/LongList.tsx";
import { EmptyState } from "../design/index.ts";
import type { DataRow } from "../worker/protocol.ts";
import { SourceLink } from "./SourceLink.tsx";

const MAX_NAME_WIDTH = 18;

export function DataTab({ rows }: { readonly rows: readonly DataRow[] }): ReactNode {
  if (rows.length === 0) {
    return (
      <EmptyState icon={Table2} title="No data yet">
        Answers and variables appear here as they are given.
      </EmptyState>
    );
  }
  const longest = rows.reduce((most, row) => Math.max(most, row.name.length), 0);
  const width = `${Math.min(longest + 1, MAX_NAME_WIDTH)}ch`;
  const lastPending = rows.findLastIndex((row) => row.pending);
  return (
    <LongList label="Data" items={rows} rowHeight={26} follow={lastPending < 0 ? rows.length - 1 : lastPending}>
      {({ name, span, value, labels, pending }, tabIndex) => (
        <div className="detail-row data-row">
          <span className="data-name" style={{ width }}>
            {span ? <SourceLink kind="name" span={span} text={name} tabIndex={tabIndex} /> : name}
          </span>{" "}
          <span className="data-value">
            {value === "" ? <i className="muted">blank</i> : <code>{value}</code>}{" "}
            <span className="muted">{labels}</span>
          </span>{" "}
          {pending && <span className="data-pending">not submitted</span>}
        </div>
      )}
    </LongList>
  );
}
