import type { Span } from "@canvass/engine";
import type { Finding } from "./results.ts";

interface Reported {
  readonly severity: "error" | "warning";
  readonly span: Span;
}

interface Logic extends Span {
  readonly state: string;
}

function overlap(left: Span, right: Span): boolean {
  return left.from < right.to && right.from < left.to;
}

/** An error leaves part of the script out of the survey, so what was proved would not be about the author's survey. */
export function isProvable(diagnostics: readonly Reported[]): boolean {
  return diagnostics.every(({ severity }) => severity !== "error");
}

/**
 * A compilation's problems and logic with the findings among them, in source order. A finding is dropped when
 * the compiler has spoken about the same piece of logic. One that stays turns its innermost piece into a warning.
 */
export function withFindings<Diagnostic extends Reported, Piece extends Logic, Found extends Pick<Finding, "span">>(
  compiled: { readonly diagnostics: readonly Diagnostic[]; readonly logic: readonly Piece[] },
  findings: readonly Found[],
): { readonly diagnostics: readonly (Diagnostic | Found)[]; readonly logic: readonly Piece[] } {
  if (findings.length === 0 || !isProvable(compiled.diagnostics)) return compiled;
  const warned = new Set<Piece>();
  const kept = findings.filter(({ span }) => {
    const touched = compiled.logic.filter((piece) => piece.state !== "plain" && overlap(piece, span));
    const around = touched.findLast((piece) => piece.from <= span.from && span.to <= piece.to);
    if (compiled.diagnostics.some((diagnostic) => overlap(diagnostic.span, around ?? span))) return false;
    for (const piece of around ? [around] : touched) warned.add(piece);
    return true;
  });
  return {
    diagnostics: [...compiled.diagnostics, ...kept].toSorted((left, right) => left.span.from - right.span.from),
    logic: compiled.logic.map((piece) => (warned.has(piece) ? { ...piece, state: "warning" } : piece)),
  };
}
