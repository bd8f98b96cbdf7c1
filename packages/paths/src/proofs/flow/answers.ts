import type { Control, Item } from "@canvass/engine";
import { FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import {
  add,
  chooseInteger,
  confined,
  constantInteger,
  isEqual,
  multiply,
  rawInteger,
  type Integer,
} from "../solver/integers.ts";
import { constantAmount, type Amount } from "../symbolic/amounts.ts";
import { multipleChoice, NO_CHOICE, singleChoice } from "../symbolic/fit.ts";
import { firstOf, pickInTurn, pickOne } from "../symbolic/lists.ts";
import { amountTerm, constant, type Term } from "../symbolic/terms.ts";
import type { Ask, Offered } from "./offer.ts";
import type { State } from "./state.ts";

/**
 * Whatever its inputs are, an answer is on offer and in range, so most pages put no condition on the route.
 * `valid` is what is left to check.
 */
export interface Answered {
  readonly term: Term;
  readonly valid: Bit;
}

/** Who answers, and what helps to show that they always can. */
export interface Answerer {
  readonly state: State;
  readonly input: (odds: number) => Bit;
  /** Whether the question has validations. */
  readonly validated: boolean;
  /** Earlier numbers that the answer is checked against. Giving one of them back is a single choice. */
  readonly echoes: readonly Amount[];
}

const BLANK_ODDS = 0.125;
const NUMBER_TYPES: readonly Control["type"][] = ["integer", "number", "slider", "stars"];
/** The engine takes numbers of up to 15 digits. */
const MAX_MAGNITUDE = 1e15 - 1;
/** A number that need not be whole is followed exactly to two decimals. */
const DECIMAL_SCALE = 100;
/** A random respondent keeps to this many binary digits where the range is open. */
const USUAL_DIGITS = 7;
const MAX_LADDER = 12;
const MAX_RANKED = 60;

/** Ticks the first few that are on offer. "Any three" is then one answer, however the list is masked. */
function ladder({ state, input }: Answerer, offered: readonly Bit[]): Bit[] {
  const { circuit } = state;
  const rungs = Array.from({ length: Math.min(offered.length, MAX_LADDER) }, () => input(0));
  const before = circuit.atLeast([], rungs.length);
  return offered.map((bit) => {
    const ticked = circuit.any(rungs.map((rung, count) => circuit.and(rung, not(before[count + 1]!))));
    for (let count = rungs.length; count > 0; count--)
      before[count] = circuit.or(before[count]!, circuit.and(before[count - 1]!, bit));
    return circuit.and(bit, ticked);
  });
}

function tick(answerer: Answerer, control: Control, items: readonly Item[], offered: readonly Bit[]): Answered {
  const { circuit, terms } = answerer.state;
  const { minChosen = 0, maxChosen = Infinity } = control;
  const ordinary = offered.map((bit, index) => (items[index]!.exclusive ? FALSE : bit));
  let wanted = offered.map((bit, index) =>
    circuit.and(bit, answerer.input(items[index]!.exclusive ? BLANK_ODDS : 0.4)),
  );
  if ((answerer.validated || minChosen > 1) && offered.some((bit) => bit !== TRUE)) {
    const climbed = ladder(answerer, ordinary);
    wanted = wanted.map((bit, index) => circuit.or(bit, climbed[index]!));
  }
  const [none, first] = [not(circuit.any(wanted)), firstOf(terms, offered)];
  wanted = wanted.map((bit, index) => circuit.or(bit, circuit.and(none, first[index]!)));
  const alone = firstOf(
    terms,
    wanted.map((bit, index) => (items[index]!.exclusive ? bit : FALSE)),
  );
  const exclusive = circuit.any(alone);
  const picks = wanted.map((bit, index) =>
    items[index]!.exclusive ? alone[index]! : circuit.and(bit, not(exclusive)),
  );
  const enough =
    minChosen > items.length ? FALSE : minChosen > 1 ? circuit.atLeast(picks, minChosen)[minChosen]! : TRUE;
  const tooMany = maxChosen < items.length ? circuit.atLeast(picks, maxChosen + 1)[maxChosen + 1]! : FALSE;
  const term = multipleChoice(
    terms,
    items.map(({ id }) => id),
    picks,
  );
  return { term, valid: circuit.or(exclusive, circuit.and(enough, not(tooMany))) };
}

function rank({ state, input }: Answerer, control: Control, items: readonly Item[], offered: readonly Bit[]): Term {
  const { circuit, terms } = state;
  const most = Math.min(control.maxChosen ?? items.length, items.length);
  if (most > MAX_RANKED) return terms.opaque();
  const ids = items.map(({ id }) => id);
  const some = circuit.atLeast(offered, most);
  let goesOn = TRUE;
  const places = pickInTurn(terms, offered, most, input).map((picks, place) => {
    if (place >= Math.max(control.minChosen ?? most, 1)) goesOn = circuit.and(goesOn, input(0.75));
    return {
      when: circuit.and(goesOn, place === 0 ? TRUE : circuit.or(some[place + 1]!, circuit.any(picks))),
      term: singleChoice(terms, ids, picks, TRUE),
    };
  });
  return terms.list(places);
}

function choose(answerer: Answerer, control: Control, options: Offered): Answered {
  const { terms } = answerer.state;
  const [items, offered] = [[...options.keys()], [...options.values()]];
  if (control.type === "checkbox") return tick(answerer, control, items, offered);
  if (control.type === "rank" || control.type === "side by side")
    return { term: rank(answerer, control, items, offered), valid: TRUE };
  const picks = pickOne(terms, offered, answerer.input);
  return {
    term: singleChoice(
      terms,
      items.map(({ id }) => id),
      picks,
      TRUE,
    ),
    valid: TRUE,
  };
}

/** The first and last whole number of steps from `base` that are in range. */
function stepsInRange({ range = {}, datatype }: Control, base: number, step: number): [number, number] {
  const steps = (bound: number): number => Number(((bound - base) / step).toPrecision(15));
  const { min = -MAX_MAGNITUDE, max = MAX_MAGNITUDE } = range;
  const low = range.aboveMin ? Math.floor(steps(min)) + 1 : Math.ceil(steps(min));
  const high = range.belowMax ? Math.ceil(steps(max)) - 1 : Math.floor(steps(max));
  return [datatype === "whole" ? Math.max(low, Math.ceil(steps(0))) : low, high];
}

function enterNumber({ state, input, echoes }: Answerer, control: Control): Answered {
  const { circuit, terms, ledger } = state;
  const { type, datatype, range } = control;
  const whole =
    type === "integer" || datatype === "integer" || datatype === "whole" || (type === "stars" && !control.step);
  const stepped =
    control.step && (!whole || Number.isInteger(control.step + (range?.min ?? 0))) ? control.step : undefined;
  const [base, step] = stepped ? [range?.min ?? 0, stepped] : [0, whole ? 1 : 1 / DECIMAL_SCALE];
  const continuous = !whole && !stepped;
  const [baseAmount, stepAmount] = [constantAmount(base), constantAmount(step)];
  const [first, last] = stepsInRange(control, base, step);
  if (!baseAmount || !stepAmount || (continuous && first > last))
    return { term: terms.opaque(undefined, true), valid: TRUE };
  if (first > last) return { term: NO_CHOICE, valid: FALSE };
  // Just below the first exact value there may be rough ones.
  const low = continuous && first / DECIMAL_SCALE > (range?.min ?? Infinity) ? first - 1 : first;
  const open = last - first > 2 ** 30;
  let raw = rawInteger(circuit, low, last, (place) => {
    const unusual = open && place >= USUAL_DIGITS * (continuous ? 2 : 1);
    const digit = input(unusual ? 0 : 0.5);
    if (unusual) ledger.wishes.push(not(digit));
    return digit;
  });
  for (const echo of stepped ? [] : echoes) {
    if (echo.scale > stepAmount.scale) continue;
    raw = chooseInteger(
      circuit,
      input(0),
      multiply(circuit, echo.units, constantInteger(stepAmount.scale / echo.scale)),
      raw,
    );
  }
  const count = confined(circuit, raw, low, last);
  const scale = Math.max(baseAmount.scale, stepAmount.scale);
  const [size, start] = [step, base].map((number) => constantInteger(Math.round(number * scale)));
  const units = stepped ? add(circuit, multiply(circuit, count, size!), start!) : count;
  const rough = continuous ? roughness(state, input, control, count, [low, first, last]) : FALSE;
  return { term: amountTerm({ units, scale, rough, slack: continuous ? 1 : 0 }), valid: TRUE };
}

/** Whether a number has more decimals than are followed. That must not take it out of its range. */
function roughness(
  state: State,
  input: Answerer["input"],
  { range }: Control,
  count: Integer,
  [low, first, last]: readonly [number, number, number],
): Bit {
  const { circuit } = state;
  const wanted = input(0);
  state.ledger.wishes.push(not(wanted));
  const atTop = last / DECIMAL_SCALE === range?.max ? isEqual(circuit, count, constantInteger(last)) : FALSE;
  const below = low < first ? isEqual(circuit, count, constantInteger(low)) : FALSE;
  return circuit.or(below, circuit.and(wanted, not(atTop)));
}

export function answer(answerer: Answerer, { field: { control, slot }, options }: Ask, unused: Bit): Answered {
  const { state, input } = answerer;
  const { circuit, terms } = state;
  const blank = circuit.or(unused, control.required ? FALSE : input(BLANK_ODDS));
  const numeric = NUMBER_TYPES.includes(control.type);
  const typed = (): Answered =>
    numeric ? enterNumber(answerer, control) : { term: state.anyText(slot, input), valid: TRUE };
  const { term, valid } = options ? choose(answerer, control, options) : typed();
  const several = control.type === "checkbox" || control.type === "rank" || control.type === "side by side";
  const nothing = several ? constant([]) : options || numeric ? NO_CHOICE : constant("");
  return { term: terms.choose(blank, nothing, term), valid: circuit.or(blank, valid) };
}
