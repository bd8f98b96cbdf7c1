export type {
  Blockage,
  EndingCount,
  ItemCoverage,
  QuestionCoverage,
  QuotaFill,
  SimulatedRespondent,
  SimulatedStatus,
  Simulation,
  SimulationOptions,
  SimulationReport,
  Transition,
  Unreached,
} from "./report.ts";
export { startSimulation } from "./simulate.ts";
