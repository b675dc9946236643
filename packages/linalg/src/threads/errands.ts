// Independent errands, numbered from 1, whose results are plain data. The caller takes them in order while workers
// take them from the other end, so the caller never waits for a worker that has not begun.
import type { MessagePort } from "node:worker_threads";
import { nodeThreads, startWorker, waitWhile } from "./platform.ts";

const FREE = 0;
const CLAIMED = 1;
const REPORTED = 2;
/** A worker is given up after this many milliseconds, plus ten times the caller's longest errand. */
const PATIENCE = 1000;

export interface ErrandData<Job> {
  readonly job: Job;
  readonly states: Int32Array;
  readonly port: MessagePort;
}

const claim = (states: Int32Array, errand: number): boolean =>
  Atomics.compareExchange(states, errand, FREE, CLAIMED) === FREE;

/** The worker's side. An errand that throws is left to the caller, who then meets the error itself. */
export function serveErrands<Job>(
  { job, states, port }: ErrandData<Job>,
  run: (job: Job, errand: number) => unknown,
): void {
  for (let errand = states.length - 1; errand > 0; errand--) {
    if (!claim(states, errand)) continue;
    try {
      port.postMessage([errand, run(job, errand)]);
    } finally {
      Atomics.store(states, errand, REPORTED);
      Atomics.notify(states, errand);
    }
  }
}

/** The caller's side. Each worker gets a copy of the job. Only Node has workers that start in time to help. */
export class Errands<Result> {
  private readonly states: Int32Array | undefined;
  private readonly workers: { readonly port: MessagePort; readonly stop: () => void }[] = [];
  private readonly results = new Map<number, Result>();
  private lastAsked = performance.now();
  private longest = 0;

  constructor(source: string, job: unknown, count: number, workers: number) {
    const threads = nodeThreads();
    if (!threads || workers < 1) return;
    this.states = new Int32Array(new SharedArrayBuffer(4 * (count + 1)));
    for (let k = 0; k < workers; k++) {
      const { port1, port2 } = new threads.MessageChannel();
      this.workers.push({
        port: port1,
        stop: startWorker(source, { job, states: this.states, port: port2 }, [port2]),
      });
    }
  }

  /** A worker's result, or undefined if the caller is to do this errand. */
  resultOf(errand: number): Result | undefined {
    this.longest = Math.max(this.longest, performance.now() - this.lastAsked);
    if (this.states && !claim(this.states, errand)) {
      waitWhile(this.states, errand, CLAIMED, PATIENCE + 10 * this.longest);
      for (const { port } of this.workers) this.receive(port);
    }
    this.lastAsked = performance.now();
    return this.results.get(errand);
  }

  stop(): void {
    for (const { port, stop } of this.workers) {
      port.close();
      stop();
    }
  }

  private receive(port: MessagePort): void {
    const next = (): [number, Result] | undefined => nodeThreads()?.receiveMessageOnPort(port)?.message;
    for (let message = next(); message; message = next()) this.results.set(...message);
  }
}
