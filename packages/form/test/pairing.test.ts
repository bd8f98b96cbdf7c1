import fc from "fast-check";
import { expect, it } from "vitest";
import { pairUp } from "../src/controls/pairing.ts";

const ITEMS = Array.from({ length: 14 }, (_, place) => place + 1);

it("finds the respondent's order, asks no pair twice, and never needs more pairs than it said", () => {
  const property = fc.property(fc.shuffledSubarray(ITEMS), fc.integer({ min: 1, max: 14 }), (preference, limit) => {
    const items = preference.toSorted((a, b) => a - b);
    const winners: number[] = [];
    const asked = new Set<string>();
    let promised = Infinity;
    let step = pairUp(items, winners, limit);
    while (step.pair) {
      expect(step.left).toBeGreaterThan(0);
      expect(winners.length + step.left).toBeLessThanOrEqual(promised);
      promised = winners.length + step.left;
      const [better, worse] = step.pair.toSorted((a, b) => preference.indexOf(a) - preference.indexOf(b));
      asked.add(`${better} ${worse}`);
      winners.push(better);
      step = pairUp(items, winners, limit);
    }
    expect(step.ranking).toEqual(preference.slice(0, limit));
    expect(asked.size).toBe(winners.length);
  });
  fc.assert(property, { seed: 1 });
});
