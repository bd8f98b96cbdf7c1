import { constantValue, type Expression, operandsOf, type Survey, type Value } from "@canvass/engine";
import { catalogueOf, sameId } from "../catalogue.ts";
import { flatValues } from "../describe/answers.ts";

/** Stands for a value that cannot be told from the script. */
const ANY = Symbol("any");
type Possible = Value | typeof ANY;

const MOST_COMBINATIONS = 5000;
const REARRANGING = new Set(["reverse", "unique", "sort"]);

function idsOf(survey: Survey, slot: number): Possible[] {
  return survey.variables[slot]?.options?.map(({ id }) => id) ?? [ANY];
}

function combined(parts: readonly Possible[][]): Possible[][] {
  let rows: Possible[][] = [[]];
  for (const part of parts) {
    const values: Possible[] = rows.length * part.length > MOST_COMBINATIONS ? [ANY] : part;
    rows = rows.flatMap((row) => values.map((value): Possible[] => [...row, value]));
  }
  return rows;
}

/** The values that an expression can give, in an order that a rename leaves alone. */
function possible(survey: Survey, expression: Expression): Possible[] {
  const all = (operands: readonly Expression[]): Possible[] => operands.flatMap((one) => possible(survey, one));
  switch (expression.kind) {
    case "literal":
      return flatValues(expression.value);
    case "variable":
      return idsOf(survey, expression.slot);
    case "list":
      return all(expression.items);
    case "conditional":
      return all([expression.whenTrue, expression.whenFalse]);
    case "shuffle":
      return all([expression.list]);
    case "or":
    case "and":
    case "program":
    case "sequence":
    case "return":
      return all(operandsOf(expression));
    case "call":
      if (expression.name === "item" || REARRANGING.has(expression.name)) return all(expression.args.slice(0, 1));
      if (expression.name !== "concat") return [ANY];
      return combined(expression.args.map((part) => possible(survey, part))).map((parts) =>
        parts.includes(ANY) ? ANY : parts.map((part) => String(part ?? "")).join(""),
      );
    default:
      return [ANY];
  }
}

/** Which values of one side are which of the other; where that cannot be told, the values themselves. */
function pairing(left: readonly Possible[], right: readonly Possible[]): unknown {
  if (left.includes(ANY) || right.includes(ANY)) return [left, right];
  return left.map((one) => right.findIndex((other) => sameId(one, String(other))));
}

function comparisons(survey: Survey, expression: Expression & { kind: "compare" }): unknown {
  const { span } = expression;
  return combined([possible(survey, expression.left), possible(survey, expression.right)]).map(([left, right]) =>
    left === ANY || right === ANY
      ? [left, right]
      : constantValue({
          ...expression,
          left: { kind: "literal", value: left, span },
          right: { kind: "literal", value: right, span },
        })?.value,
  );
}

function partsOf(expression: Expression): readonly Expression[] {
  return expression.kind === "call" && expression.name === "concat" ? expression.args.flatMap(partsOf) : [expression];
}

/** The names that a built name can come to: each one's place among `names`, and what its unknown parts must be. */
export function reach(survey: Survey, built: Expression, names: readonly string[]): unknown {
  return combined(partsOf(built).map((part) => possible(survey, part))).map((parts) => {
    const pieces = parts.map((part) => (part === ANY ? "(.*)" : String(part ?? "").replaceAll(/\W/g, "\\$&")));
    const pattern = new RegExp(`^${pieces.join("").replaceAll(/(?:\(\.\*\))+/g, "(.*)")}$`, "i");
    return names.flatMap((name, place) => {
      const match = pattern.exec(name) ?? pattern.exec(`${name}_text`);
      return match ? [[place, ...match.slice(1)]] : [];
    });
  });
}

/** How the values that are stored in a slot fit it. */
export function fit(survey: Survey, slot: number, value: Expression): unknown {
  return pairing(possible(survey, value), idsOf(survey, slot));
}

const MATCHING = new Set(["in", "placeOf", "sameItems"]);
/** These show ids, or hand them on, or do not mind what they are. */
const INDIFFERENT = new Set([...REARRANGING, "item", "count", "defined", "distinct", "concat", "join", "oxfordJoin"]);

/** What an expression makes of the ids and names that reach it. A rename that changes this changes its meaning. */
export function dependence(survey: Survey, expression: Expression): unknown {
  const values = (operands: readonly Expression[]): Possible[] => operands.flatMap((one) => possible(survey, one));
  switch (expression.kind) {
    case "chosen":
      return expression.ids.length > 0 && pairing(values(expression.ids), values([expression.source]));
    case "compare":
      return comparisons(survey, expression);
    case "position": {
      const items = catalogueOf(survey).byStep.get(expression.question)?.[expression.axis]?.items ?? [];
      return pairing(
        values([expression.id]),
        items.map(({ id }) => id),
      );
    }
    case "lookup":
      return reach(
        survey,
        expression.name,
        survey.variables.map(({ name }) => name),
      );
    case "call":
      if (MATCHING.has(expression.name))
        return pairing(values(expression.args.slice(0, 1)), values(expression.args.slice(1)));
      return INDIFFERENT.has(expression.name) ? undefined : values(expression.args);
    case "arithmetic":
    case "match":
    case "cell":
    case "rand":
    case "setLocal":
      return values(operandsOf(expression));
    default:
      return undefined;
  }
}
