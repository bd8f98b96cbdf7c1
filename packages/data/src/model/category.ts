import type { Category, Code, Described } from "./field.ts";

/** The first with this name, ignoring case. */
export function named<T extends Described>(items: readonly T[], name: string): T | undefined {
  const lower = name.toLowerCase();
  return items.find((item) => item.name.toLowerCase() === lower);
}

/** Its own code, or the number in a name such as `_3`. */
export function codeOf(category: Category): Code | undefined {
  return category.code ?? numberIn(category.name);
}

function numberIn(name: string): number | undefined {
  return /^_-?\d+(\.\d+)?$/.test(name) ? Number(name.slice(1)) : undefined;
}

/** The category for a value that has no other description. */
export function categoryFor(value: Code): Category {
  const code = typeof value === "string" ? (numberIn(value) ?? value) : value;
  if (typeof code === "string") return { name: code, label: code };
  return { name: `_${code}`, label: String(code), code, factor: code };
}

/** Finds categories by a value in the data: their name, else their code, else their label. Case is ignored. */
export class CategoryIndex {
  readonly categories: Category[] = [];
  readonly #names = new Map<string, number>();
  readonly #codes = new Map<Code, number>();
  readonly #labels = new Map<string, number>();

  constructor(categories: readonly Category[]) {
    for (const category of categories) this.add(category);
  }

  add(category: Category): number {
    const index = this.categories.push(category) - 1;
    const note = <Key>(map: Map<Key, number>, key: Key): unknown => map.has(key) || map.set(key, index);
    note(this.#names, category.name.toLowerCase());
    const code = codeOf(category);
    if (code !== undefined) note(this.#codes, typeof code === "string" ? code.toLowerCase() : code);
    if (category.label) note(this.#labels, category.label.toLowerCase());
    return index;
  }

  find(value: Code): number | undefined {
    const text = String(value).toLowerCase();
    const number = typeof value === "number" ? value : /^_?[-+]?\d+([.,]\d*)?$/.test(text) ? numberOf(text) : NaN;
    const found = this.#names.get(text) ?? this.#codes.get(text) ?? this.#codes.get(number);
    // A scale's labels may be numbers other than its codes.
    return found ?? (Number.isNaN(number) ? this.#labels.get(text) : undefined);
  }
}

function numberOf(text: string): number {
  return Number(text.replace("_", "").replace(",", "."));
}
