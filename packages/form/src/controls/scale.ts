import type { ItemView, RichText } from "@canvass/engine";
import { labelOf } from "../text/words.ts";

/** Whether options are the points of a scale, short enough to stay side by side on a phone. */
export function isScale(options: readonly ItemView[]): boolean {
  return (
    options.length > 1 &&
    options.length <= 11 &&
    options.every((option) => !option.header && !option.picture && labelOf(option).length <= 2)
  );
}

/** About how many pixels an item needs as the head of a column, where its words may wrap. */
export function widthOf(item: ItemView): number {
  const label = labelOf(item);
  const longest = Math.max(...label.split(" ").map((word) => word.length), label.length / 4);
  return Math.max(item.picture ? 96 : 30, longest * 6.8 + 9);
}

/** The heading that falls at one of `count` places when headings are spread evenly over them. */
export function headingAt(
  headings: readonly RichText[] | undefined,
  place: number,
  count: number,
): RichText | undefined {
  const gaps = Math.max(1, (headings?.length ?? 0) - 1);
  return headings?.find((_, index) => Math.round((index * (count - 1)) / gaps) === place);
}

/** Options under their headers. Those before the first header come in a collection without one. */
export function collectionsOf(items: readonly ItemView[]): { header?: ItemView; members: ItemView[] }[] {
  const collections: { header?: ItemView; members: ItemView[] }[] = [{ members: [] }];
  for (const item of items) {
    if (item.header) collections.push({ header: item, members: [] });
    else collections.at(-1)?.members.push(item);
  }
  return collections.filter(({ members }) => members.length > 0);
}
