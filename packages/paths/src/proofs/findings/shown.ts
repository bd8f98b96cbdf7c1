import { idKey, type Interview, type StepId } from "@canvass/engine";
import type { Gate, Subject } from "../flow/ledger.ts";
import { seek, type Visit } from "../witness.ts";
import type { Inquiry } from "./report.ts";
import { codeOf, passageOf } from "./wording.ts";

/** What the real engine has shown so far, by the span of each question, so that any round of a loop counts. */
class Sightings {
  readonly #seen = new Set<string>();
  readonly #placeOf: (step: StepId) => number | undefined;

  constructor({ encoding: { outline } }: Inquiry) {
    this.#placeOf = (step) => outline.find(step)?.span.from;
  }

  add({ page }: Interview): void {
    for (const item of page?.items ?? []) {
      const place = this.#placeOf(item.step);
      this.#seen.add(`${place}`);
      if (item.kind === "note") continue;
      for (const axis of ["options", "rows", "columns"] as const) {
        const own = axis === "options" ? item.fields.flatMap(({ options }) => options ?? []) : [];
        for (const { id } of [...item[axis], ...own]) this.#seen.add(`${place} ${axis} ${idKey(id)}`);
      }
    }
  }

  has(subject: Extract<Subject, { step: unknown }>): boolean {
    const place = subject.step.span.from;
    return this.#seen.has(subject.kind === "item" ? `${place} ${subject.axis} ${idKey(subject.id)}` : `${place}`);
  }
}

/** The question or item that a gate guards, where only a guess says that anybody passes it. */
function doubtedBy(
  { encoding, oracle }: Inquiry,
  { subject, alone, after }: Gate,
): Extract<Subject, { step: unknown }> | undefined {
  if (subject.kind !== "shown" && (subject.kind !== "item" || subject.shared)) return undefined;
  if (subject.step.kind === "question" && subject.step.hidden) return undefined;
  return encoding.circuit.approximate[alone >> 1] && oracle.check(after) === "possible" ? subject : undefined;
}

/** Has the real engine show what only a guess says can be shown. What it does not show is not decided. */
export function* confirmShown(inquiry: Inquiry): Generator<void, void> {
  const { encoding, oracle, report } = inquiry;
  const sightings = new Sightings(inquiry);
  for (const gate of encoding.ledger.gates.values()) {
    const subject = doubtedBy(inquiry, gate);
    if (!subject) continue;
    const steps = subject.step.kind === "group" ? encoding.outline.within(subject.step) : [];
    const isSeen = (): boolean =>
      sightings.has(subject) || steps.some((step) => sightings.has({ kind: "shown", step }));
    const recognise = ({ filled }: Visit): true | undefined => {
      sightings.add(filled);
      return isSeen() || undefined;
    };
    if (isSeen() || (yield* seek(encoding, oracle, { goals: [gate.after], step: subject.step.id, recognise })))
      continue;
    report.leaveOpen(
      codeOf(subject),
      gate.span,
      `whether anybody ${passageOf(subject, encoding.survey)}`,
      "approximate",
    );
  }
}
