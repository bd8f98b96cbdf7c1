import type { Interview, SavedInterview, Survey } from "@canvass/engine";
import { formatPath, parsePath, replayPath, type PathChange } from "@canvass/paths/saved";
import type { Diagnostic } from "@canvass/source";

export interface ReplayedPath {
  readonly file: string;
  readonly problem?: undefined;
  readonly name: string;
  readonly interview: SavedInterview;
  /** As the path goes today. */
  readonly status: Interview["status"];
  readonly pages: number;
  readonly changes: readonly PathChange[];
  /** The text of the file once the changes are accepted. */
  readonly accepted: string;
}

export type Replayed = ReplayedPath | { readonly file: string; readonly problem: Diagnostic };

export function replayFile(survey: Survey, file: string, text: string): Replayed {
  const parsed = parsePath(text);
  if (!parsed.path) return { file, problem: parsed.problem };
  const { name, interview } = parsed.path;
  const { changes, current } = replayPath(survey, parsed.path);
  const { status, pages } = current;
  return { file, name, interview, status, pages: pages.length, changes, accepted: formatPath(current) };
}
