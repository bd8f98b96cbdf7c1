import { create } from "zustand";

export interface Notice {
  readonly id: number;
  readonly message: string;
  /** An error stays until it is dismissed. */
  readonly tone?: "error";
  readonly action?: { readonly label: string; readonly run: () => void };
}

const MAX_NOTICES = 4;
const SHOWN_MS = 5000;
const SHOWN_WITH_ACTION_MS = 12_000;

let lastId = 0;

export const useNotices = create<readonly Notice[]>(() => []);

export function dismissNotice(id: number): void {
  useNotices.setState((notices) => notices.filter((notice) => notice.id !== id), true);
}

/** Says something in passing, at the foot of the window and to screen readers. */
export function notify(message: string, options: Pick<Notice, "tone" | "action"> = {}): void {
  const id = ++lastId;
  const others = useNotices.getState().filter((notice) => notice.message !== message);
  useNotices.setState([...others, { id, message, ...options }].slice(-MAX_NOTICES), true);
  if (options.tone !== "error") setTimeout(() => dismissNotice(id), options.action ? SHOWN_WITH_ACTION_MS : SHOWN_MS);
}
