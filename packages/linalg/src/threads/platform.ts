// All that the library asks of its runtime. Node's modules are looked up rather than imported, so that the same
// build runs in a browser.
import { addressSpace, processorQuota } from "./quota.ts";

const node = (): NodeJS.Process | undefined =>
  typeof globalThis.process?.getBuiltinModule === "function" ? globalThis.process : undefined;

/** Node's threads, which unlike a page's can start, and send messages, while the caller is busy. */
export const nodeThreads = (): typeof import("node:worker_threads") | undefined =>
  node()?.getBuiltinModule("node:worker_threads");

interface Deno {
  permissions: { querySync(permission: object): { state: string } };
}

const deno = (): Deno | undefined => (globalThis as { Deno?: Deno }).Deno;

export function environmentThreads(): string | undefined {
  try {
    // Deno would stop to ask its user for the permission, or throw.
    const permission = deno()?.permissions.querySync({ name: "env", variable: "ARGAND_THREADS" });
    return permission && permission.state !== "granted" ? undefined : globalThis.process?.env?.ARGAND_THREADS;
  } catch {
    return undefined;
  }
}

function readSystemFile(path: string): string {
  // Deno would ask here too, and its count of cores allows for a quota already.
  if (deno() || node()?.platform !== "linux") return "";
  try {
    return node()?.getBuiltinModule("node:fs").readFileSync(path, "utf8") ?? "";
  } catch {
    return "";
  }
}

/** V8 reserves 10 GiB of addresses for each memory, and ends the process if a new thread then finds none. */
const ADDRESSES_FOR_THREADS = 2 ** 35;

/**
 * How many cores can work on one memory, within the process's affinity and quota. A page must be cross-origin
 * isolated to share it.
 */
export function sharingCores(): number {
  const os = node()?.getBuiltinModule("node:os");
  if (!os) return globalThis.crossOriginIsolated ? navigator.hardwareConcurrency : 0;
  if (addressSpace(readSystemFile) < ADDRESSES_FOR_THREADS) return 1;
  return Math.max(1, Math.min(os.availableParallelism(), Math.floor(processorQuota(readSystemFile))));
}

export type StopWorker = () => void;

function startInPage(source: string, data: object): StopWorker {
  const script = `${source};onmessage = (event) => worker.run(event.data);`;
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = new Worker(url);
  URL.revokeObjectURL(url);
  worker.onerror = (event) => event.preventDefault();
  worker.postMessage(data);
  return () => worker.terminate();
}

/**
 * Calls `run(data)` of a bundled worker on a new thread, which does not keep the process alive. It may never start,
 * or die, without a word: callers must be able to do its work themselves.
 */
export function startWorker(source: string, data: object, transferList: unknown[] = []): StopWorker {
  try {
    const threads = nodeThreads();
    if (!threads) return startInPage(source, data);
    const script = `${source};worker.run(process.getBuiltinModule("node:worker_threads").workerData);`;
    const worker = new threads.Worker(script, {
      eval: true,
      execArgv: [],
      workerData: data,
      transferList: transferList as [],
    });
    worker.on("error", () => {}).unref();
    return () => void worker.terminate();
  } catch {
    return () => {};
  }
}

/** Waits while `cells[index]` is `value`, for at most `milliseconds`. */
export function waitWhile(cells: Int32Array, index: number, value: number, milliseconds: number): void {
  // Waking a thread is slow, so a wait first spins for as long as a factorization pauses between products.
  // A page's main thread may not sleep at all.
  const maySleep = typeof document === "undefined" || nodeThreads() !== undefined;
  const end = performance.now() + (maySleep ? Math.min(milliseconds, 5) : milliseconds);
  while (Atomics.load(cells, index) === value && performance.now() < end);
  if (maySleep) Atomics.wait(cells, index, value, milliseconds);
}
