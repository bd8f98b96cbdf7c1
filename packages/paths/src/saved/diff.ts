import { type Interview, type Page, type Span, type Step, stepsOf } from "@canvass/engine";
import { type Pairs, pairUp, type Placed, placedIn, runsOf } from "./align.ts";
import type { PathChange, SavedPath } from "./path.ts";
import { textChanges } from "./texts.ts";
import { theseAre, titleOf } from "./wording.ts";

interface Routes {
  readonly before: readonly Placed[];
  readonly now: readonly Placed[];
  readonly pairs: Pairs;
  readonly interview: Interview;
  /** Of an item of the new route. */
  readonly stepOf: (placed: Placed) => Step | undefined;
}

/** The logic that ended the interview, if any did. */
function endingSpan({ route }: Interview): Span | undefined {
  const ended = route.findLast(({ outcome }) => outcome === "ended");
  return ended?.cause?.span ?? ended?.span;
}

/** The logic that showed a question or kept it away. */
function causeSpan({ route }: Interview, { item }: Placed): Span | undefined {
  const entry = item.name ? route.findLast(({ name }) => name === item.name) : undefined;
  return entry?.cause?.span ?? entry?.span;
}

function comingsAndGoings({ before, now, pairs, interview, stepOf }: Routes): PathChange[] {
  const survivors = new Map([...pairs].map(([placed, old]) => [old, placed]));
  const subject = (run: readonly Placed[]): string => theseAre(run.map(({ item }) => titleOf(item)));
  const gone = runsOf(before, (old) => !survivors.has(old)).map((run): PathChange => {
    const last = survivors.get(before[before.indexOf(run[0]) - 1]!);
    const span = causeSpan(interview, run[0]) ?? (run.at(-1) === before.at(-1) ? endingSpan(interview) : undefined);
    const page = last ? last.page + Number(run[0].index === 0) : 0;
    return { kind: "route", message: `${subject(run)} no longer shown`, page, span };
  });
  const come = runsOf(now, (placed) => !pairs.has(placed)).map((run): PathChange => {
    const span = causeSpan(interview, run[0]) ?? stepOf(run[0])?.span;
    return { kind: "route", message: `${subject(run)} now shown`, page: run[0].page, span };
  });
  return [...gone, ...come];
}

/** Of the items that both routes have: the first that is out of order, or else each page break that came or went. */
function moves({ before, now, pairs, stepOf }: Routes): PathChange[] {
  const kept = new Set(pairs.values());
  const were = before.filter((old) => kept.has(old));
  const are = now.filter((placed) => pairs.has(placed));
  const change = (placed: Placed, what: string, other: Placed): PathChange => ({
    kind: "route",
    message: `${titleOf(placed.item)} ${what} ${titleOf(other.item)}`,
    page: placed.page,
    span: stepOf(placed)?.span,
  });
  const moved = are.findIndex((placed, index) => pairs.get(placed) !== were[index]);
  if (moved >= 0) return [change(are[moved]!, "now comes before", were[moved]!)];
  return are.slice(1).flatMap((placed, index) => {
    const shares = placed.page === are[index]!.page;
    if (shares === (were[index + 1]!.page === were[index]!.page)) return [];
    return change(placed, shares ? "now shares a page with" : "no longer shares a page with", are[index]!);
  });
}

function dataChanges(old: SavedPath, current: SavedPath, interview: Interview): PathChange[] {
  const spelt = ({ data }: SavedPath): Map<string, string> =>
    new Map(Object.entries(data).map(([name, value]) => [name, JSON.stringify(value)]));
  const [were, are] = [spelt(old), spelt(current)];
  const change = (names: readonly string[], message: string): PathChange => {
    const [name = ""] = names;
    const span = interview.survey.variables.find((variable) => variable.name === name)?.span;
    return { kind: "data", message, span, ...(names.length === 1 && { before: were.get(name), after: are.get(name) }) };
  };
  const only = (these: typeof were, others: typeof were, what: string): PathChange[] => {
    const names = [...these.keys()].filter((name) => !others.has(name));
    return names.length > 0 ? [change(names, `${theseAre(names.map((name) => `\`${name}\``))} ${what}`)] : [];
  };
  const changed = [...are].filter(([name, value]) => were.has(name) && were.get(name) !== value);
  return [
    ...changed.map(([name]) => change([name], `the value of \`${name}\` has changed`)),
    ...only(were, are, "no longer in the data"),
    ...only(are, were, "new in the data"),
  ];
}

/** How `current`, which was recorded from this interview and its pages, differs from the saved path. */
export function changesBetween(
  old: SavedPath,
  current: SavedPath,
  interview: Interview,
  pages: readonly Page[],
): PathChange[] {
  const steps = new Map(stepsOf(interview.survey).map((step) => [step.id, step]));
  const stepOf = ({ page, index }: Placed): Step | undefined => steps.get(pages[page]!.items[index]!.step);
  const [before, now] = [placedIn(old), placedIn(current)];
  const routes = { before, now, pairs: pairUp(before, now), interview, stepOf };
  const ending: PathChange = {
    kind: "route",
    message: "the status has changed",
    before: old.status,
    after: current.status,
    span: endingSpan(interview),
  };
  return [
    ...comingsAndGoings(routes),
    ...moves(routes),
    ...[...routes.pairs].flatMap(([placed, was]) => textChanges(was.item, placed.item, stepOf(placed), placed.page)),
    ...(old.status === current.status ? [] : [ending]),
    ...dataChanges(old, current, interview),
  ];
}
