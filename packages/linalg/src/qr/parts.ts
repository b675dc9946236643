// Updates of the real triangular factor of [Re a₁, Im a₁, Re a₂, …] with more rows of A. The factor is a plain view, whose
// columns are paired as A's are.
import { withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import { uninitialised, type View } from "../core/view.ts";
import { makeSplitReflector } from "./reflector.ts";

/** Each entry is two rows of a real column, which a norm or a real multiple cannot tell from a complex number. */
const roomForParts = (rows: number, factor: View): View =>
  uninitialised(4 * Math.ceil(rows / 8), 2 * factor.columns);

function reduce(factor: View, parts: View): void {
  const head = uninitialised(1);
  for (let k = 0; k < parts.columns; k++) {
    const j = k >> 1;
    head.setParts(0, 0, k % 2 ? factor.im(k, j) : factor.re(k, j), 0);
    const tau = makeSplitReflector(head, parts.column(k)).re;
    if (tau === 0) continue;
    const top = factor.row(k);
    engine.kernels.reflectParts(parts.rows, k, parts.columns, parts.address, top.address, top.across, tau);
    if (k % 2) factor.setParts(k, j, 0, head.re(0));
    else factor.setParts(k, j, head.re(0), factor.im(k, j));
  }
}

/** `rows` is a plain view with contiguous columns. */
export function absorbRows(factor: View, rows: View): void {
  withScratch(() => {
    const parts = roomForParts(rows.rows, factor);
    engine.kernels.separateParts(
      rows.rows,
      rows.columns,
      rows.address,
      rows.across,
      parts.rows,
      parts.address,
    );
    reduce(factor, parts);
  });
}

/** The same for the rows from `start` to `end` of real columns, among which a number stands for a constant one. */
export function absorbParts(
  factor: View,
  columns: readonly (Float64Array | number)[],
  start: number,
  end: number,
): void {
  withScratch(() => {
    const parts = roomForParts(end - start, factor);
    for (const [k, column] of columns.entries()) {
      const first = parts.addressOf(0, k) >>> 3;
      if (typeof column === "number") engine.doubles.fill(column, first, first + end - start);
      else engine.doubles.set(column.subarray(start, end), first);
      engine.doubles.fill(0, first + end - start, first + 2 * parts.rows);
    }
    reduce(factor, parts);
  });
}
