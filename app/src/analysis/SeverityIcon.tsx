import type { Diagnostic } from "@canvass/source";
import { CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

export function SeverityIcon({ severity }: Pick<Diagnostic, "severity">): ReactNode {
  return severity === "error" ? (
    <CircleX size={14} color="var(--danger)" role="img" aria-label="Error" />
  ) : (
    <TriangleAlert size={14} color="var(--warning)" role="img" aria-label="Warning" />
  );
}
