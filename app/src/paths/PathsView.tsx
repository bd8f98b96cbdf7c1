import type { ReactNode } from "react";
import { Split } from "../design/index.ts";
import { Boundary } from "../shell/Boundary.tsx";
import { FlowMap } from "./map/FlowMap.tsx";
import { Proofs } from "./Proofs.tsx";
import { SavedPaths } from "./saved/SavedPaths.tsx";
import { Simulation } from "./simulation/Simulation.tsx";
import "./paths.css";

function pane(name: string, content: ReactNode): ReactNode {
  return (
    <div className="pane" data-pane>
      <Boundary name={name}>{content}</Boundary>
    </div>
  );
}

const CHECKS = (
  <Split
    id="checks"
    direction="vertical"
    panes={[
      { id: "proofs", min: 72, content: pane("The list of proofs", <Proofs />) },
      { id: "saved", size: "50%", min: 72, content: pane("The list of saved paths", <SavedPaths />) },
    ]}
  />
);

const PANES = [
  { id: "checks", size: "25%", min: 220, content: CHECKS },
  { id: "map", min: 300, content: pane("The flow map", <FlowMap />) },
  { id: "simulation", size: "27%", min: 310, content: pane("The simulation", <Simulation />) },
];

export function PathsView(): ReactNode {
  return <Split id="paths" direction="horizontal" panes={PANES} />;
}
