import {
  type Counters,
  createCounters,
  type Entries,
  type Entry,
  type Id,
  idKey,
  type Interview,
  isBlank,
  type Page,
  type PageError,
  type QuestionView,
  startInterview,
  type Survey,
} from "@canvass/engine";
import { answerPage } from "../random/entries.ts";
import { isSeries, rankByPreference } from "../random/fields.ts";
import { namesIn, questionsOf, questionsOn } from "../random/questions.ts";
import { MAX_PAGES } from "../random/submit.ts";
import type { Respondent } from "./respondents.ts";
import { type Transcript, transcribePage } from "./transcript.ts";

/** Entries by name in upper case. */
type Script = ReadonlyMap<string, Entry>;

interface Visit {
  /** As it stood with its answers in place. */
  readonly page: Page;
  readonly errors: readonly PageError[];
}

function scriptOf(entries: object): Script {
  return new Map(Object.entries(entries).map(([name, entry]) => [name.toUpperCase(), entry as Entry]));
}

/** The names that a script can know a question by. */
function scriptNamesOf(question: QuestionView): string[] {
  return [question.name, ...namesIn(question)].map((name) => name.toUpperCase());
}

function blanks(names: readonly string[]): Entries {
  return Object.fromEntries(names.map((name) => [name, null]));
}

/** One respondent's way through a survey. */
class Run {
  readonly #seed: number;
  readonly #script: Script;
  readonly #visits: Visit[] = [];
  /** The names that were entered on the route so far. */
  #entered = new Set<string>();
  #detour: Respondent["back"];
  /** Once they have turned back: the changed answers. All others may then be drawn afresh. */
  #changes: Script | undefined;
  #interview: Interview;

  constructor(survey: Survey, { params = {}, back, ...entries }: Respondent, seed: number, counters: Counters) {
    const parameters = Object.fromEntries(Object.entries(params).map(([name, value]) => [name, String(value)]));
    this.#seed = seed;
    this.#script = scriptOf(entries);
    this.#detour = back;
    this.#interview = startInterview(survey, { seed, parameters, counters });
  }

  walk(): { transcript: Transcript; claims: readonly string[] } {
    for (let page = this.#interview.page; page && this.#visits.length < MAX_PAGES; page = this.#interview.page) {
      if (!this.#turnBack(page) && !this.#answer(page)) break;
    }
    const { status, record, claims } = this.#interview;
    const pages = this.#visits.map(({ page, errors }) => transcribePage(page, errors));
    if (status === "partial") return { transcript: { status: "blocked", pages, data: record }, claims: [] };
    return { transcript: { status, pages, data: record }, claims };
  }

  #turnBack(page: Page): boolean {
    const detour = this.#detour;
    if (!detour || !questionsOn(page).flatMap(scriptNamesOf).includes(detour.from.toUpperCase())) return false;
    const changes = scriptOf(detour.change);
    const isChanged = (visit: Visit): boolean =>
      questionsOn(visit.page)
        .flatMap(scriptNamesOf)
        .some((name) => changes.has(name));
    const earliest = this.#visits.findIndex(isChanged);
    while (earliest >= 0 && this.#visits.length > earliest) {
      this.#visits.pop();
      this.#interview = this.#interview.back();
    }
    this.#entered = new Set(this.#visits.flatMap((visit) => questionsOn(visit.page).flatMap(namesIn)));
    this.#detour = undefined;
    this.#changes = changes;
    return true;
  }

  #scripted(script: Script | undefined, name: string, question: QuestionView): Entry | undefined {
    if (!isSeries(question)) return script?.get(name.toUpperCase());
    const entry = script?.get(question.name);
    if (entry === undefined || entry === null) return entry;
    const favourites: readonly Id[] = typeof entry === "object" ? entry : [entry];
    const items = questionsOf(this.#interview.survey)[question.step]?.options?.items ?? [];
    // Those that the series does not have are entered all the same, to be refused like any answer that is not on offer.
    const strangers = favourites.filter((id) => !items.some((item) => idKey(item.id) === idKey(id)));
    return [...rankByPreference(question, favourites, this.#seed), ...strangers];
  }

  /** Answers as scripted, and at random elsewhere. `lapsed` names the answers that are to be drawn afresh. */
  #entriesFor(interview: Interview, lapsed: ReadonlySet<string>): Entries {
    const kept = interview.page?.entries ?? {};
    return answerPage(interview, this.#seed, (name, question) => {
      const changed = this.#scripted(this.#changes, name, question);
      if (changed !== undefined || lapsed.has(name)) return changed;
      const stands = this.#changes && !isSeries(question) && !isBlank(kept[name]);
      return stands ? undefined : this.#scripted(this.#script, name, question);
    });
  }

  /** After turning back: the answers that a page's errors are about, but for the changed ones. */
  #atFault(refused: Page | undefined, lapsed: ReadonlySet<string>): string[] {
    const questions = questionsOn(refused);
    const open = (question: QuestionView): string[] =>
      namesIn(question).filter(
        (name) => !lapsed.has(name) && this.#scripted(this.#changes, name, question) === undefined,
      );
    return (refused?.errors ?? []).flatMap(({ question, field, warning }) => {
      if (warning) return [];
      const names = questions.filter(({ name }) => name === question).flatMap(open);
      return field !== undefined && names.includes(field) ? [field] : names;
    });
  }

  /** Whether the page was accepted. */
  #answer(page: Page): boolean {
    // A question that a jump has brought round again holds its last answer, which would only bring it round once more.
    const repeated = questionsOn(page)
      .flatMap(namesIn)
      .filter((name) => this.#entered.has(name));
    let interview = repeated.length > 0 ? this.#interview.fill(blanks(repeated)) : this.#interview;
    const lapsed = new Set<string>();
    let entries = this.#entriesFor(interview, lapsed);
    let next = interview.submit(entries);
    for (let names; this.#changes && (names = this.#atFault(next.page, lapsed)).length > 0;) {
      for (const name of names) lapsed.add(name);
      interview = interview.fill(blanks(names));
      entries = this.#entriesFor(interview, lapsed);
      next = interview.submit(entries);
    }
    const errors = next.page?.errors ?? [];
    const seen = (page.live ? interview.fill(entries).page : undefined) ?? page;
    this.#visits.push({ page: seen, errors });
    for (const name of questionsOn(seen).flatMap(namesIn)) this.#entered.add(name);
    const accepted = errors.every(({ warning }) => warning);
    this.#interview = accepted && errors.length > 0 ? next.submit() : next;
    return accepted;
  }
}

/** Walks respondents through a survey one after another, against the same counts. The nth, from 0, has `seed` + n. */
export function runRespondents(
  survey: Survey,
  respondents: readonly Respondent[],
  { seed }: { readonly seed: number },
): Transcript[] {
  const counters = createCounters();
  return respondents.map((respondent, index) => {
    const { transcript, claims } = new Run(survey, respondent, seed + index, counters).walk();
    counters.add(claims);
    return transcript;
  });
}
