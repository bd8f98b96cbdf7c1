import type { LogicSpan, OutlineEntry } from "@canvass/language";
import { isProvable, withFindings, type Undecided } from "@canvass/paths/proofs";
import { create } from "zustand";
import type { Findings } from "../worker/protocol.ts";
import { sameScript, type Source } from "../worker/source.ts";
import { carryOver, type Problem, type ProofState } from "./proofs.ts";

export interface Analysis {
  /** What was analysed: every span is an offset into its `text`. Absent until the first result. */
  readonly source: Source | undefined;
  /** The compiler's and the proofs', in source order. */
  readonly diagnostics: readonly Problem[];
  readonly logic: readonly LogicSpan[];
  readonly outline: readonly OutlineEntry[];
  readonly proofs: ProofState;
  /** Why the present text could not be analysed. The rest is then of an earlier text. */
  readonly failure: string | undefined;
}

const UNPROVED: ProofState = { status: "running", findings: [], undecided: [] };

/** What is known of the questionnaire. It runs a moment behind the text. */
export const useAnalysis = create<Analysis>(() => ({
  source: undefined,
  diagnostics: [],
  logic: [],
  outline: [],
  proofs: UNPROVED,
  failure: undefined,
}));

let compiled: Findings = { diagnostics: [], logic: [], outline: [] };

function withProofs(proofs: ProofState): Findings & Pick<Analysis, "proofs"> {
  return { ...compiled, ...withFindings(compiled, proofs.findings), proofs };
}

/** The proofs as they stand when the quick checks of a source come in. */
function proofsFor(source: Source): ProofState {
  const { source: before, proofs } = useAnalysis.getState();
  if (before === source) return proofs;
  if (!isProvable(compiled.diagnostics)) return { ...UNPROVED, status: "blocked" };
  if (!before || !sameScript(before, source)) return UNPROVED;
  return {
    status: "running",
    findings: carryOver(proofs.findings, before.text, source.text),
    undecided: carryOver(proofs.undecided, before.text, source.text),
  };
}

export function showFindings(source: Source, findings: Findings): void {
  compiled = findings;
  useAnalysis.setState({ source, ...withProofs(proofsFor(source)), failure: undefined });
}

/** Proofs of any source but the one last analysed are too late, and are dropped. */
function settle(source: Source, proofs: ProofState): void {
  const analysis = useAnalysis.getState();
  if (source !== analysis.source) return;
  // Without findings there is nothing for the editor to draw again.
  const quiet = proofs.findings.length === 0 && analysis.proofs.findings.length === 0;
  useAnalysis.setState(quiet ? { proofs } : withProofs(proofs));
}

export function showProofs(source: Source, findings: readonly Problem[], undecided: readonly Undecided[] = []): void {
  settle(source, { status: "finished", findings, undecided });
}

export function showProofFailure(source: Source, failure: string): void {
  settle(source, { ...UNPROVED, status: "failed", failure });
}

export function showFailure(failure: string): void {
  useAnalysis.setState({ failure });
}
