import type { Span, Step } from "@canvass/engine";
import { spanKey } from "../flow/ledger.ts";
import type { Encoding } from "../flow/walk.ts";
import type { Finding, FindingCode, Proofs, Undecided } from "../results.ts";
import type { Oracle } from "../solver/oracle.ts";

export interface Inquiry {
  readonly encoding: Encoding;
  readonly oracle: Oracle;
  readonly report: Report;
}

const REASONS: Readonly<Record<Undecided["reason"], string>> = {
  budget: "the search ran out of its budget",
  approximate: "it depends on something that is not followed exactly, such as typed text, a draw or a jump back",
};

export function nameOf(step: Step): string {
  if (step.kind === "note") return "this text";
  return step.name === undefined ? "these questions" : `\`${step.name}\``;
}

function inSourceOrder<Entry extends { readonly span: Span }>(entries: Iterable<Entry>): Entry[] {
  return [...entries].sort((one, other) => one.span.from - other.span.from);
}

/** Collects the results. Each span gets one at most: the first. */
export class Report {
  readonly #findings = new Map<string, Finding>();
  readonly #undecided = new Map<string, Undecided>();

  has(span: Span): boolean {
    return this.#findings.has(spanKey(span));
  }

  warn(finding: Omit<Finding, "severity">): void {
    if (!this.has(finding.span)) this.#findings.set(spanKey(finding.span), { severity: "warning", ...finding });
  }

  leaveOpen(code: FindingCode, span: Span, message: string, reason: Undecided["reason"]): void {
    if (!this.#undecided.has(spanKey(span)))
      this.#undecided.set(spanKey(span), { code, span, reason, message, hint: REASONS[reason] });
  }

  proofs(): Proofs {
    const undecided = inSourceOrder(this.#undecided.values()).filter(({ span }) => !this.has(span));
    return { findings: inSourceOrder(this.#findings.values()), undecided };
  }
}
