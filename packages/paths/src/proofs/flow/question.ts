import type { Field, Question, StepId } from "@canvass/engine";
import { FALSE, not, TRUE, type Bit } from "../solver/circuit.ts";
import { applyFallbacks, barrierKey, runActions } from "./actions.ts";
import { spanKey } from "./ledger.ts";
import { noteItems, noteWhatIsLeft, offerOf, type Offer } from "./offer.ts";
import type { OpenPage } from "./page.ts";
import type { Road } from "./road.ts";
import { Screen } from "./screen.ts";
import { columnPart, rowPart, type State } from "./state.ts";
import { noteText } from "./texts.ts";

/** Who would be shown a step if the route jumped to it now. A label always is. */
export function wouldShow(id: StepId, state: State): Bit {
  const { circuit } = state;
  const step = state.outline.find(id);
  if (!step || (step.kind === "question" && step.hidden)) return FALSE;
  if (step.kind === "logic" || step.kind === "break") return TRUE;
  if (step.kind === "group") {
    const inner = step.steps.filter(({ kind }) => kind !== "logic" && kind !== "break");
    return circuit.and(
      state.holds(step.condition),
      circuit.any(inner.map((part) => state.trial(() => wouldShow(part.id, state)))),
    );
  }
  const { stays } = runActions(step.onReach, step, state, TRUE, undefined);
  return step.kind === "note" ? stays : circuit.all([stays, not(state.punched(id)), offerOf(step, state).any]);
}

/** A `dvalue` is computed again at the foot of its page. Until then, one that reads further down is unknown. */
function computeLive({ slot, live }: Field, question: Question, guard: Bit, state: State, page: OpenPage): void {
  if (!live) return;
  const { outline, survey, terms } = state;
  const readsAhead = outline.readsOf(live).some((place) => {
    const owner = typeof place === "number" && place !== slot ? survey.variables[place]!.question : undefined;
    if (owner === undefined) return false;
    if (owner === question.id) return question.fields.some((field) => field.slot === place && field.live);
    return (
      outline.mayGoBack(owner, question.id) &&
      (outline.positionOf(owner) > outline.positionOf(question.id) || question.hidden)
    );
  });
  if (!readsAhead) return state.assign(slot, guard, state.evaluate(live));
  const before = state.read(slot);
  state.assign(slot, guard, terms.opaque());
  const settle = (when: Bit): void => {
    state.write(slot, when, before);
    state.assign(slot, when, state.evaluate(live));
  };
  page.add({ when: guard, step: question, shown: true, settle });
}

function noteTexts(question: Question, offer: Offer, state: State, flow: Bit): void {
  const readers = { step: question, flow, needs: [], depth: 0 };
  for (const text of [question.preface, question.text, question.instruction, ...(question.layout?.headings ?? [])]) {
    noteText(text, readers, state);
  }
  for (const [list, offered] of offer.lists) {
    for (const [item, bit] of list === question.rows ? offer.rows : offered) {
      if (item.text.every((part) => typeof part === "string")) continue;
      const needs = item.conditions.map((condition) => [condition, true] as const);
      noteText(item.text, { ...readers, flow: state.circuit.and(flow, bit), needs }, state);
    }
  }
}

function markShown({ id }: Question, offer: Offer, state: State, shown: Bit): void {
  const place = `shown ${id}` as const;
  state.mark(place, "", shown, TRUE);
  state.mark(place, "forgotten", shown, FALSE);
  for (const [row, bit] of offer.rows) state.mark(place, rowPart(row.id), shown, bit);
  for (const [column, bit] of offer.columns) state.mark(place, columnPart(column.id), shown, bit);
}

function show(question: Question, offer: Offer, shown: Bit, state: State, road: Road, page: OpenPage): void {
  const { circuit, ledger } = state;
  const flow = circuit.and(road.alive, shown);
  ledger.reach(question.id, flow);
  noteItems(question, state, flow);
  markShown(question, offer, state, shown);
  noteTexts(question, offer, state, flow);
  const [screen, firstNode] = [new Screen(question, offer, state), circuit.size];
  screen.answer(shown);
  for (const { field, when } of offer.asks) computeLive(field, question, circuit.and(shown, when), state, page);
  page.add({
    when: shown,
    step: question,
    shown: true,
    inputs: screen.inputs,
    firstNode,
    check: () => screen.checks(),
    run(guard) {
      applyFallbacks(question, state, guard);
      return runActions(question.onSubmit, question, state, guard, road).diversions;
    },
  });
}

export function takeQuestion(question: Question, state: State, road: Road, page: OpenPage): void {
  const { circuit, ledger } = state;
  const { active, flow } = road;
  const visited = circuit.all([road.present, ...road.frames.map((frame) => frame.visited)]);
  if (question.hidden) ledger.reach(question.id, flow);
  else ledger.gate(`arrival ${spanKey(question.span)}`, question.span, { kind: "arrival", step: question }, TRUE, flow);
  const { stays, diversions } = runActions(question.onReach, question, state, active, road);
  if (question.hidden) {
    for (const field of question.fields) computeLive(field, question, stays, state, page);
    applyFallbacks(question, state, circuit.or(active, visited));
    return page.divert(question, diversions);
  }
  const [diversion] = diversions;
  if (diversion) {
    const comes = circuit.and(road.alive, circuit.any([stays, ...diversions.map(({ when }) => when)]));
    const { action } = diversion;
    ledger.gate(barrierKey(action), action.span, { kind: "shown", step: question }, comes, stays);
  }
  const offer = offerOf(question, state);
  const asked = circuit.and(stays, not(state.punched(question.id)));
  const shown = circuit.and(asked, offer.any);
  const punched = circuit.and(
    stays,
    circuit.or(state.punched(question.id), circuit.and(offer.punched, not(offer.any))),
  );
  noteWhatIsLeft(question, offer, state, circuit.and(road.alive, asked));
  if (question.series) new Screen(question, offer, state).rankSeries(asked);
  show(question, offer, shown, state, road, page);
  applyFallbacks(question, state, circuit.and(circuit.or(active, visited), not(shown)));
  const afterPunch = punched === FALSE ? [] : runActions(question.onSubmit, question, state, punched, road).diversions;
  page.divert(question, [...diversions, ...afterPunch]);
  const sets = circuit.or(shown, circuit.and(active, page.hasQuestion));
  page.wantsBreak = question.keepsPage ? circuit.and(page.wantsBreak, not(sets)) : circuit.or(page.wantsBreak, sets);
  page.hasQuestion = circuit.or(page.hasQuestion, shown);
  if (question.series) page.close(shown);
}
