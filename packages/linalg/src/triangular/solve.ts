// Solves with a triangle of any bandwidth.
import { engine } from "../core/engine.ts";
import type { View } from "../core/view.ts";
import type { Operator } from "../linear-system/operator.ts";
import { operated, type Structured } from "../linear-system/structured.ts";
import { solveLowerInPlace } from "./apply.ts";

/** T·X = B as a lower triangular system, by reversing an upper one. */
export function asLowerSystem(t: Structured, b: View): [l: Structured, b: View] {
  if (t.above === 0) return [t, b];
  return [{ ...t, view: t.view.reverse(), below: t.above, above: 0 }, b.reverseRows()];
}

/** B ← L⁻¹·B for a lower band. `swaps` is the address of exchanges for the kernel to undo, or 0. */
export function substituteInBand({ view: l, below, unit = false }: Structured, b: View, swaps = 0): void {
  // biome-ignore format: one operand a line
  engine.kernels.substituteBand(
    b.rows, b.columns, below,
    b.address, b.down, b.across,
    l.address, l.down, l.across, l.conjugated !== b.conjugated,
    unit, swaps,
  );
}

/** B ← T⁻¹·B */
export function solveTriangularInPlace(t: Structured, b: View): void {
  const [l, x] = asLowerSystem(t, b);
  if (l.below >= x.rows - 1) solveLowerInPlace(l.view, x, l.unit ? "unit" : "stored");
  else substituteInBand(l, x);
}

/** T⁻¹ */
export function triangularSolver(t: Structured): Operator {
  return (x, operation) => solveTriangularInPlace(operated(t, operation), x);
}
