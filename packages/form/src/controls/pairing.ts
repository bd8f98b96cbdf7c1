export type Pairing<T> =
  /** `left` is the most pairs that may still be asked, this one included. */
  | { readonly pair: readonly [T, T]; readonly left: number }
  | { readonly pair?: undefined; readonly ranking: readonly T[] };

/**
 * Ranks the best `limit` of `items` by binary insertion, from the winners of the pairs asked so far.
 * It never asks what earlier answers imply, so n items take about n log n pairs, not n² / 2.
 */
export function pairUp<T>(items: readonly T[], winners: readonly T[], limit: number): Pairing<T> {
  const pairsToPlace = (among: number): number => Math.ceil(Math.log2(among + 1));
  const ranking: T[] = [];
  let asked = 0;
  for (const [index, item] of items.entries()) {
    let low = 0;
    let high = ranking.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const rival = ranking[middle] as T;
      if (asked === winners.length) {
        let left = pairsToPlace(high - low);
        for (let later = index + 1; later < items.length; later++) left += pairsToPlace(Math.min(later, limit));
        // The newcomer changes sides, so that always choosing one side favours nothing.
        return { pair: asked % 2 === 0 ? [rival, item] : [item, rival], left };
      }
      if (winners[asked++] === item) high = middle;
      else low = middle + 1;
    }
    ranking.splice(low, 0, item);
    ranking.length = Math.min(ranking.length, limit);
  }
  return { ranking };
}
