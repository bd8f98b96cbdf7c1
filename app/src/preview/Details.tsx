import type { ReactNode } from "react";
import { Tabs } from "../design/index.ts";
import { showTab } from "./actions.ts";
import { CountsActions, CountsTab } from "./CountsTab.tsx";
import { DataTab } from "./DataTab.tsx";
import { PathTab } from "./PathTab.tsx";
import { usePreview } from "./store.ts";
import "./Details.css";

const TABS = [
  { id: "path", label: "Path" },
  { id: "data", label: "Data" },
  { id: "counts", label: "Counts" },
] as const;

export function Details(): ReactNode {
  const tab = usePreview((state) => state.tab);
  const detail = usePreview((state) => (state.detail?.tab === state.tab ? state.detail : undefined));
  const actions = detail?.tab === "counts" && detail.rows.length > 0 && <CountsActions />;
  return (
    <Tabs label="Respondent" tabs={TABS} value={tab} onChange={showTab} actions={actions}>
      {detail?.tab === "path" && <PathTab rows={detail.rows} />}
      {detail?.tab === "data" && <DataTab rows={detail.rows} />}
      {detail?.tab === "counts" && <CountsTab rows={detail.rows} />}
    </Tabs>
  );
}
