import PQueue from "p-queue";

export class Overloaded extends Error {}

export type Gate = <Result>(work: () => Promise<Result>) => Promise<Result>;

const LONGEST_WAIT_MS = 5000;

/** Lets `active` pieces of work run and `waiting` more queue. Any beyond are shed, as is one that has waited too long. */
export function createGate(active: number, waiting = 0): Gate {
  const queue = new PQueue({ concurrency: active });
  return async <Result>(work: () => Promise<Result>) => {
    if (queue.pending + queue.size >= active + waiting) throw new Overloaded();
    const arrived = performance.now();
    return queue.add(() =>
      performance.now() - arrived > LONGEST_WAIT_MS ? Promise.reject(new Overloaded()) : work(),
    ) as Promise<Result>;
  };
}
