import type { Kernels } from "../core/wasm.gen.ts";
import { CLAIMED, claim, copyStrip, DONE, MOST_STRIPS, SAVED, stripAt, type WorkerData } from "./board.ts";
import { waitWhile } from "./platform.ts";

/** Multiplies the strips that it can claim, until it is stopped. */
export function run({ board, module, memory, thread }: WorkerData): void {
  const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
  for (;;) {
    const rung = Atomics.load(board.bell, 0);
    for (let index = 0; index < MOST_STRIPS; index++) {
      if (!claim(board, index)) continue;
      const strip = stripAt(board, index);
      const [packing, saved] = board.scratch.subarray(2 * thread);
      copyStrip(kernels, strip, saved, "save");
      // The caller may have given up waiting, and then expects the strip to be untouched.
      if (Atomics.compareExchange(board.states, index, CLAIMED, SAVED + thread) !== CLAIMED) return;
      Atomics.notify(board.states, index);
      kernels.multiplyPacked(...strip, packing);
      Atomics.store(board.states, index, DONE);
      Atomics.notify(board.states, index);
    }
    waitWhile(board.bell, 0, rung, Infinity);
  }
}
