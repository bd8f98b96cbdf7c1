import { codeOf, named } from "./category.ts";
import type { Category, Described, Field } from "./field.ts";

/** `base`, with each of `additions` laid over its namesake or put at the end. No category or iteration is lost. */
export function mergeFields(base: readonly Field[], additions: readonly Field[]): Field[] {
  const merged = base.map((field) => {
    const addition = named(additions, field.name);
    return addition ? mergeField(field, addition) : field;
  });
  return [...merged, ...additions.filter(({ name }) => !named(base, name))];
}

export function mergeField(base: Field, addition: Field): Field {
  if (base.kind === "loop" && addition.kind === "loop") {
    const iterations = addition.iterations && mergeCategories(base.iterations ?? [], addition.iterations);
    const fields = mergeFields(base.fields, addition.fields);
    return { ...overlay(base, addition), ...(iterations && { iterations }), fields };
  }
  if (base.kind === "categorical" && addition.kind === "categorical") {
    return { ...overlay(base, addition), categories: mergeCategories(base.categories, addition.categories) };
  }
  const flatNames = base.kind !== "loop" && addition.kind !== "loop" && base.flatNames;
  return { ...(flatNames && { flatNames }), ...addition, label: addition.label || base.label };
}

function overlay<T extends Described>(base: T, addition: T): T {
  const properties = base.properties && { properties: { ...base.properties, ...addition.properties } };
  return { ...base, ...addition, label: addition.label || base.label, ...properties };
}

/** In the order of `additions` when they restate all of `base`. */
function mergeCategories(base: readonly Category[], additions: readonly Category[]): Category[] {
  const partners = new Map<Category, Category>();
  const free = new Set(base);
  const pairBy = (keyOf: (category: Category) => unknown, eligible?: (addition: Category) => boolean): void => {
    const byKey = new Map([...free].map((category) => [keyOf(category), category]));
    for (const addition of additions) {
      const key = partners.has(addition) || eligible?.(addition) === false ? undefined : keyOf(addition);
      const partner = key === undefined ? undefined : byKey.get(key);
      if (partner && free.delete(partner)) partners.set(addition, partner);
    }
  };
  pairBy(({ name }) => name.toLowerCase());
  pairBy(codeOf);
  // Formats without category names keep the label, or else the name in its place.
  pairBy(
    ({ name, label }) => (label || name).toLowerCase(),
    (addition) => typeof codeOf(addition) !== "number",
  );
  const laid = (addition: Category): Category => {
    const partner = partners.get(addition);
    if (!partner) return addition;
    const { undeclared: _, ...declared } = partner;
    return overlay(declared, addition);
  };
  if (free.size === 0) return additions.map(laid);
  const replacements = new Map([...partners].map(([addition, partner]) => [partner, laid(addition)]));
  return [...base.map((old) => replacements.get(old) ?? old), ...additions.filter((added) => !partners.has(added))];
}
