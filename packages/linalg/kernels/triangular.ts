// The leaves of the recursive triangular solve and product. They work a row of B at a time, across a few
// columns that stay in the cache, so that no operation waits for the one before it.
import { divide, scale } from "./entrywise";
import { multiplyDirect } from "./matrix-vector";

const COLUMNS_AT_ONCE = 64;

/** B ← L⁻¹·B if `inverse`, else B ← L·B, for the lower triangle L of order m. */
// biome-ignore format: one operand a line
export function applyLower(
  m: i32, n: i32,
  b: i32, bDown: i32, bAcross: i32,
  l: i32, lDown: i32, lAcross: i32, conjugated: bool,
  unit: bool, inverse: bool,
): void {
  for (let j = 0; j < n; j += COLUMNS_AT_ONCE) {
    const columns = min(COLUMNS_AT_ONCE, n - j);
    const top = b + j * bAcross;
    for (let step = 0; step < m; step++) {
      const i = inverse ? step : m - 1 - step;
      const row = top + i * bDown;
      const diagonal = l + i * (lDown + lAcross);
      const re = load<f64>(diagonal);
      const im = conjugated ? -load<f64>(diagonal, 8) : load<f64>(diagonal, 8);
      if (!unit && !inverse) scale(columns, 1, row, bAcross, 0, re, im);
      // bᵢ ← bᵢ ∓ Σ lᵢₖ·bₖ over k < i, transposed
      multiplyDirect(
        columns, 1, i,
        row, bAcross, 0,
        top, bAcross, bDown, false,
        l + i * lDown, lAcross, 0, conjugated,
        inverse ? -1 : 1, 0, 0,
      );
      if (!unit && inverse) divide(columns, 1, row, bAcross, 0, re, im);
    }
  }
}
