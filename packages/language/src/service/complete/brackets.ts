import { BRACKET_FUNCTIONS, CLAUSES, COMMANDS, OPERATORS, TRAITS } from "../../vocabulary/brackets.ts";
import type { Term } from "../../vocabulary/term.ts";
import { type BracketSite, bracketSite } from "./bracket-site.ts";
import { follow, questionStep, type Step, stepsFrom, type Use } from "./references.ts";
import { answered, declaredNames, type Known, type Scope } from "./scope.ts";
import { type Candidate, fromTerm, matching, type Suggestion, type Typed, typedAt } from "./suggestion.ts";

const spaced = (word: string): string => `${word} `;

/** What a name is for at the site; `undefined` where only a number or a text will do. */
function purposeAt({ command, clause, tokens }: BracketSite): Use | undefined {
  if (clause === "if" || clause === "balance") return "condition";
  if (clause === "except" || command === "glue") return "item";
  if (command === "skip") return "target";
  if (command === "mask" || command === "revmask") return "source";
  if (command === "group") return "run";
  if (command === "punch") return "punch";
  if (command === "sort" && clause === "sort") return "sort";
  if (command === "quota") return "condition";
  if (command === "sort" || clause === "first" || clause === "last" || clause === "by") return undefined;
  return tokens.some(({ kind }) => kind === "Operator") ? "condition" : "pipe";
}

function hasItems({ question }: Known): boolean {
  return question.options !== undefined || question.rows !== undefined;
}

function questionsFor(scope: Scope, site: BracketSite, use: Use): Known[] {
  const here = scope.here ? [scope.here] : [];
  const later = scope.questions.filter(({ when }) => when === "later");
  const earlier = answered(scope).filter(({ when }) => when === "earlier");
  const shown = ({ question }: Known): boolean => !question.hidden;
  switch (use) {
    case "target":
      return later.filter(shown);
    case "source":
      return earlier.filter(({ question }) => question.options !== undefined);
    case "run":
      return [...here, ...later, ...earlier].filter(shown);
    case "punch":
      return [...here, ...later];
    case "sort":
    case "item": {
      if (site.clause !== "except") return [...here, ...later, ...earlier].filter(hasItems);
      const sorted = site.command === "sort" && site.tokens[1]?.kind === "Name" ? site.tokens[1].text : undefined;
      return sorted
        ? scope.questions.filter(({ name }) => sorted.replace(/(?:a|sq)$/, "") === name.toLowerCase())
        : here;
    }
    default: {
      // These run on submit, so the question's own answer is the likeliest.
      const own = scope.onItem ? [] : here;
      if (["skip", "terminate", "quota"].includes(site.command)) return [...here, ...earlier];
      return site.command === "show" || site.command === "hide" ? earlier : [...earlier, ...own];
    }
  }
}

function aliasSteps(scope: Scope, questions: readonly Step[], use: Use): Step[] {
  return declaredNames(scope, "alias").flatMap((name): Step[] => {
    const target = scope.compilation.aliases.get(name.toLowerCase()) ?? "";
    const { reached } = follow(questions, { text: target, from: 0, to: 0 });
    // On its own, `[@name]` would declare the alias again.
    return reached
      ? [
          renamed({
            ...reached,
            section: "Aliases",
            help: `Stands for \`${target}\`.`,
            partial: reached.partial || use === "pipe",
          }),
        ]
      : [];

    function renamed(step: Step): Step {
      const respell = (text: string): string => `@${name}${text.slice(target.length)}`;
      const { label, insert = label, next } = step;
      return { ...step, label: respell(label), insert: respell(insert), next: next && (() => next().map(renamed)) };
    }
  });
}

function variableSteps(scope: Scope): Step[] {
  const { mentions, text } = scope.compilation;
  return mentions
    .filter(({ kind, declares, span }) => kind === "variable" && declares && span.to < scope.offset)
    .map(({ span }) => text.slice(span.from, span.to))
    .map((label) => ({ label, help: "A variable of this survey.", section: "Variables", continues: true }));
}

function operandSteps(scope: Scope, site: BracketSite): Step[] {
  const use = purposeAt(site);
  if (!use) return variableSteps(scope);
  const known = questionsFor(scope, site, use);
  const questions = known.map((one) => questionStep(one, use));
  const aliases = aliasSteps(scope, questions, use);
  if (site.clause === "except") {
    const masked = (step: Step, { question }: Known): boolean =>
      step.section ===
      ((site.command === "sort" ? site.tokens[1]?.text.endsWith("sq") : question.rows) ? "Rows" : "Options");
    return known.flatMap((one) => stepsFrom(one, use).filter((step) => masked(step, one)));
  }
  if (use === "sort" && site.tokens.length > 1) return [];
  if (use !== "condition" && use !== "pipe") return [...questions, ...aliases];
  const hashtags = (use === "pipe" ? [] : declaredNames(scope, "hashtag")).map((name) => ({
    label: `#${name}`,
    help: "True when any option with this hashtag was chosen.",
    section: "Hashtags",
    continues: true,
  }));
  const traits = TRAITS.all.map((term) => ({ ...fromTerm(term, "Traits"), continues: true }));
  return [...questions, ...aliases, ...hashtags, ...variableSteps(scope), ...traits];
}

/** The words that can stand before an operand, or in place of one. */
function prefixes(site: BracketSite): Candidate[] {
  const use = purposeAt(site);
  const clauses = CLAUSES.all
    .filter(
      ({ name }) =>
        ["Exit", "Alphabet"].includes(site.takes(name) ?? "") || (name === "by" && site.takes(name) === "Keyword"),
    )
    .map((term) => ({ ...fromTerm(term, "Clauses", term.name === "by" ? spaced : undefined), continues: true }));
  if (use !== "condition" && use !== "pipe") return clauses;
  const not = OPERATORS.all.filter(
    ({ name }) => name === "not" && use === "condition" && site.takes(name) === "Operator",
  );
  return [
    ...not.map((term) => fromTerm(term, "Operators", spaced)),
    ...BRACKET_FUNCTIONS.all.map((term) => fromTerm(term, "Functions", spaced)),
  ];
}

const JOINERS = new Set(["and", "or"]);

/** Whether an operator makes sense, given that the grammar would take it. */
function suits(operator: string, site: BracketSite, reached: Step | undefined): boolean {
  const { command, clause, tokens } = site;
  const use = purposeAt(site);
  if (operator === "not") return false;
  if (use === "target" || use === "source") return operator === "or";
  if (use === "run" || use === "item") return operator === "and";
  if (command === "sort" && clause !== "if") return false;
  if (JOINERS.has(operator)) return use === "condition" && (clause !== "" || tokens.length > 3);
  if (operator === "|" || operator === "<<") return reached?.section === "Variables";
  return !reached || ["Modifiers", "Variables", "Traits"].includes(reached.section);
}

function followers(site: BracketSite, reached: Step | undefined): Candidate[] {
  const isWord = (name: string): boolean => ![undefined, "Name"].includes(site.takes(name));
  const replace = BRACKET_FUNCTIONS.find("replace");
  const ofReplace: Term[] =
    site.tokens.some(({ text }) => text === "replace") && replace
      ? ["from", "to"].map((name) => ({ ...replace, name }))
      : [];
  // Between questions, `and` and `or` mean what the command makes of them.
  const command =
    purposeAt(site) === "condition"
      ? undefined
      : COMMANDS.all.find(
          ({ name }) => site.command !== "" && name.toLowerCase().replace("-", "").startsWith(site.command),
        );
  const operators = OPERATORS.all
    .filter(({ name }) => suits(name, site, reached) && (isWord(name) || (name === "<<" && site.tokens.length === 1)))
    .map((term) => ({ ...term, help: command?.help ?? term.help }));
  const clauses = [...CLAUSES.all, ...ofReplace].filter(({ name }) => isWord(name));
  return [
    ...clauses.map((term) => fromTerm(term, "Clauses", spaced)),
    ...operators.map((term) => fromTerm(term, "Operators", term.name === "|" ? undefined : spaced)),
  ];
}

/** Ends the bracket, where it could end and nothing else is in it. */
function closer({ compilation, offset }: Scope, site: BracketSite, from: number, rest: string): Suggestion[] {
  if (!/^\s*\]?$/.test(rest) || !site.takes("]")) return [];
  const to = rest.endsWith("]") ? offset + rest.length : offset;
  const start = from + compilation.text.slice(from, offset).trimEnd().length;
  return [{ label: "]", help: "Ends the bracket.", section: "Done", insert: "]", from: start, to }];
}

function isKnown(scope: Scope, name: string): boolean {
  const variables = [...variableSteps(scope).map(({ label }) => label), ...TRAITS.spellings];
  const starts = ["@", "#", ...scope.questions.map((known) => known.name.toLowerCase())];
  return variables.some((one) => one.toLowerCase() === name) || starts.some((start) => name.startsWith(start));
}

function afterOperand(scope: Scope, site: BracketSite, typed: Typed): Candidate[] {
  const [first] = site.tokens;
  const last = site.tokens.at(-1);
  if (site.tokens.length === 1 && first?.kind === "Name" && !isKnown(scope, first.text)) return [];
  if (site.tokens.length === 1 && first?.kind === "Number") return [];
  const { reached } = last?.kind === "Name" ? follow(operandSteps(scope, site), { ...typed, text: last.text }) : {};
  return followers(site, reached);
}

function commands(scope: Scope, opening: string): Suggestion[] {
  const offered = COMMANDS.all.filter(({ on }) => on === "anywhere" || !scope.onItem);
  const candidates = offered.map((term) => ({
    ...fromTerm(term, "Commands", term.name === "Hide Text" ? undefined : spaced),
    continues: true,
  }));
  const typed = typedAt(opening, scope.offset, /(?<=^\[\s*)(?!\s).*$/);
  const found = matching(candidates, typed);
  return found.filter(({ insert }) => insert.length > typed.text.length);
}

/** `opening` runs from the `[` to the cursor, and `rest` from there to the bracket's end. */
export function completeBracket(scope: Scope, opening: string, rest: string): Suggestion[] {
  const { offset } = scope;
  const typed = typedAt(opening, offset, /(?:[@#]|\bp?q)\w*\d(?:[-.:,]\d*\w*)+$|(?<=by\s*)[az]-[az]?$|[@#]?\w*$/i);
  const before = opening.slice(0, opening.length - typed.text.length);
  const openers = commands(scope, opening);
  const site = bracketSite(before);
  if (!site || (openers.length > 0 && site.tokens.length > 0 && site.command !== "sort")) return openers;
  const from = offset - opening.length;
  if (site.takes("Q1") !== "Name") {
    const gap = /[\s[(]$/.test(before) ? "" : " ";
    const words = matching(afterOperand(scope, site, typed), typed).map((one) => ({
      ...one,
      insert: gap + one.insert,
    }));
    const isWritten = words.length === 0 && ["Number", "Keyword"].includes(site.takes(typed.text) ?? "");
    if (isWritten) return afterWord(scope, opening, rest, undefined);
    return typed.text === "" && (words.length > 0 || site.command !== "")
      ? [...closer(scope, site, from, rest), ...words]
      : words;
  }
  const { suggestions, reached } = follow(operandSteps(scope, site), typed);
  const isNumber = /^\d+$/.test(typed.text) && site.tokens.length > 0 && site.tokens[0]?.kind !== "Number";
  const isWhole =
    isNumber || (reached && !reached.partial) || ["Exit", "Alphabet"].includes(site.takes(typed.text) ?? "");
  const words = isWhole ? [] : matching(prefixes(site), typed);
  const onward = isWhole && !/^\w/.test(rest) ? afterWord(scope, opening, rest, reached) : [];
  // What is inside a question comes before leaving it; an option is usually the end of its reference.
  const descends =
    reached &&
    ["Questions", "Rows", "Columns"].includes(reached.section) &&
    purposeAt(site) !== "source" &&
    suggestions[0]?.section !== reached.section;
  const names = descends ? [...suggestions, ...onward] : [...onward, ...suggestions];
  return [...openers, ...names, ...words];
}

/** What may follow a word that is already whole, with a space put before it. */
function afterWord(scope: Scope, opening: string, rest: string, reached: Step | undefined): Suggestion[] {
  const site = bracketSite(opening);
  if (!site) return [];
  const { offset } = scope;
  const words = matching(followers(site, reached), { text: "", from: offset, to: offset });
  return [
    ...closer(scope, site, offset - opening.length, rest),
    ...words.map((one) => (one.label === "|" ? one : { ...one, insert: ` ${one.insert}` })),
  ];
}
