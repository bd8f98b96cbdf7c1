import type { SavedInterview } from "@canvass/engine";
import type { Undecided } from "@canvass/paths/proofs";
import type { Diagnostic, Span } from "@canvass/source";

export interface Problem extends Diagnostic {
  /** A respondent who meets the problem. */
  readonly witness?: SavedInterview;
}

export interface ProofState {
  /** While `running`, the lists are an earlier text's, moved along with the edit. Errors leave them `blocked`. */
  readonly status: "running" | "finished" | "blocked" | "failed";
  readonly findings: readonly Problem[];
  readonly undecided: readonly Undecided[];
  /** Why they `failed`. */
  readonly failure?: string;
}

/**
 * Moves proofs along with an edit, so that they do not blink while the next ones are worked out.
 * Those that the edit touched are dropped, and so are all fixes, which were for the old text.
 */
export function carryOver<Proof extends { readonly span: Span }>(
  proofs: readonly Proof[],
  before: string,
  after: string,
): readonly Proof[] {
  if (proofs.length === 0 || before === after) return proofs;
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return proofs.flatMap((proof) => {
    const { span } = proof;
    if (span.to <= head) return { ...proof, fixes: undefined };
    if (span.from < before.length - tail) return [];
    const shift = after.length - before.length;
    return { ...proof, fixes: undefined, span: { from: span.from + shift, to: span.to + shift } };
  });
}
