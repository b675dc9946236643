import { lend, withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import { uninitialised, type View } from "../core/view.ts";
import { copy } from "./entrywise.ts";

/** Step i exchanges row i with the row `swaps[i]` below it. Going `backward` undoes the exchanges. */
export function swapRows(a: View, swaps: Int32Array, direction: "forward" | "backward" = "forward"): void {
  if (a.isEmpty) return;
  const backward = direction === "backward";
  withScratch(() =>
    engine.kernels.swapRows(swaps.length, a.columns, a.address, a.down, a.across, lend(swaps), backward),
  );
}

/** Column j becomes the old column `order[j]`. Going `backward` undoes that. For rows, pass the transpose. */
export function permuteColumns(
  a: View,
  order: Int32Array,
  direction: "forward" | "backward" = "forward",
): void {
  withScratch(() => {
    const old = uninitialised(a.rows, a.columns);
    copy(old, a);
    order.forEach((source, j) => {
      if (direction === "forward") copy(a.column(j), old.column(source));
      else copy(a.column(source), old.column(j));
    });
  });
}

/** 0, 1, …, length − 1 */
export function identityOrder(length: number): Int32Array {
  const order = new Int32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  return order;
}
