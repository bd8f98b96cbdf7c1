import { createCounters, resumeInterview, type Interview, type Survey } from "@canvass/engine";
import { randomEntries } from "@canvass/paths";
import type { Move, Respondent } from "./protocol.ts";

/** A respondent, and where the present script takes them. */
export interface Walk {
  readonly respondent: Respondent;
  readonly interview: Interview;
}

/** A script that sends everyone round a `goto` loop has no end to fill to. */
const MAX_FILLED_PAGES = 5000;
const DRAWS_PER_PAGE = 5;

function resume(survey: Survey, { interview, counts }: Respondent, pages?: number): Interview {
  return resumeInterview(survey, interview, { counters: createCounters(counts), test: true, pages });
}

function isRefused({ page }: Interview): boolean {
  return page !== undefined && page.errors.length > 0;
}

/** Walks the respondent through the survey again. A refused page keeps its messages for as long as they apply. */
export function replay(survey: Survey, respondent: Respondent): Walk {
  const interview = resume(survey, respondent);
  if (interview.page && interview.page.key === respondent.refused && !isRefused(interview)) {
    const tried = interview.submit();
    if (isRefused(tried)) return { respondent, interview: tried };
  }
  return { respondent, interview };
}

/** Gets past the open page if a few draws can, and otherwise leaves it open with its messages. */
function passPage(interview: Interview, seed: number): Interview {
  let tried = interview;
  for (let draw = 0; draw < DRAWS_PER_PAGE; draw++) {
    tried = interview.submit(randomEntries(interview, seed + draw));
    if (isRefused(tried) && tried.page?.errors.every((error) => error.warning)) tried = tried.submit();
    if (!isRefused(tried)) break;
  }
  return tried;
}

function fillToEnd(start: Interview, seed: number): Interview {
  let interview = start;
  for (let filled = 0; interview.page && filled < MAX_FILLED_PAGES; filled++) {
    interview = passPage(interview, seed + filled * DRAWS_PER_PAGE);
    if (isRefused(interview)) break;
  }
  return interview;
}

function perform({ respondent, interview }: Walk, move: Move): Interview {
  switch (move.kind) {
    case "enter":
      return interview.page?.key === move.page ? interview.fill(move.entries) : interview;
    case "submit":
      return interview.page?.key === move.page ? interview.submit(move.entries) : interview;
    case "back":
      return interview.back();
    case "return":
      return resume(interview.survey, { ...respondent, interview: interview.save() }, move.pages);
    case "fill page":
      return interview.page ? interview.fill(randomEntries(interview, move.seed)) : interview;
    case "fill to end":
      return fillToEnd(interview, move.seed);
  }
}

export function advance(walk: Walk, move: Move): Walk {
  const interview = perform(walk, move);
  if (interview === walk.interview) return walk;
  const refused = isRefused(interview) ? interview.page?.key : undefined;
  return { interview, respondent: { interview: interview.save(), counts: walk.respondent.counts, refused } };
}
