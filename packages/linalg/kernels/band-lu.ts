// Elimination and substitution within a band. A step on a narrow band is only a few operations, so the loops
// over the steps lie here too. Step j exchanges row j with the row `swaps[j]` below it.
import { divide, fill, swap } from "./entrywise";
import { multiplyDirect } from "./matrix-vector";
import { indexOfLargest } from "./reductions";

/** LU with row pivoting. A needs `below` more diagonals over its band, which U fills; they are not read. */
// biome-ignore format: one operand a line
export function factorBandLu(
  m: i32, n: i32, below: i32, above: i32,
  a: i32, down: i32, across: i32,
  swaps: i32,
): void {
  let reach = 0; // the last column that any pivot row so far has touched
  let cleared = above + 1;
  for (let j = 0, pivot = a; j < min(m, n); j++, pivot += down + across) {
    for (; cleared < n && cleared - above - below <= j; cleared++) {
      fill(min(m, cleared - above) - j, 1, a + j * down + cleared * across, down, 0, 0, 0);
    }
    const height = min(below, m - 1 - j);
    const distance = indexOfLargest(height + 1, pivot, down);
    store<i32>(swaps + 4 * j, distance);
    reach = max(reach, min(j + distance + above, n - 1));
    if (distance !== 0) swap(reach - j + 1, 1, pivot, across, 0, pivot + distance * down, across, 0, false);
    const re = load<f64>(pivot), im = load<f64>(pivot, 8);
    if (re === 0 && im === 0) continue;
    divide(height, 1, pivot + down, down, 0, re, im);
    multiplyDirect(
      height, reach - j, 1,
      pivot + down + across, down, across,
      pivot + down, down, 0, false,
      pivot + across, 0, across, false,
      -1, 0, -n,
    );
  }
}

/** Repeats on the m × n matrix B the exchanges and eliminations whose multipliers are L's columns. */
// biome-ignore format: one operand a line
export function eliminateBand(
  m: i32, n: i32, below: i32,
  b: i32, bDown: i32, bAcross: i32,
  l: i32, lDown: i32, lAcross: i32, conjugated: bool,
  swaps: i32,
): void {
  for (let j = 0, row = b; j < m; j++, row += bDown) {
    const distance = load<i32>(swaps + 4 * j);
    if (distance !== 0) swap(n, 1, row, bAcross, 0, row + distance * bDown, bAcross, 0, false);
    multiplyDirect(
      min(below, m - 1 - j), n, 1,
      row + bDown, bDown, bAcross,
      l + lDown + j * (lDown + lAcross), lDown, 0, conjugated,
      row, 0, bAcross, false,
      -1, 0, -n,
    );
  }
}

/**
 * B ← L⁻¹·B for a lower band L, a row at a time. Unless `swaps` is 0, the exchanges of an elimination are undone
 * on the way, last first: B is then upside down.
 */
// biome-ignore format: one operand a line
export function substituteBand(
  m: i32, n: i32, below: i32,
  b: i32, bDown: i32, bAcross: i32,
  l: i32, lDown: i32, lAcross: i32, conjugated: bool,
  unit: bool, swaps: i32,
): void {
  for (let i = 0, row = b, diagonal = l; i < m; i++, row += bDown, diagonal += lDown + lAcross) {
    const width = min(below, i);
    // bᵢ ← bᵢ − Σ lᵢₖ·bₖ over k < i, transposed
    multiplyDirect(
      n, 1, width,
      row, bAcross, 0,
      row - width * bDown, bAcross, bDown, false,
      diagonal - width * lAcross, lAcross, 0, conjugated,
      -1, 0, 0,
    );
    if (!unit) divide(n, 1, row, bAcross, 0, load<f64>(diagonal), load<f64>(diagonal, 8) * (conjugated ? -1 : 1));
    const distance = swaps === 0 ? 0 : load<i32>(swaps + 4 * (m - 1 - i));
    if (distance !== 0) swap(n, 1, row, bAcross, 0, row - distance * bDown, bAcross, 0, false);
  }
}
