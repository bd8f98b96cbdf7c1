import { indexesById } from "../expression/lookups.ts";
import { exactNumber, idKey, isBlank, toList, toNumber, toText } from "../expression/values.ts";
import type { Variable } from "../model/survey.ts";
import type { Id, Value } from "../model/value.ts";

function idsIn(value: Value): Id[] {
  return toList(value).flatMap((item): Id | Id[] => {
    if (typeof item === "string") return item.split(",").map((id) => id.trim());
    return isBlank(item) ? [] : toNumber(item);
  });
}

function chosenIds({ kind, options }: Variable, value: Value): Id[] {
  if (!options) return [...new Set(idsIn(value).map((id) => exactNumber(id) ?? id))];
  const indexes = indexesById(options);
  const chosen = [...new Set(idsIn(value).flatMap((id) => indexes.get(idKey(id)) ?? []))];
  if (kind !== "ranking") chosen.sort((left, right) => left - right);
  return chosen.map((index) => options[index]!.id);
}

/** A value as a variable of that kind holds it. */
export function fit(variable: Variable, value: Value): Value {
  if (value === undefined) return undefined;
  switch (variable.kind) {
    case "single":
      return chosenIds(variable, value)[0] ?? null;
    case "multiple":
    case "ranking":
      return chosenIds(variable, value);
    case "number":
      return isBlank(value) ? null : toNumber(value);
    case "text":
    case "file":
      return toText(value);
    case "free":
      return value;
  }
}
