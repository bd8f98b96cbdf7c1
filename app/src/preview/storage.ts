import { preferences } from "../design/preferences.ts";
import { notify } from "../shell/notices.ts";
import type { Respondent } from "../worker/protocol.ts";
import type { Source } from "../worker/source.ts";

const VERSION = 1;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function holdsOnly(value: unknown, type: "number" | "string"): boolean {
  return isRecord(value) && Object.values(value).every((item) => typeof item === type);
}

function isRespondent(value: unknown): value is Respondent {
  if (!isRecord(value) || !isRecord(value["interview"])) return false;
  const { version, seed, parameters, pages, remembered, counts } = value["interview"];
  return (
    version === 1 &&
    Number.isSafeInteger(seed) &&
    holdsOnly(parameters, "string") &&
    Array.isArray(pages) &&
    pages.every(isRecord) &&
    isRecord(remembered) &&
    holdsOnly(counts, "number") &&
    holdsOnly(value["counts"], "number")
  );
}

function parse(json: string | null): unknown {
  try {
    return JSON.parse(json ?? "null");
  } catch {
    return undefined;
  }
}

function prefixOf(project: string): string {
  return `canvass.preview.${project}/`;
}

/** Removes the previewed respondents of all of a project's scripts. */
export function forgetRespondents(project: string): void {
  try {
    for (const key of Object.keys(localStorage)) if (key.startsWith(prefixOf(project))) localStorage.removeItem(key);
  } catch {
    // Where the browser refuses storage, none was kept.
  }
}

/** Where one script's previewed respondent is kept between visits. */
export interface Keeper {
  readonly kept: Respondent | undefined;
  keep(respondent: Respondent): void;
}

export function keeperOf({ project, path }: Source): Keeper {
  const key = prefixOf(project) + (path ?? "");
  const stored = parse(preferences.getItem(key));
  const { version, respondent: kept } = isRecord(stored) ? stored : {};
  if (typeof version === "number" && version > VERSION) {
    notify("A newer Canvass saved this preview’s answers. They are left as they are, and new ones will not be kept.");
    return { kept: undefined, keep() {} };
  }
  return {
    kept: isRespondent(kept) ? kept : undefined,
    keep: (respondent) => preferences.setItem(key, JSON.stringify({ version: VERSION, respondent })),
  };
}
