// The leaves of the recursive triangular solve and product. They work a row of B at a time, across a few
// columns that stay in the cache, so that no operation waits for the one before it.
import { substituteBand } from "./band";
import { scale } from "./entrywise";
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
    if (inverse) {
      substituteBand(m, columns, m, top, bDown, bAcross, l, lDown, lAcross, conjugated, unit, 0);
      continue;
    }
    for (let i = m - 1; i >= 0; i--) {
      const row = top + i * bDown;
      const diagonal = l + i * (lDown + lAcross);
      if (!unit) scale(columns, 1, row, bAcross, 0, load<f64>(diagonal), load<f64>(diagonal, 8) * (conjugated ? -1 : 1));
      // bᵢ ← bᵢ + Σ lᵢₖ·bₖ over k < i, transposed
      multiplyDirect(
        columns, 1, i,
        row, bAcross, 0,
        top, bAcross, bDown, false,
        l + i * lDown, lAcross, 0, conjugated,
        1, 0, 0,
      );
    }
  }
}
