import type { Order } from "@canvass/engine";
import type { Node } from "../../syntax/node.ts";
import { keyOf } from "../expressions.ts";
import type { Scope } from "../scope.ts";
import { flagOf } from "../values.ts";
import { boundValue, type Entry, isExclusive, type Listing } from "./entry.ts";
import { mapOrder, orderBy, sequence } from "./order.ts";

/** The listing with only the entries that `keep`; a header stays while one of its members does. */
export function filterListing(listing: Listing, keep: (entry: Entry) => boolean, headers = true): Listing {
  const members = new Set(listing.entries.filter((entry) => !entry.header && keep(entry)));
  const collections = new Set(headers ? [...members].map((entry) => entry.collection) : []);
  const entries: Entry[] = [];
  const moved = listing.entries.map((entry) => {
    if (entry.header ? !collections.has(entry.id) : !members.has(entry)) return undefined;
    return entries.push(headers || entry.collection === undefined ? entry : { ...entry, collection: undefined }) - 1;
  });
  return {
    ...listing,
    entries,
    order: listing.order === undefined ? undefined : mapOrder(listing.order, (index) => moved[index]),
  };
}

/** Each collection as the indexes of its header and members, and each other entry on its own. */
function unitsOf({ entries }: Listing): number[][] {
  const units: number[][] = [];
  const byHeader = new Map<string, number[]>();
  entries.forEach((entry, index) => {
    const collection = entry.collection === undefined ? undefined : byHeader.get(keyOf(entry.collection));
    if (collection) return void collection.push(index);
    const unit = [index];
    units.push(unit);
    if (entry.header) byHeader.set(entry.key, unit);
  });
  return units;
}

/** `order`: arranges the collections, and leaves the members under their headers. */
export function ordered(listing: Listing, pattern: readonly Node[], key: string, scope: Scope): Listing {
  if (listing.incomplete) return listing;
  return { ...listing, order: orderBy(pattern, unitsOf(listing).map(sequence), key, scope) ?? listing.order };
}

/** `flatorder`: drops the headers. A pattern that moves nothing, `(*)`, keeps the order that there was. */
export function flattened(listing: Listing, pattern: readonly Node[], key: string, scope: Scope): Listing {
  const flat = filterListing(listing, () => true, false);
  const moves = pattern
    .flatMap((node) => node.descendants())
    .some((node) => !["Kept", "Rest", "Operator", "(", ")"].includes(node.name));
  return moves ? ordered(flat, pattern, key, scope) : flat;
}

/** `randomize`: shuffles the collections, and the members of each. */
export function randomized(listing: Listing, key: string, scope: Scope): Listing {
  const anchored = listing.entries.map(
    (entry) =>
      boundValue(entry, "anchor", scope, flagOf) ??
      (isExclusive(entry, scope) || boundValue(entry, "autoother", scope, flagOf) === true),
  );
  const shuffle = (units: readonly (readonly number[])[], name: string): Order => ({
    kind: "shuffle",
    key: name,
    fixed: units.flatMap(([first = 0], place) => (anchored[first] ? [place] : [])),
    parts: units.map(([first = 0, ...members]) =>
      members.length === 0
        ? first
        : sequence([
            first,
            shuffle(
              members.map((index) => [index]),
              `${name} ${listing.entries[first]?.key}`,
            ),
          ]),
    ),
  });
  return listing.entries.length === 0 ? listing : { ...listing, order: shuffle(unitsOf(listing), key) };
}

/** `Glue`: the items at `indexes` move as `glued`, from where the first of them stood. */
export function withGlue(order: Order, indexes: readonly number[], glued: Order): Order {
  const first = Math.min(...indexes);
  return mapOrder(order, (index) => (index === first ? glued : indexes.includes(index) ? undefined : index)) ?? order;
}
