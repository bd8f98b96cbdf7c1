import type { Interview } from "@canvass/engine";
import type { Compilation } from "@canvass/language";

/** The script as last compiled, and the previewed interview unless it cannot be run. */
export interface AssistContext {
  readonly compilation: Compilation;
  readonly interview: Interview | undefined;
}

/** What the editor asks of the worker, through `ask`. Arguments and answers are plain data. */
export interface Assist {
  /** The text that answers are about. */
  text(): string;
}

export function createAssist(context: () => AssistContext): Assist {
  return {
    text: () => context().compilation.text,
  };
}
