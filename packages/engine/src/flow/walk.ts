import { holds } from "../expression/evaluate.ts";
import { isStaticText, renderText } from "../expression/text.ts";
import { NONE } from "../expression/values.ts";
import { LimitError, limitExceeded, MAX_REPEATED_STEPS } from "../limits.ts";
import type { Field, Question } from "../model/question.ts";
import type { Group, Logic, Note, Step } from "../model/survey.ts";
import type { Slot, Value } from "../model/value.ts";
import { type Entered, readScreen, storeReadings } from "../question/readings.ts";
import type { Screen } from "../question/screen.ts";
import { storeUncontested } from "../question/series.ts";
import { sumsOf } from "../question/totals.ts";
import { viewOf } from "../question/view.ts";
import type { Scope } from "../state/scope.ts";
import type { Trie } from "../state/trie.ts";
import { applyFallbacks, applyFallbacksBetween, type Decision, diverts, runActions } from "./actions.ts";
import { after, type Cursor, enter, framesAround, positionOf, stepAt } from "./cursor.ts";
import type { Layout, Placed, PlacedQuestion, Start } from "./layout.ts";
import { LiveFields } from "./live.ts";
import { reach } from "./reach.ts";
import { extend, type Trail } from "./trail.ts";

/** Takes the steps from the start of a page until the page closes or the interview ends. */
class Walk {
  readonly #start: Start;
  readonly #entered: Entered;
  readonly #settled: ReadonlyMap<Slot, Value> | undefined;
  #placed: Placed[] | undefined;
  #scope: Scope;
  #cursor: Cursor;
  #trail: Trail | undefined;
  #ending: Layout["ending"];
  /** Set once the page has a question. */
  #opening: Scope | undefined;
  /** How many of the things placed have their answers in the scope. */
  #read = 0;
  #liveFields: LiveFields | undefined;
  #live = false;
  /** Whether the last question asks for a new page, which an inline group overrides. */
  #wantsBreak = false;
  #closed = false;

  constructor(start: Start, counts: Trie<number>, entered: Entered, settled?: ReadonlyMap<Slot, Value>) {
    this.#start = start;
    this.#entered = entered;
    this.#settled = settled;
    this.#scope = start.scope.branch(counts);
    this.#cursor = start.cursor;
    this.#trail = start.trail;
  }

  layOut(): Layout {
    try {
      this.#takeSteps();
      if (this.#live) this.#readEntries();
      const settled = this.#liveFields?.settle(this.#scope);
      if (settled && !this.#settled && this.#opening) {
        return new Walk(this.#start, this.#scope.counts, this.#entered, settled).layOut();
      }
      if (this.#live) this.#addTotals();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return pastLimit(this.#start, this.#scope, this.#cursor, error);
    }
    return {
      placed: this.#placed ?? NONE,
      live: this.#live && this.#opening !== undefined,
      opening: this.#opening ?? this.#scope,
      scope: this.#scope,
      cursor: this.#cursor,
      trail: this.#trail,
      ending: this.#ending,
    };
  }

  #takeSteps(): void {
    const { decision, rest, page } = this.#start;
    if (decision) this.#divert(decision, this.#cursor);
    else if (page > 0 && !this.#leaveClosedGroup() && rest) this.#show(rest.screen, rest.reached);
    let allowance = 2 * this.#scope.survey.stepCount + MAX_REPEATED_STEPS;
    while (!this.#closed && !(this.#wantsBreak && !this.#cursor.frame.inline)) {
      if (allowance-- === 0) throw limitExceeded("jumps went round without a page", MAX_REPEATED_STEPS, "steps");
      const step = stepAt(this.#cursor);
      const { parent } = this.#cursor.frame;
      if (this.#isDue()) this.#finish();
      else if (step) this.#take(step);
      else if (parent) this.#cursor = after(parent);
      else this.#finish();
    }
  }

  /** Tries the conditions of the groups that the last page was in, outermost first. */
  #leaveClosedGroup(): boolean {
    const from = this.#cursor;
    if (!from.frame.conditional) return false;
    const closed = framesAround(from).findLast(({ group }) => !holds(group.condition, this.#scope));
    if (!closed?.parent) return false;
    this.#passBy(
      this.#start.rest ? after(from) : from,
      after(closed.parent),
      "hidden",
      closed.group,
      this.#scope.fork(),
    );
    return true;
  }

  #isDue(): boolean {
    const { postponed } = this.#scope;
    if (!postponed) return false;
    // A question that an ending waits for is only answered with the rest of its page.
    const due = this.#opening ? postponed.before : Math.min(postponed.before, postponed.after);
    return positionOf(this.#cursor) >= due;
  }

  #take(step: Step): void {
    switch (step.kind) {
      case "question":
        return this.#takeQuestion(step);
      case "note":
        return this.#takeNote(step);
      case "logic":
        return this.#takeLogic(step);
      case "group":
        return this.#takeGroup(step);
      case "break":
        this.#closed = this.#placed !== undefined;
        this.#cursor = after(this.#cursor);
    }
  }

  #takeGroup(group: Group): void {
    const cursor = this.#cursor;
    if (this.#opening && group.inline && !cursor.frame.inline) {
      this.#closed = true;
      return;
    }
    if (group.condition) this.#followAnswers();
    if (!holds(group.condition, this.#scope)) {
      this.#passBy(cursor, after(cursor), "hidden", group, this.#scope.fork());
      return;
    }
    if (group.name !== undefined) this.#trail = extend(this.#trail, "shown", group, this.#scope.fork());
    this.#cursor = enter(group, cursor, this.#scope);
  }

  #takeLogic(logic: Logic): void {
    const cursor = this.#cursor;
    if (this.#opening) {
      this.#place({ kind: "waiting", cursor, step: logic, decision: undefined });
      this.#cursor = after(cursor);
      return;
    }
    const before = this.#scopeBelowNotes();
    this.#goOn(runActions(logic.actions, logic, this.#scope, after(cursor)), before, this.#trail);
  }

  #takeNote(note: Note): void {
    const cursor = this.#cursor;
    if (note.onReach.length > 0 || !isStaticText(note.text)) this.#followAnswers();
    const [before, trail] = [this.#scopeBelowNotes(), this.#trail];
    const decision = runActions(note.onReach, note, this.#scope, after(cursor));
    if (decision) {
      if (!diverts(decision)) this.#trail = extend(trail, "hidden", note, decision.scope, decision.action);
      this.#goOn(decision, before, trail);
      return;
    }
    this.#place({ kind: "note", cursor, note, text: renderText(note.text, this.#scope) });
    this.#trail = extend(trail, "shown", note, this.#scope.fork(), undefined, this.#start.page);
    this.#cursor = after(cursor);
    // A note that ends the interview or jumps must not take the next question with it.
    if (!this.#opening) this.#closed = diverts(runActions(note.onSubmit, note, this.#scope.fork(), this.#cursor));
  }

  #takeQuestion(question: Question): void {
    const scope = this.#scope;
    const plan = scope.respondent.plan.questionPlan(question);
    if (this.#opening && plan.followsAnswers) this.#followAnswers();
    const before = this.#scopeBelowNotes();
    const trail = this.#trail;
    const next = after(this.#cursor);
    const reached = reach(question, scope, next);
    if (reached.kind === "offer") {
      scope.mark(question.id, reached.markAfter(scope.marks.get(question.id)));
      const snapshot = scope.fork();
      this.#trail = extend(trail, "shown", question, snapshot, undefined, this.#start.page);
      this.#show(reached.screen, snapshot);
      return;
    }
    let decision: Decision | undefined;
    if (reached.kind === "decided") {
      decision = reached.decision;
      const outcome = diverts(decision) && question.hidden ? "computed" : "hidden";
      this.#trail = extend(trail, outcome, question, decision.scope, decision.action);
    } else {
      if (reached.kind === "variable") for (const field of question.fields) this.#computeLive(field);
      if (reached.kind === "empty" && question.series) storeUncontested(question, scope);
      const cause = reached.kind === "punched" ? reached.action : undefined;
      this.#trail = extend(trail, reached.kind === "empty" ? "empty" : "computed", question, scope.fork(), cause);
    }
    applyFallbacks(question, scope);
    if (reached.kind === "punched") decision = runActions(question.onSubmit, question, scope, next);
    if (this.#opening && !question.hidden) this.#wantsBreak = !question.keepsPage;
    this.#goOn(decision, before, trail);
  }

  #show(screen: Screen, reached: Scope): void {
    const cursor = this.#cursor;
    const { question } = screen;
    const placed: PlacedQuestion = {
      kind: "question",
      cursor,
      screen,
      reached,
      view: reached.respondent.plan.questionPlan(question).staticTexts ? undefined : viewOf(screen, reached),
      readings: undefined,
    };
    this.#place(placed);
    this.#opening ??= screen.index === 0 ? reached : this.#scope.fork();
    if (screen.live) {
      this.#followAnswers();
      for (const { field } of screen.asks) this.#computeLive(field);
    }
    this.#wantsBreak = !question.keepsPage;
    this.#closed = screen.next !== undefined || screen.series !== undefined;
    this.#cursor = after(cursor);
  }

  #place(placed: Placed): void {
    if (this.#placed) this.#placed.push(placed);
    else this.#placed = [placed];
  }

  /** Called before anything is evaluated that an answer further up the page could change. */
  #followAnswers(): void {
    if (!this.#opening) return;
    this.#live = true;
    this.#readEntries();
  }

  #readEntries(): void {
    for (let placed; (placed = this.#placed?.[this.#read]); this.#read++) {
      if (placed.kind !== "question") continue;
      placed.readings = readScreen(placed.screen, placed.reached, this.#entered);
      storeReadings(placed.readings, this.#scope);
    }
  }

  #addTotals(): void {
    for (const placed of this.#placed ?? NONE) {
      if (placed.kind !== "question" || !placed.screen.question.totals) continue;
      const totals = sumsOf(placed.screen, this.#scope).map((sum) => sum.view);
      placed.view = { ...(placed.view ?? viewOf(placed.screen, placed.reached)), totals };
    }
  }

  #computeLive(field: Field): void {
    if (!field.live) return;
    this.#live = true;
    (this.#liveFields ??= new LiveFields(this.#settled)).compute(field, this.#scope);
  }

  /** On a page of notes alone: the state to return to, should the next step turn out to jump or end. */
  #scopeBelowNotes(): Scope | undefined {
    return this.#placed && !this.#opening ? this.#scope.fork() : undefined;
  }

  /** Leaves a step that showed nothing. `before` and `trail` undo it, so that the notes above get a page first. */
  #goOn(decision: Decision | undefined, before: Scope | undefined, trail: Trail | undefined): void {
    const cursor = this.#cursor;
    if (!decision || !diverts(decision)) this.#cursor = after(cursor);
    else if (before) [this.#scope, this.#trail, this.#closed] = [before, trail, true];
    else if (!this.#opening) this.#divert(decision, after(cursor));
    else {
      this.#place({ kind: "waiting", cursor, step: decision.step, decision });
      this.#cursor = after(cursor);
    }
  }

  #divert(decision: Decision, from: Cursor): void {
    const { action, target, scope } = decision;
    const completes = action.kind === "end" && action.status === "complete";
    if (target) this.#passBy(from, target, "skipped", action, scope);
    else this.#end((completes ? this.#scope.postponed?.first : undefined) ?? decision);
  }

  #passBy(from: Cursor, to: Cursor, outcome: Trail["outcome"], cause: Trail["cause"], scope: Scope): void {
    this.#trail = extend(this.#trail, outcome, [from, to], scope, cause);
    applyFallbacksBetween(from, to, this.#scope);
    this.#cursor = to;
  }

  /** The route has run out, or come to where an ending waits. What is on the page is shown first. */
  #finish(): void {
    if (this.#placed) this.#closed = true;
    else this.#end(this.#scope.postponed?.first);
  }

  #end(decision: Decision | undefined): void {
    const action = decision?.action.kind === "end" ? decision.action : undefined;
    if (decision) this.#trail = extend(this.#trail, "ended", decision.step, decision.scope, action);
    this.#ending = { status: action?.status ?? "complete", reason: action?.reason };
    this.#closed = true;
  }
}

/** The ending of an interview whose script ran past a limit at `cursor`. The steps since `start` are left off its route. */
export function pastLimit(start: Start, scope: Scope, cursor: Cursor, error: LimitError): Layout {
  const trail = extend(start.trail, "ended", stepAt(cursor) ?? cursor.frame.group, scope);
  const ending = { status: "bad", reason: error.message } as const;
  return { placed: [], live: false, opening: scope, scope, cursor, trail, ending };
}

export function layOut(start: Start, counts: Trie<number>, entered: Entered): Layout {
  return new Walk(start, counts, entered).layOut();
}
