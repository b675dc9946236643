import { ArgandError } from "../errors.ts";
import { engine, growMemory, MEMORY_LIMIT, startEngine } from "./engine.ts";

/** Below this address lies the kernels' constant data. */
const BASE = 4096;
const CACHE_LINE = 64;
/** WebAssembly memory cannot shrink, so one that has grown past this is replaced. */
const KEPT_BYTES = 2 ** 27;

let top = BASE;
let depth = 0;
/** The highest `top` of the current outermost job. */
let peak = BASE;
let isReleaseQueued = false;
let isReplaceable = true;

function replaceMemory(): void {
  try {
    if (isReplaceable) startEngine();
  } catch {
    isReplaceable = false; // the system has room for only one, so this one stays
  }
}

function release(): void {
  isReleaseQueued = false;
  if (depth === 0 && engine.doubles.byteLength > KEPT_BYTES) replaceMemory();
}

/** Fresh pages are slow, so a run of large jobs shares one memory, until a small job or the end of the caller's turn. */
function endJob(): void {
  if (engine.doubles.byteLength > KEPT_BYTES) {
    if (peak < KEPT_BYTES / 2) replaceMemory();
    else if (!isReleaseQueued) {
      isReleaseQueued = true;
      queueMicrotask(release);
    }
  }
  peak = BASE;
}

/**
 * Runs `job`, then frees all that it allocated, even if it throws. Calls nest, so a user's callback may
 * call the library again. No view allocated inside may be used afterwards.
 */
export function withScratch<Result>(job: () => Result): Result {
  if (!engine.memory) startEngine();
  const mark = top;
  depth++;
  try {
    return job();
  } finally {
    top = mark;
    if (--depth === 0) endJob();
  }
}

/** Moves the arena, with all that it holds, to a new memory that other threads may share, or may not. */
export const moveArena = (shared: boolean): void => startEngine(top, shared);

function tooLarge(bytes: number): ArgandError {
  const size = (count: number): string =>
    count < 2 ** 30 ? `${Math.ceil(count / 2 ** 20)} MiB` : `${(count / 2 ** 30).toFixed(1)} GiB`;
  const reason =
    bytes > MEMORY_LIMIT
      ? `the limit is ${size(MEMORY_LIMIT)}`
      : "the system has less to give. Free some memory, raise the process's limit (ulimit -v), or make the job smaller";
  return new ArgandError("limit", `This job needs at least ${size(bytes)} of working memory, and ${reason}.`);
}

/** Refuses at once a job that is bound to ask for `bytes` more than there is room for. */
export function requireRoom(bytes: number): void {
  if (top + bytes > engine.capacity) throw tooLarge(top + bytes);
}

/** The address of `bytes` uninitialised bytes, which last until the innermost `withScratch` ends. */
export function reserve(bytes: number): number {
  if (depth === 0 || !(bytes >= 0))
    throw new Error(`Cannot reserve ${bytes} bytes at scratch depth ${depth}`);
  const address = top;
  const end = top + Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
  if (end > engine.doubles.byteLength && !growMemory(end)) throw tooLarge(end);
  top = end;
  if (end > peak) peak = end;
  return address | 0; // addresses wrap as 32-bit integers, as they do in the kernels
}

/** Copies numbers into the arena, for a kernel to read, and gives their address. */
export function lend(values: Float64Array | Int32Array): number {
  const address = reserve(values.byteLength);
  if (values instanceof Int32Array) engine.integers.set(values, address >>> 2);
  else engine.doubles.set(values, address >>> 3);
  return address;
}
