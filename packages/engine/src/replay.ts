import { locate, positionOf } from "./flow/cursor.ts";
import { keyOfQuestion, type PlacedQuestion, questionInKey } from "./flow/layout.ts";
import { stepsOf } from "./flow/steps.ts";
import { beginSitting, type Sitting } from "./interview.ts";
import type { Interview, ResumeOptions, SavedInterview } from "./model/interview.ts";
import type { Step, Survey } from "./model/survey.ts";
import { Memory } from "./state/memory.ts";

function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function checkFormat(saved: SavedInterview): void {
  const version: unknown = isRecord(saved) ? saved.version : undefined;
  if (typeof version === "number" && version > 1) {
    throw new Error(
      `this interview was saved by a newer Canvass, in version ${version} of the format; update Canvass to open it`,
    );
  }
  const whole =
    version === 1 &&
    Number.isFinite(saved.seed) &&
    Array.isArray(saved.pages) &&
    [saved.parameters, saved.remembered, saved.counts].every(isRecord) &&
    saved.pages.every(isRecord);
  if (!whole)
    throw new Error(
      "this is not a saved interview: it needs `version` 1, `seed`, `parameters`, `pages`, `remembered` and `counts`",
    );
}

function questionsOn({ layout }: Sitting): PlacedQuestion[] {
  return layout.placed.filter((placed) => placed.kind === "question");
}

/** Takes saved answers through a script that may have changed since they were given. */
class Replay {
  readonly #saved: SavedInterview;
  readonly #remembered: Memory;
  /** For each name, the saved pages that have it and have not given it yet, latest first. */
  readonly #unused = new Map<string, number[]>();
  readonly #openQuestion: Step | undefined;
  /** The names whose remembered entries are on the route now. */
  readonly #spent = new Set<string>();
  /** How many saved pages the replay has got past. */
  #passed = 0;

  constructor(survey: Survey, saved: SavedInterview) {
    this.#saved = saved;
    this.#remembered = Memory.empty.withAll(saved.remembered);
    for (const [index, page] of [...saved.pages.entries()].toReversed()) {
      for (const name of Object.keys(page)) {
        const pages = this.#unused.get(name) ?? [];
        pages.push(index);
        this.#unused.set(name, pages);
      }
    }
    const name = saved.open === undefined ? undefined : questionInKey(saved.open);
    this.#openQuestion = stepsOf(survey).find((step) => step.kind === "question" && step.name === name);
  }

  run(first: Sitting, pages: number): Sitting {
    let sitting = first;
    for (let page = 0; page < pages && !sitting.layout.ending && !this.#wasOpen(sitting); page++) {
      const next = this.#answer(sitting);
      if (!next) break;
      sitting = next;
    }
    return sitting.withMemory(this.#leftOver());
  }

  #wasOpen(sitting: Sitting): boolean {
    const { open } = this.#saved;
    return sitting.key === open || questionsOn(sitting).some((placed) => keyOfQuestion(placed) === open);
  }

  /** Whether a page that no saved submission belongs to comes before the page that was open. */
  #isBeforeOpen({ layout }: Sitting): boolean {
    const { open, pages } = this.#saved;
    if (open === undefined) return true;
    if (!this.#openQuestion) return this.#passed < pages.length;
    const { cursor } = layout.placed[0]!;
    return positionOf(cursor) < positionOf(locate(this.#openQuestion, cursor, layout.scope.branch()));
  }

  /** The interview after this page; absent when the replay stops at it. */
  #answer(sitting: Sitting): Sitting | undefined {
    const { filled, memory, sources } = this.#fill(sitting);
    // A page that its own entries take past a limit has nothing left on it to read.
    if (filled.layout.ending) {
      for (const [name, source] of sources) this.#use(name, source);
      return sitting.submit(memory.toEntries());
    }
    const given = filled.readings().filter(({ value }) => value !== undefined);
    if (given.some(({ name, entry }) => entry === undefined || memory.get(name) === undefined)) return undefined;
    const nextSaved = this.#saved.pages[this.#passed];
    const savedNotes = given.length === 0 && nextSaved !== undefined && Object.keys(nextSaved).length === 0;
    const wasSubmitted = savedNotes || given.some(({ name }) => sources.get(name) !== undefined);
    const next = wasSubmitted || this.#isBeforeOpen(filled) ? filled.resubmit() : undefined;
    if (!next) return undefined;
    if (savedNotes) this.#passed++;
    for (const { name } of given) this.#use(name, sources.get(name));
    return next;
  }

  #use(name: string, source: number | undefined): void {
    if (source === undefined) {
      this.#spent.add(name);
      return;
    }
    this.#unused.get(name)?.pop();
    this.#passed = Math.max(this.#passed, source + 1);
  }

  /** Puts an entry in each field that has one. On a live page that may bring new fields, so it looks again. */
  #fill(sitting: Sitting): { filled: Sitting; memory: Memory; sources: Map<string, number | undefined> } {
    const sources = new Map<string, number | undefined>();
    let memory = Memory.empty;
    let filled = sitting;
    const supply = (name: string, source: number | undefined): void => {
      if (sources.has(name)) return;
      sources.set(name, source);
      if (source !== undefined) memory = memory.with(name, this.#saved.pages[source]![name]);
      else if (!this.#spent.has(name)) memory = memory.with(name, this.#remembered.get(name));
    };
    for (let looksAgain = true; looksAgain;) {
      const known = sources.size;
      for (const { screen } of questionsOn(filled)) {
        for (const { name } of screen.asks) supply(name, this.#unused.get(name)?.at(-1));
        for (const { name, asks } of screen.boxes) {
          // A box goes with its field's submission, since on another visit the option may not have been chosen.
          const source = this.#unused.get(name)?.at(-1);
          supply(name, asks.some((ask) => sources.get(ask.name) === source) ? source : undefined);
        }
      }
      filled = filled.withMemory(memory);
      looksAgain = filled.layout.live && sources.size > known;
    }
    return { filled, memory, sources };
  }

  #leftOver(): Memory {
    let memory = this.#remembered;
    for (const name of this.#spent) memory = memory.with(name, undefined);
    for (const [name, pages] of this.#unused) {
      const page = this.#saved.pages[pages.at(-1) ?? -1];
      if (page) memory = memory.with(name, page[name]);
    }
    return memory;
  }
}

/**
 * Replays a saved interview, on the same script or an edited one. It stops at the page that was open,
 * or before that at the first page that lacks an answer or no longer passes. It throws when `saved` is
 * not in a format that this release knows.
 */
export function resumeInterview(survey: Survey, saved: SavedInterview, options: ResumeOptions = {}): Interview {
  checkFormat(saved);
  const { counters, test, pages = Infinity } = options;
  const first = beginSitting(
    survey,
    { seed: saved.seed, parameters: saved.parameters, counters, test },
    { ...saved.counts },
  );
  // Notes that jump back to themselves need no answers, and would go round for ever.
  const most = saved.pages.length + Object.keys(saved.remembered).length + survey.stepCount;
  return new Replay(survey, saved).run(first, Math.min(pages, most));
}
