import type { Arithmetic, Expression, Item, Survey, Text } from "@canvass/engine";
import { catalogueOf, sameId, summaryOf } from "../catalogue.ts";
import { itemPhrase, optionsOf, placePhrase, slotPhrase, slotPlace, writtenValues } from "./answers.ts";
import { code, joined, listed, type Phrase, say, valuePhrase, withCondition } from "./phrase.ts";
import { CALLS, COMPARISONS, SIGNS, TESTS } from "./wording.ts";

type Of<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

function filled(survey: Survey, template: string, args: readonly Expression[], options?: readonly Item[]): Phrase {
  const parts = template.split(/\$(\d)/).map((part, index): Phrase => {
    if (index % 2 === 0) return say`${part}`;
    const argument = args[Number(part) - 1];
    if (!argument) return say`0`;
    const phrase = describeValue(survey, argument, options);
    return argument.kind === "arithmetic" && template !== "$1" ? say`(${phrase})` : phrase;
  });
  return joined(parts, "");
}

function describeChosen(survey: Survey, { quantifier, source, ids }: Of<"chosen">, holds: boolean): Phrase {
  const options = optionsOf(survey, source);
  if (source.kind !== "variable" || !options) {
    const subject = describeValue(survey, source);
    if (ids.length === 0) return say`${subject} is ${holds ? "not " : ""}blank`;
    const sought = listed(
      ids.map((id) => describeValue(survey, id)),
      quantifier === "any" ? "or" : "and",
    );
    return say`${subject} ${holds ? "holds" : "does not hold"} ${sought}`;
  }
  const at = say`at ${slotPlace(survey, source.slot)},`;
  if (ids.length === 0) return say`${at} ${holds ? "something" : "nothing"} was chosen`;
  const labels = writtenValues(ids)?.map((id) => itemPhrase(options, id)) ?? ids.map((id) => describeValue(survey, id));
  if (labels.length > 1 && quantifier === "all") {
    return say`${at} ${listed(labels, "and")} were ${holds ? "" : "not "}${labels.length > 2 ? "all" : "both"} chosen`;
  }
  if (holds || labels.length === 1) return say`${at} ${listed(labels, "or")} was ${holds ? "" : "not "}chosen`;
  return labels.length === 2
    ? say`${at} neither ${listed(labels, "nor")} was chosen`
    : say`${at} none of ${listed(labels, "and")} was chosen`;
}

function describeComparison(survey: Survey, comparison: Of<"compare">, holds: boolean): Phrase {
  const { operator, left, right, span } = comparison;
  if (left.kind === "literal" && right.kind === "variable" && (operator === "==" || operator === "!="))
    return describeComparison(survey, { ...comparison, left: right, right: left }, holds);
  const single = left.kind === "variable" && survey.variables[left.slot]?.kind === "single";
  const names = right.kind === "literal" && optionsOf(survey, left)?.some(({ id }) => sameId(right.value, id));
  if (single && names && (operator === "==" || operator === "!=")) {
    const chosen: Of<"chosen"> = { kind: "chosen", quantifier: "any", source: left, ids: [right], span };
    return describeChosen(survey, chosen, holds === (operator === "=="));
  }
  return say`${describeValue(survey, left)} ${COMPARISONS[operator][holds ? 0 : 1]} ${describeValue(survey, right)}`;
}

/** Neighbouring tests of one answer are told as one. */
function gathered({ kind, operands }: Of<"and" | "or">): Expression[] {
  const quantifier = kind === "or" ? "any" : "all";
  const slotOf = (test: Expression | undefined): number | undefined =>
    test?.kind === "chosen" &&
    test.source.kind === "variable" &&
    (test.ids.length === 1 || (test.ids.length > 1 && test.quantifier === quantifier))
      ? test.source.slot
      : undefined;
  const parts: Expression[] = [];
  for (const operand of operands.flatMap((one) => (one.kind === kind ? gathered(one) : [one]))) {
    const last = parts.at(-1);
    const same = slotOf(operand) !== undefined && slotOf(operand) === slotOf(last);
    if (same && last?.kind === "chosen" && operand.kind === "chosen")
      parts[parts.length - 1] = { ...last, quantifier, ids: [...last.ids, ...operand.ids] };
    else parts.push(operand);
  }
  return parts;
}

function isCompound(expression: Expression): boolean {
  if (expression.kind === "not") return isCompound(expression.operand);
  return (expression.kind === "and" || expression.kind === "or") && gathered(expression).length > 1;
}

const MOST_CLAUSES = 6;

function describeJunction(survey: Survey, junction: Of<"and" | "or">, holds: boolean): Phrase {
  const parts = gathered(junction);
  const word = (junction.kind === "and") === holds ? "and" : "or";
  if (parts.length === 0) return word === "and" ? say`true` : say`false`;
  const clauses = parts.slice(0, MOST_CLAUSES).map((part) => {
    const clause = describeTest(survey, part, holds);
    return parts.length > 1 && isCompound(part) ? say`(${clause})` : clause;
  });
  if (parts.length > MOST_CLAUSES) clauses.push(say`${parts.length - MOST_CLAUSES} more`);
  return joined(clauses, `, ${word} `);
}

/** What it means for a test to hold or to fail; `undefined` for what is a value rather than a test. */
function asTest(survey: Survey, expression: Expression, holds: boolean): Phrase | undefined {
  const not = holds ? "" : "not ";
  const { byStep } = catalogueOf(survey);
  switch (expression.kind) {
    case "not":
      return describeTest(survey, expression.operand, !holds);
    case "and":
    case "or":
      return describeJunction(survey, expression, holds);
    case "chosen":
      return describeChosen(survey, expression, holds);
    case "compare":
      return describeComparison(survey, expression, holds);
    case "shown":
      return say`${placePhrase(byStep.get(expression.question), expression.row, expression.column)} was ${not}shown`;
    case "available":
      return say`${placePhrase(byStep.get(expression.question))} would ${not}be shown`;
    case "match": {
      const pattern = code(`/${expression.pattern}/${expression.flags}`);
      return say`${describeValue(survey, expression.subject)} ${holds ? "matches" : "does not match"} ${pattern}`;
    }
    case "call": {
      const template = TESTS[expression.name]?.[holds ? 0 : 1];
      const options = expression.args.map((one) => optionsOf(survey, one)).find(Boolean);
      return template === undefined ? undefined : filled(survey, template, expression.args, options);
    }
    default:
      return undefined;
  }
}

function describeTest(survey: Survey, expression: Expression, holds: boolean): Phrase {
  if (expression.kind === "variable" && optionsOf(survey, expression)) {
    return say`at ${slotPlace(survey, expression.slot)}, ${holds ? "something" : "nothing"} was chosen`;
  }
  if (expression.kind === "literal" && typeof expression.value === "boolean") {
    return valuePhrase(expression.value === holds);
  }
  const truth = holds ? "is set, and not 0" : "is blank or 0";
  return asTest(survey, expression, holds) ?? say`${describeValue(survey, expression)} ${truth}`;
}

/** A condition as a clause, in the survey's own labels: "at Q2, Tea or Cocoa was chosen". */
export function describeCondition(survey: Survey, expression: Expression): Phrase {
  return describeTest(survey, expression, true);
}

const MOST_CASES = 3;

function describeCall(survey: Survey, { name, args }: Of<"call">): Phrase {
  const [first, second] = args;
  const options = first && optionsOf(survey, first);
  if (first?.kind === "variable" && options) {
    const place = slotPlace(survey, first.slot);
    if (name === "count") return say`the number chosen at ${place}`;
    if (name === "placeOf" && second?.kind === "literal")
      return say`the rank of ${itemPhrase(options, second.value)} at ${place}`;
  }
  if (name === "item" && first?.kind === "labels" && second?.kind === "literal") {
    if (survey.variables[first.slot]?.kind === "single") return describeValue(survey, first);
    const which = second.value === 1 ? say`the first choice` : say`choice ${valuePhrase(second.value)}`;
    return say`${which} at ${slotPlace(survey, first.slot)}`;
  }
  const cases = first?.kind === "list" ? first.items.filter((item) => item.kind === "conditional") : [];
  if (name === "count" && first?.kind === "list" && cases.length > 0 && cases.length === first.items.length) {
    const clauses = cases.slice(0, MOST_CASES).map(({ condition }) => describeCondition(survey, condition));
    if (cases.length > MOST_CASES) clauses.push(say`and ${cases.length - MOST_CASES} more`);
    return say`the number that hold of (${joined(clauses, "; ")})`;
  }
  if (name === "item" && first && cases.length > 0 && second?.kind === "literal" && second.value === 1)
    return say`the first of: ${describeValue(survey, first)}`;
  if (name === "concat")
    return listed(
      args.map((part) => describeValue(survey, part)),
      "and then",
    );
  if (name === "join" && first && second && args.length > 2) {
    return filled(survey, "$2, joined by $1", [first, { kind: "list", items: args.slice(1), span: second.span }]);
  }
  const usual = second?.kind === "literal" && (name === "oxfordJoin" ? second.value === "and" : second.value === 0);
  const one = second?.kind === "literal" && second.value === 1;
  const template = (CALLS[name] ?? "$1").replace("places", one ? "place" : "places");
  return filled(survey, usual ? template.replace(/(?:, joined by| to) \$2.*/, "") : template, args);
}

const PRECEDENCE: Readonly<Record<Arithmetic, number>> = { "+": 1, "-": 1, "*": 2, "/": 2, "%": 2, "**": 3 };

function describeArithmetic(survey: Survey, { operator, left, right }: Of<"arithmetic">): Phrase {
  const side = (operand: Expression, loosest: number): Phrase =>
    operand.kind === "arithmetic" && PRECEDENCE[operand.operator] < loosest
      ? say`(${describeValue(survey, operand)})`
      : describeValue(survey, operand);
  const own = PRECEDENCE[operator];
  return say`${side(left, operator === "**" ? own + 1 : own)} ${SIGNS[operator]} ${side(right, own + 1)}`;
}

export function describeText(survey: Survey, text: Text): Phrase {
  const [only] = text;
  const isPicture = (part: Text[number] | undefined): boolean =>
    typeof part === "object" &&
    (part.kind === "picture" || (part.kind === "choice" && isPicture(part.branches[0]?.text[0])));
  if (text.length > 1 && text.every(isPicture))
    return typeof only === "object" && only.kind === "choice" ? say`the image of what was chosen` : say`their images`;
  if (text.length !== 1 || typeof only !== "object") return valuePhrase(summaryOf(text));
  if (only.kind === "pipe") return describeValue(survey, only.value);
  if (only.kind === "named") return say`the text named ${describeValue(survey, only.name)}`;
  if (only.kind === "picture") return say`the image ${code(only.picture.source)}`;
  if (only.kind === "markup") return describeText(survey, only.children);
  const branches = only.branches.map(({ text: shown, condition }) =>
    condition
      ? withCondition(say`${describeText(survey, shown)} if`, describeCondition(survey, condition))
      : describeText(survey, shown),
  );
  return listed(branches, "or else");
}

/** A value as a noun phrase: "the number chosen at Q1". Given `options`, written ids are told by their labels. */
export function describeValue(survey: Survey, expression: Expression, options?: readonly Item[]): Phrase {
  const ids = options && writtenValues([expression]);
  if (ids?.length)
    return listed(
      ids.map((id) => itemPhrase(options, id)),
      "and",
    );
  const test = asTest(survey, expression, true);
  if (test) return withCondition(say`whether`, test);
  const inner = (operand: Expression): Phrase => describeValue(survey, operand);
  switch (expression.kind) {
    case "literal":
      return valuePhrase(expression.value);
    case "variable":
      return slotPhrase(survey, expression.slot);
    case "labels":
      return survey.variables[expression.slot]?.options
        ? say`what was chosen at ${slotPlace(survey, expression.slot)}`
        : slotPhrase(survey, expression.slot);
    case "lookup":
      return say`the variable named ${inner(expression.name)}`;
    case "words":
      return describeText(survey, expression.text);
    case "position": {
      const question = catalogueOf(survey).byStep.get(expression.question);
      const { id, axis } = expression;
      const item = id.kind === "literal" ? itemPhrase(question?.[axis]?.items, id.value) : inner(id);
      return say`the position of ${item} at ${placePhrase(question)}`;
    }
    case "arithmetic":
      return describeArithmetic(survey, expression);
    case "conditional": {
      const { condition, whenTrue, whenFalse } = expression;
      const first = withCondition(say`${inner(whenTrue)} if`, describeCondition(survey, condition));
      const nothing = whenFalse.kind === "literal" && (whenFalse.value ?? "") === "";
      return nothing ? first : say`${first}, otherwise ${inner(whenFalse)}`;
    }
    case "list":
      return expression.items.length === 0 ? valuePhrase([]) : listed(expression.items.map(inner), "and");
    case "call":
      return describeCall(survey, expression);
    case "rand":
      return say`a random whole number from ${inner(expression.low)} to ${inner(expression.high)}`;
    case "shuffle":
      return say`${expression.max ? say`${inner(expression.max)} of ` : ""}${inner(expression.list)}, in random order`;
    case "cell":
      return say`row ${inner(expression.row)}, column ${inner(expression.column)} of the sheet ${code(expression.sheet)}`;
    default:
      return say`what this code works out`;
  }
}
