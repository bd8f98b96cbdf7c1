import { evaluate } from "../expression/evaluate.ts";
import { toText } from "../expression/values.ts";
import type { Expression } from "../model/expression.ts";
import type { Field } from "../model/question.ts";
import type { Slot, Value } from "../model/value.ts";
import type { Scope } from "../state/scope.ts";

/** The `dvalue` fields that one walk of a page has passed. */
export class LiveFields {
  readonly #passed: { readonly slot: Slot; readonly live: Expression; readonly before: Value }[] = [];
  readonly #settled: ReadonlyMap<Slot, Value> | undefined;

  /** `settled` holds the values that an earlier walk came to, with all the page's entries. */
  constructor(settled: ReadonlyMap<Slot, Value> | undefined) {
    this.#settled = settled;
  }

  compute({ slot, live }: Field, scope: Scope): void {
    if (!live) return;
    this.#passed.push({ slot, live, before: scope.read(slot) });
    scope.assign(slot, this.#settled?.has(slot) ? this.#settled.get(slot) : evaluate(live, scope));
  }

  /** Computes them again at the foot of the page. It gives their values if that changed any. */
  settle(scope: Scope): ReadonlyMap<Slot, Value> | undefined {
    let changed = false;
    for (const { slot, live, before } of this.#passed) {
      const inPlace = scope.read(slot);
      // One that reads itself must not build on the value that it has just been given.
      scope.write(slot, before);
      scope.assign(slot, evaluate(live, scope));
      changed ||= toText(scope.read(slot)) !== toText(inPlace);
    }
    return changed ? new Map(this.#passed.map(({ slot }) => [slot, scope.read(slot)])) : undefined;
  }
}
