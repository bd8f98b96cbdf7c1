import type { Entries, SavedInterview } from "@canvass/engine";
import { notify } from "../shell/notices.ts";
import { ask, refresh, sendMove } from "../worker/client.ts";
import { countsOf, type Counts, type Move, type Respondent, type Tab } from "../worker/protocol.ts";
import { newInterview, setRespondent, usePreview } from "./store.ts";

const DRAWN_SEEDS = 99_999;

function drawSeed(): number {
  return 1 + Math.floor(Math.random() * DRAWN_SEEDS);
}

interface Turn {
  move?: Move;
}

/** The moves that have not yet gone to the worker. */
let turns: Turn[] = [];

/** Changes to another respondent, to whom the waiting moves do not apply. */
function replace(change: (respondent: Respondent) => Respondent): void {
  for (const turn of turns) turn.move = undefined;
  setRespondent(change(usePreview.getState().respondent), "other answers");
  refresh();
}

/** Replays the same answers under other circumstances, reading every count afresh. */
function replayWith(change: Partial<SavedInterview>, counts?: Counts): void {
  const now = usePreview.getState().respondent;
  const interview = { ...now.interview, ...change, counts: {} };
  setRespondent({ ...now, interview, counts: counts ?? countsOf(now) }, "same answers");
  refresh();
}

async function move(next: Move): Promise<void> {
  const turn: Turn = { move: next };
  turns.push(turn);
  const take = (): Move | undefined => {
    turns = turns.filter((other) => other !== turn);
    return turn.move;
  };
  if (await sendMove(take)) return;
  take();
  if (next.kind !== "enter") notify("The preview could not do that. Your answers are kept.", { tone: "error" });
}

/** Takes all that is entered on a page, so it replaces entries that are still waiting their turn. */
export function enter(page: string, entries: Entries): void {
  const last = turns.at(-1);
  if (last?.move?.kind === "enter") last.move = { kind: "enter", page, entries };
  else void move({ kind: "enter", page, entries });
}

export function submit(page: string, entries: Entries): Promise<void> {
  return move({ kind: "submit", page, entries });
}

export function goBack(): Promise<void> {
  return move({ kind: "back" });
}

/** Opens a page of the route again, counting from 0. Later answers are remembered. */
export function returnTo(page: number): void {
  void move({ kind: "return", pages: page });
}

export function fillPage(): void {
  void move({ kind: "fill page", seed: drawSeed() });
}

export function fillToEnd(): void {
  void move({ kind: "fill to end", seed: drawSeed() });
}

/** Drops the answers, and keeps the seed, the link parameters and the counts. */
export function restart(): void {
  replace(({ interview, counts }) => ({ interview: newInterview(interview.seed, interview.parameters), counts }));
}

export function setSeed(seed: number): void {
  replayWith({ seed });
}

export function newSeed(): void {
  const seed = drawSeed();
  setSeed(seed === usePreview.getState().respondent.interview.seed ? seed + 1 : seed);
}

export function setParameters(parameters: SavedInterview["parameters"]): void {
  replayWith({ parameters });
}

export function setCount(key: string, count: number): void {
  replayWith({}, { ...countsOf(usePreview.getState().respondent), [key]: count });
}

export function resetCounts(): void {
  replayWith({}, {});
}

/** Adds a finished interview to the counts, as the field would, and starts the one after it. */
export function countRespondent(): void {
  const { screen, respondent } = usePreview.getState();
  if (screen?.kind !== "ending") return;
  const counts = new Map(Object.entries(countsOf(respondent)));
  for (const key of screen.claims) counts.set(key, (counts.get(key) ?? 0) + 1);
  const { seed, parameters } = respondent.interview;
  replace(() => ({ interview: newInterview(seed + 1, parameters), counts: Object.fromEntries(counts) }));
}

export function showTab(tab: Tab): void {
  usePreview.setState({ tab });
  refresh();
}

/** Puts a respondent in the preview, in place of the one there. The counts that they read come with them. */
export function loadInterview(interview: SavedInterview): void {
  replace(({ counts }) => ({ interview, counts }));
}

/** The previewed interview as it stands on the present script, once the moves under way are made. */
export async function currentInterview(): Promise<SavedInterview> {
  return (await ask((worker) => worker.save())) ?? usePreview.getState().respondent.interview;
}
