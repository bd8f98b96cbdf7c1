import type { Group, Logic, Note, Step, Survey } from "@canvass/engine";
import { FALSE, not, TRUE, type Bit, type Circuit } from "../solver/circuit.ts";
import { allows, runActions, type Diversion } from "./actions.ts";
import { spanKey, type Ledger } from "./ledger.ts";
import { Orders } from "./orders.ts";
import type { Outline } from "./outline.ts";
import { OpenPage } from "./page.ts";
import { takeQuestion, wouldShow } from "./question.ts";
import { Road } from "./road.ts";
import { State } from "./state.ts";
import { noteText } from "./texts.ts";

/** A survey as a circuit, whose inputs are all that respondents and chance decide. */
export interface Encoding {
  readonly survey: Survey;
  readonly circuit: Circuit;
  readonly ledger: Ledger;
  readonly outline: Outline;
}

/** Takes all respondents through the flow at once, step for step as the engine takes one. */
class Walk {
  readonly state: State;
  readonly #road: Road;
  readonly #page: OpenPage;
  readonly #orders: Orders;

  constructor(survey: Survey, loosened: ReadonlySet<string>) {
    this.state = new State(survey, loosened, wouldShow);
    this.#road = new Road(this.state);
    this.#page = new OpenPage(this.state, this.#road);
    this.#orders = new Orders(this.state, this.#road, this.#page, (step) => this.#take(step));
  }

  *takeAll(): Generator<void, void> {
    const { flow } = this.state.survey;
    this.#road.frames.push({ group: flow, inline: flow.inline === true, admitted: TRUE, visited: TRUE });
    if (flow.order !== undefined) this.#orders.takeSteps(flow);
    for (const step of flow.order === undefined ? flow.steps : []) yield this.#take(step);
    this.#page.close(this.#page.hasAnything);
  }

  #take(step: Step): void {
    const [road, page] = [this.#road, this.#page];
    const { circuit, ledger, outline } = this.state;
    if (step.kind === "group" && step.inline && !road.inline) page.close(circuit.and(road.active, page.hasQuestion));
    const isTarget = outline.targets.has(step.id);
    if (isTarget) this.#arrive(step);
    page.close(circuit.all([road.present, road.due("before"), page.hasAnything]));
    road.endDue(page.hasQuestion);
    if (step.kind === "logic" || step.kind === "break") ledger.reach(step.id, road.flow);
    if (step.kind === "question") takeQuestion(step, this.state, road, page);
    if (step.kind === "note") this.#takeNote(step);
    if (step.kind === "logic") this.#takeLogic(step);
    if (step.kind === "group") this.#takeGroup(step);
    if (step.kind === "break") page.close(circuit.and(road.active, page.hasAnything));
    if (isTarget || step.kind === "group") road.pass(`after ${step.id}`);
    if (!road.inline) page.close(page.wantsBreak);
  }

  #arrive(step: Step): void {
    const { circuit, outline } = this.state;
    this.#road.pass(step.id);
    const changed = outline.loops.get(step.id);
    if (!changed && !this.#orders.unfollowed) return;
    const returns = circuit.and(this.#road.present, circuit.guess(0));
    this.state.ledger.wishes.push(not(returns));
    this.#page.discard(returns);
    this.#road.setDown(returns);
    this.state.forget(changed ?? [], returns);
  }

  #takeGroup(group: Group): void {
    const [state, road] = [this.state, this.#road];
    const { circuit, ledger, outline } = state;
    const { condition } = group;
    const inner = road.inAir.size === 0 ? [] : outline.within(group);
    const entering = circuit.any(inner.map(({ id }) => road.inAir.get(id) ?? FALSE));
    let [holds, admitted] = [TRUE, TRUE];
    if (condition) {
      const { flow } = road;
      holds = state.holds(condition);
      const subject = { kind: "shown", step: group } as const;
      const key = `group ${spanKey(condition.span)}`;
      const allowed = group.round ? holds : allows(condition, state, flow);
      admitted = ledger.gate(key, condition.span, subject, flow, allowed, condition);
      // A group that is only ever entered by a jump is not dead, though what the jump misses may be.
      const gate = ledger.gates.get(key)!;
      gate.after = circuit.or(gate.after, circuit.and(road.alive, entering));
      const blame = entering === FALSE ? undefined : ({ key, span: condition.span, kind: "closed" } as const);
      ledger.barriers.push({ before: flow, blame });
      road.fly(`after ${group.id}`, circuit.and(road.active, not(admitted)));
    }
    ledger.reach(group.id, road.flow);
    road.frames.push({
      group,
      inline: road.inline || group.inline === true,
      admitted: entering === FALSE ? holds : undefined,
      visited: group.round ? circuit.or(road.active, entering) : TRUE,
    });
    this.#orders.takeSteps(group);
    road.frames.pop();
  }

  #takeLogic(logic: Logic): void {
    const [state, road, page] = [this.state, this.#road, this.#page];
    const { active } = road;
    const run = (guard: Bit): readonly Diversion[] => runActions(logic.actions, logic, state, guard, road).diversions;
    page.add({ when: state.circuit.and(active, page.hasQuestion), step: logic, shown: false, run });
    page.divert(logic, run(state.circuit.and(active, not(page.hasQuestion))));
  }

  #takeNote(note: Note): void {
    const [state, road, page] = [this.state, this.#road, this.#page];
    const { circuit, ledger } = state;
    const { stays, diversions } = runActions(note.onReach, note, state, road.active, road);
    const flow = circuit.and(road.alive, stays);
    ledger.reach(note.id, flow);
    noteText(note.text, { step: note, flow, needs: [], depth: 0 }, state);
    page.divert(note, diversions);
    page.hasNote = circuit.or(page.hasNote, stays);
    if (note.onSubmit.length === 0) return;
    const run = (guard: Bit): readonly Diversion[] => runActions(note.onSubmit, note, state, guard, road).diversions;
    page.add({ when: stays, step: note, shown: true, run });
    // A note that ends the interview or jumps does not take the next question with it.
    const immediate = note.onSubmit.filter((action) => action.kind !== "end" || !action.until);
    const tried = state.trial(() => runActions(immediate, note, state, stays, road).stays);
    page.close(circuit.all([stays, not(tried), not(page.hasQuestion)]));
  }
}

/** Each gate and barrier named in `loosened` gets a switch that lets everyone through. */
export function* encode(survey: Survey, loosened: ReadonlySet<string> = new Set()): Generator<void, Encoding> {
  const walk = new Walk(survey, loosened);
  yield* walk.takeAll();
  const { circuit, ledger, outline } = walk.state;
  return { survey, circuit, ledger, outline };
}
