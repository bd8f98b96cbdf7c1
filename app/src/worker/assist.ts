import type { Interview } from "@canvass/engine";
import type { Compilation } from "@canvass/language";
import {
  complete,
  definition,
  type Hover,
  hover,
  references,
  type Refusal,
  type Renamable,
  renamable,
  rename,
  type Renamed,
  type Suggestion,
} from "@canvass/language/service";
import type { Span } from "@canvass/source";
import { type ProxyMarked, proxyMarker } from "comlink";

/** The script as last compiled, and the previewed interview unless it cannot be run. */
export interface AssistContext {
  readonly compilation: Compilation;
  readonly interview: Interview | undefined;
}

/** What the editor asks of the worker, through `ask`. Arguments and answers are plain data. */
export interface Assist extends ProxyMarked {
  complete(offset: number, asked: boolean): Suggestion[];
  hover(offset: number): Hover | undefined;
  definition(offset: number): Span | undefined;
  references(offset: number): Span[];
  renamable(offset: number): Renamable | Refusal;
  rename(offset: number, name: string): Renamed | Refusal;
}

export function createAssist(context: () => AssistContext): Assist {
  return {
    [proxyMarker]: true,
    complete: (offset, asked) => complete(context().compilation, offset, asked),
    hover: (offset) => hover(context().compilation, offset, context().interview),
    definition: (offset) => definition(context().compilation, offset),
    references: (offset) => references(context().compilation, offset),
    renamable: (offset) => renamable(context().compilation, offset),
    rename: (offset, name) => rename(context().compilation, offset, name),
  };
}
