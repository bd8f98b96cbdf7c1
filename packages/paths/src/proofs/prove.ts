import type { Survey } from "@canvass/engine";
import { findDead } from "./findings/dead.ts";
import { findImpassablePages } from "./findings/pages.ts";
import { findEmptyPipes } from "./findings/pipes.ts";
import { Report } from "./findings/report.ts";
import { confirmShown } from "./findings/shown.ts";
import { encode } from "./flow/walk.ts";
import type { ProofOptions, Proofs } from "./results.ts";
import { finish } from "./slices.ts";
import { TooLarge } from "./solver/circuit.ts";
import { Budget, Oracle } from "./solver/oracle.ts";

/** `prove`, a little at a time. To give up on it, just stop asking for the next slice. */
export function* proveInSlices(survey: Survey, { budget }: ProofOptions = {}): Generator<void, Proofs> {
  const report = new Report();
  try {
    const encoding = yield* encode(survey);
    const inquiry = { encoding, oracle: new Oracle(encoding.circuit, new Budget(budget)), report };
    const dead = yield* findDead(inquiry);
    yield* findImpassablePages(inquiry);
    yield* findEmptyPipes(inquiry, dead);
    yield* confirmShown(inquiry);
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    report.leaveOpen("dead-question", { from: 0, to: 0 }, "whether the routing is sound", "budget");
  }
  return report.proofs();
}

/** What nobody can be shown, the pages that somebody cannot pass, and the pipes that are empty for somebody. */
export function prove(survey: Survey, options?: ProofOptions): Proofs {
  return finish(proveInSlices(survey, options));
}
