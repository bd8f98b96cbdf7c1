import type { LogicSpan, OutlineEntry } from "@canvass/language";
import { withFindings } from "@canvass/paths/proofs";
import { create } from "zustand";
import type { Findings } from "../worker/protocol.ts";
import { sameScript, type Source } from "../worker/source.ts";
import { carryOver, type Problem } from "./proofs.ts";

export interface Analysis {
  /** What was analysed: every span is an offset into its `text`. Absent until the first result. */
  readonly source: Source | undefined;
  /** The compiler's and the proofs', in source order. */
  readonly diagnostics: readonly Problem[];
  readonly logic: readonly LogicSpan[];
  readonly outline: readonly OutlineEntry[];
  /** Why the present text could not be analysed. The rest is then of an earlier text. */
  readonly failure: string | undefined;
}

/** What is known of the questionnaire. It runs a moment behind the text. */
export const useAnalysis = create<Analysis>(() => ({
  source: undefined,
  diagnostics: [],
  logic: [],
  outline: [],
  failure: undefined,
}));

let compiled: Findings = { diagnostics: [], logic: [], outline: [] };
let proved: readonly Problem[] = [];

function merged(): Findings {
  return { ...compiled, ...withFindings(compiled, proved) };
}

export function showFindings(source: Source, findings: Findings): void {
  const before = useAnalysis.getState().source;
  proved = before && sameScript(before, source) ? carryOver(proved, before.text, source.text) : [];
  compiled = findings;
  useAnalysis.setState({ source, ...merged(), failure: undefined });
}

/** Replaces the proofs' warnings. Those for any source but the one last analysed are too late, and are dropped. */
export function showProofs(source: Source, proofs: readonly Problem[]): void {
  if (source !== useAnalysis.getState().source) return;
  proved = proofs;
  useAnalysis.setState(merged());
}

export function showFailure(failure: string): void {
  useAnalysis.setState({ failure });
}
