// What the caller and the workers of a product share. The caller posts strips of C, and whoever is free claims one.
// A worker first saves its strip, so that if it is lost the caller can restore the strip and do it again.
import type { Kernels } from "../core/wasm.gen.ts";

export const MOST_STRIPS = 64;

/** A strip's arguments to `multiplyPacked`, but for the scratch, which is each thread's own. */
export type Strip = Parameters<Kernels["multiplyPacked"]> extends [...infer Rest, number] ? Rest : never;
export const STRIP_LENGTH = 18;

// The states of a strip. A worker that has saved a strip sets its state to SAVED + its own number.
export const DONE = 0;
export const POSTED = 1;
export const CLAIMED = 2;
export const SAVED = 3;

export interface Board {
  /** Its one number changes whenever strips are posted. */
  readonly bell: Int32Array;
  readonly states: Int32Array;
  readonly strips: Float64Array;
  /** For each thread, the addresses at which it packs and saves. */
  readonly scratch: Int32Array;
}

export interface WorkerData {
  readonly board: Board;
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  /** From 1; the caller is 0. */
  readonly thread: number;
}

export const claim = ({ states }: Board, index: number): boolean =>
  Atomics.compareExchange(states, index, POSTED, CLAIMED) === POSTED;

export const stripAt = ({ strips }: Board, index: number): Strip =>
  [...strips.subarray(index * STRIP_LENGTH, (index + 1) * STRIP_LENGTH)] as unknown as Strip;

type Place = [address: number, down: number, across: number];

/** Copies a strip of C to the address `saved`, or back from there. */
export function copyStrip(
  kernels: Kernels,
  strip: Strip,
  saved: number,
  direction: "save" | "restore",
): void {
  const [m, n, , address, down, across] = strip;
  const real = strip[17];
  const bytes = real ? 8 : 16;
  const live: Place = [address, down, across];
  const copy: Place = [saved, bytes, m * bytes];
  const [to, from] = direction === "save" ? [copy, live] : [live, copy];
  if (real) kernels.copyReal(m, n, ...to, ...from);
  else kernels.copy(m, n, ...to, ...from, false);
}
