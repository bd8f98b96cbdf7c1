/** One thing, or several of which any or all must hold. */
export type Picks<T> =
  | { readonly one: T }
  | { readonly quantifier: "any" | "all"; readonly parts: readonly Picks<T>[] };

export function leavesOf<T>(picks: Picks<T>): T[] {
  const leaves: T[] = [];
  const gather = (part: Picks<T>): void => ("one" in part ? void leaves.push(part.one) : part.parts.forEach(gather));
  gather(picks);
  return leaves;
}

/** Each leaf replaced by the picks that follow from it; nothing if any leaf gives nothing. */
export function expand<T, U>(picks: Picks<T>, follow: (one: T) => Picks<U> | undefined): Picks<U> | undefined {
  if ("one" in picks) return follow(picks.one);
  const parts: Picks<U>[] = [];
  for (const part of picks.parts) {
    const expanded = expand(part, follow);
    if (!expanded) return undefined;
    parts.push(expanded);
  }
  return { quantifier: picks.quantifier, parts };
}

/** `-` and `:` make ranges, `.` and `,` lists; `-` and `.` mean any, `:` and `,` all. */
export function quantifierOf(delimiter: string): "any" | "all" {
  return delimiter === "-" || delimiter === "." ? "any" : "all";
}

export function isDelimiter(char: string | undefined): char is string {
  return char === "-" || char === ":" || char === "." || char === ",";
}
