import type { Item } from "../model/list.ts";
import type { Paging } from "../model/question.ts";
import { isMember } from "./lists.ts";

function evenly(rows: readonly Item[], most: number): Item[][] {
  const pages: Item[][] = [];
  let taken = 0;
  for (let left = Math.ceil(rows.length / Math.max(most, 1)); left > 0; left--) {
    const size = Math.ceil((rows.length - taken) / left);
    pages.push(rows.slice(taken, (taken += size)));
  }
  return pages;
}

function byData(rows: readonly Item[], label: string): Item[][] {
  const headers = new Map(rows.filter((row) => row.header).map((header) => [header.id, header]));
  const pages = new Map<string | undefined, Item[]>();
  for (const row of rows.filter(isMember)) {
    const key = row.data?.[label.toUpperCase()];
    const page = pages.get(key) ?? [];
    pages.set(key, page);
    const header = row.collection === undefined ? undefined : headers.get(row.collection);
    if (header && page.at(-1)?.collection !== row.collection) page.push(header);
    page.push(row);
  }
  return [...pages.values()];
}

/** A table's rows, page by page. No page holds only headers. */
export function paginate(rows: readonly Item[], paging: Paging): Item[][] {
  const pages = "every" in paging ? evenly(rows, paging.every) : byData(rows, paging.by);
  return pages.filter((page) => page.some(isMember));
}
