import { wrap, type Remote } from "comlink";

/** The worker crashed, could not be loaded, or took too long, and has been ended. */
export class WorkerLost extends Error {}

export interface Connection<Api> {
  readonly lost: boolean;
  /** Rejects with `WorkerLost` when the worker dies or has not answered within the limit. */
  call<Result>(run: (remote: Remote<Api>) => Promise<Result>, limitMs: number): Promise<Result>;
}

/** Wraps a comlink worker so that every call settles, whatever becomes of the worker. */
export function connect<Api>(worker: Worker): Connection<Api> {
  const remote = wrap<Api>(worker);
  const waiting = new Set<(error: WorkerLost) => void>();
  let loss: WorkerLost | undefined;

  function lose(reason: string): void {
    loss ??= new WorkerLost(reason);
    worker.terminate();
    for (const reject of waiting) reject(loss);
    waiting.clear();
  }

  worker.addEventListener("error", (event) => {
    event.preventDefault();
    lose(event.message || "the worker could not be loaded");
  });

  return {
    get lost() {
      return loss !== undefined;
    },
    call: (run, limitMs) =>
      new Promise((resolve, reject) => {
        if (loss) throw loss;
        const answer = run(remote);
        const timer = setTimeout(() => lose(`the worker gave no answer in ${limitMs / 1000} seconds`), limitMs);
        waiting.add(reject);
        void answer.then(resolve, reject).finally(() => {
          clearTimeout(timer);
          waiting.delete(reject);
        });
      }),
  };
}
