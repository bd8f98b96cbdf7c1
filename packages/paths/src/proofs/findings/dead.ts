import type { Step } from "@canvass/engine";
import { spanKey, type Barrier, type Gate } from "../flow/ledger.ts";
import { encode } from "../flow/walk.ts";
import { FALSE, not } from "../solver/circuit.ts";
import { Oracle } from "../solver/oracle.ts";
import type { Inquiry } from "./report.ts";
import { codeOf, cutOff, passageOf, shutGate } from "./wording.ts";

/** A gate that somebody comes to and nobody passes, or a barrier that leaves nobody for some questions. */
interface Suspect {
  readonly key: string;
  readonly gates: Gate[];
  readonly barrier?: Barrier["blame"];
}

/** The barrier that took the last respondents away before a question that nobody comes to. */
function barrierBefore({ encoding, oracle }: Inquiry, gate: Gate): Barrier["blame"] {
  const { barriers } = encoding.ledger;
  for (const count of gate.barriers) {
    let index = count - 1;
    while (index >= 0 && oracle.check(barriers[index]!.before) === "impossible") index--;
    if (barriers[index]?.blame) return barriers[index]!.blame;
  }
  return undefined;
}

function leaveOpen({ encoding, report }: Inquiry, { subject, span }: Gate): void {
  report.leaveOpen(codeOf(subject), span, `whether anybody ${passageOf(subject, encoding.survey)}`, "budget");
}

function* suspectsIn(inquiry: Inquiry, shut: Gate[]): Generator<void, Suspect[]> {
  const { encoding, oracle } = inquiry;
  const suspects = new Map<string, Suspect>();
  for (const gate of encoding.ledger.gates.values()) {
    const verdict = oracle.check(gate.after);
    yield;
    if (verdict === "undecided") leaveOpen(inquiry, gate);
    if (verdict !== "impossible") continue;
    shut.push(gate);
    if (gate.subject.kind !== "arrival") {
      if (oracle.check(gate.before) !== "impossible") suspects.set(gate.key, { key: gate.key, gates: [gate] });
      continue;
    }
    const barrier = barrierBefore(inquiry, gate);
    if (!barrier) continue;
    if (!suspects.has(barrier.key)) suspects.set(barrier.key, { key: barrier.key, gates: [], barrier });
    suspects.get(barrier.key)!.gates.push(gate);
  }
  return [...suspects.values()];
}

/** Those that are still dead when the suspects before them, and all that is hidden on purpose, may let people through. */
function* rootsAmong(inquiry: Inquiry, suspects: readonly Suspect[]): Generator<void, readonly Suspect[]> {
  const { survey, ledger } = inquiry.encoding;
  const keys = suspects.map(({ key }) => key);
  if (suspects.length === 0 || suspects.length + ledger.deliberate.size === 1) return suspects;
  const loose = yield* encode(survey, new Set([...ledger.deliberate, ...keys]));
  const oracle = new Oracle(loose.circuit, inquiry.oracle.budget);
  const roots: Suspect[] = [];
  for (const [index, suspect] of suspects.entries()) {
    const tight = keys.slice(index).map((key) => not(loose.ledger.switches.get(key) ?? FALSE));
    const outcome = oracle.solve([loose.ledger.gates.get(suspect.gates[0]!.key)?.after ?? FALSE, ...tight]);
    if (outcome === "impossible") roots.push(suspect);
    if (outcome === "undecided") leaveOpen(inquiry, suspect.gates[0]!);
    yield;
  }
  return roots;
}

function stepsOf(gates: readonly Gate[]): Step[] {
  return gates.flatMap(({ subject }) => ("step" in subject && subject.kind !== "item" ? [subject.step] : []));
}

/** Reports what nobody can be shown or can meet, once for each cause. It gives the spans of the questions that nobody sees. */
export function* findDead(inquiry: Inquiry): Generator<void, ReadonlySet<string>> {
  const { encoding, oracle, report } = inquiry;
  const shut: Gate[] = [];
  for (const { gates, barrier } of yield* rootsAmong(inquiry, yield* suspectsIn(inquiry, shut))) {
    const { span, subject, alone } = gates[0]!;
    if (barrier) report.warn({ span: barrier.span, ...cutOff(barrier, stepsOf(gates)) });
    else report.warn({ span, ...shutGate(subject, encoding.survey, oracle.check(alone) === "impossible") });
  }
  return new Set(stepsOf(shut).map(({ span }) => spanKey(span)));
}
