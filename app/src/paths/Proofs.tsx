import { lineIndex } from "@canvass/source";
import { CircleDashed, CircleHelp, ShieldCheck, Unplug } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { LongList } from "../analysis/LongList.tsx";
import { SeverityIcon } from "../analysis/SeverityIcon.tsx";
import { useAnalysis } from "../analysis/store.ts";
import { EmptyState, Panel } from "../design/index.ts";
import { useIsShown } from "./client.ts";
import { Finding } from "./Finding.tsx";
import { FixErrors } from "./FixErrors.tsx";

function ProofList(): ReactNode {
  const text = useAnalysis((analysis) => analysis.source?.text ?? "");
  const { status, findings, undecided, failure } = useAnalysis((analysis) => analysis.proofs);
  const lines = useMemo(() => lineIndex(text), [text]);
  const items = [
    ...findings.map((finding) => ({ ...finding, icon: <SeverityIcon severity="warning" /> })),
    ...undecided.map(({ message, hint, span }) => ({
      message: `not decided: ${message}`,
      hint,
      span,
      icon: <CircleHelp size={14} className="muted" />,
    })),
  ];

  if (status === "blocked") return <FixErrors>The routing is checked as soon as they are fixed.</FixErrors>;
  if (status === "failed") {
    return (
      <EmptyState icon={Unplug} title="The routing was not checked">
        The next edit tries again. The cause: {failure}
      </EmptyState>
    );
  }
  if (items.length > 0) {
    return (
      <LongList label="Findings" items={items} rowHeight={80}>
        {(item, tabIndex) => <Finding {...item} line={lines.locate(item.span.from).line} tabIndex={tabIndex} />}
      </LongList>
    );
  }
  if (status === "running") return <EmptyState icon={CircleDashed} title="Checking the routing…" />;
  return (
    <EmptyState icon={ShieldCheck} title="No slips found">
      Dead questions, pages that cannot be passed, empty pipes and unreachable quotas appear here as you write.
    </EmptyState>
  );
}

export function Proofs(): ReactNode {
  const shown = useIsShown();
  const found = useAnalysis(({ proofs }) => proofs.findings.length);
  const open = useAnalysis(({ proofs }) => proofs.undecided.length);
  const detail = (
    <>
      {found > 0 && <span className="badge">{found}</span>}
      {open > 0 && <span className="paths-detail">{open} not decided</span>}
    </>
  );
  return (
    <Panel title="Proofs" detail={detail}>
      {shown && <ProofList />}
    </Panel>
  );
}
