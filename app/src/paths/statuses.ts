import type { Interview } from "@canvass/engine";
import type { SimulatedStatus } from "@canvass/paths/simulation";

export const STATUS_NAMES: Record<SimulatedStatus | Interview["status"], string> = {
  complete: "Complete",
  terminated: "Terminated",
  overquota: "Over quota",
  bad: "Bad",
  blocked: "Blocked",
  partial: "Partial",
};
