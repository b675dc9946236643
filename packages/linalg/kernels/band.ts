// Elimination and substitution within a band. A step on a narrow band is only a few operations, so the loops
// over the steps lie here too. Step j exchanges row j with the row `swaps[j]` below it.
import { divide, fill, swap } from "./entrywise";
import { conjugator, pair, product, quotient, sumOfLanes } from "./lanes";
import { multiplyDirect } from "./matrix-vector";
import { indexOfLargest } from "./reductions";

/** Up to this many terms, a loop costs less than the call of a product: for many columns, and for one. */
const FEW = 4;
const FEW_OF_ONE = 16;

/** y ← y − x·z, where x is conjugated as the mask says. */
// biome-ignore format: the steps share a line
function subtractMultiple(n: i32, y: i32, yStep: i32, x: i32, xStep: i32, mask: v128, z: v128): void {
  if (n <= 0) return;
  let left = n, p = y, q = x;
  do {
    v128.store(p, f64x2.sub(v128.load(p), inline.always(product(v128.xor(v128.load(q), mask), z))));
    p += yStep; q += xStep;
  } while (--left > 0);
}

/** Cholesky on a lower band. Returns −1, or the index of the first pivot that is not positive. */
export function factorBandCholesky(n: i32, below: i32, a: i32, down: i32, across: i32): i32 {
  for (let j = 0, pivot = a; j < n; j++, pivot += down + across) {
    const square = load<f64>(pivot);
    v128.store(pivot, pair(square > 0 ? sqrt(square) : square, 0));
    if (!(square > 0)) return j;
    const height = min(below, n - 1 - j);
    for (let k = 1, p = pivot + down; k <= height; k++, p += down)
      v128.store(p, f64x2.div(v128.load(p), v128.load64_splat(pivot)));
    for (let k = 1, p = pivot + down; k <= height; k++, p += down) {
      const z = v128.xor(v128.load(p), conjugator(true));
      inline.always(subtractMultiple(height + 1 - k, p + k * across, down, p, down, conjugator(false), z));
    }
  }
  return -1;
}

/**
 * LU with row pivoting. A needs `below` more diagonals over its band, which U fills; they are not read. Only a `dense`
 * A has room for an exchange to move earlier multipliers.
 */
// biome-ignore format: one operand a line
export function factorBandLu(
  m: i32, n: i32, below: i32, above: i32,
  a: i32, down: i32, across: i32,
  swaps: i32, dense: bool,
): void {
  let reach = 0; // the last column that any pivot row so far has touched
  let cleared = above + 1;
  for (let j = 0, pivot = a; j < min(m, n); j++, pivot += down + across) {
    for (; cleared < n && cleared - above - below <= j; cleared++) {
      inline.always(fill(min(m, cleared - above) - j, 1, a + j * down + cleared * across, down, 0, 0, 0));
    }
    const height = min(below, m - 1 - j);
    const distance = inline.always(indexOfLargest(height + 1, pivot, down));
    store<i32>(swaps + 4 * j, distance);
    reach = max(reach, min(j + distance + above, n - 1));
    const first = dense ? 0 : j, row = a + j * down + first * across;
    if (distance !== 0) swap(reach - first + 1, 1, row, across, 0, row + distance * down, across, 0, false);
    const re = load<f64>(pivot), im = load<f64>(pivot, 8);
    if (re === 0 && im === 0) continue;
    if (height > FEW) divide(height, 1, pivot + down, down, 0, re, im);
    else for (let k = height, p = pivot + down; k > 0; k--, p += down) v128.store(p, inline.always(quotient(v128.load(p), v128.load(pivot), p)));
    for (let k = j + 1, p = pivot + across; k <= reach; k++, p += across)
      inline.always(subtractMultiple(height, p + down, down, pivot + down, down, conjugator(false), v128.load(p)));
  }
}

/** As `factorBandLu` for a tridiagonal A. Each pivot waits for the one before, so the row is kept in registers. */
// biome-ignore format: one row a line
export function factorTridiagonalLu(n: i32, a: i32, down: i32, across: i32, swaps: i32): void {
  const zero = f64x2.splat(0);
  let first = v128.load(a), second = n > 1 ? v128.load(a + across) : zero;
  let pivot = a;
  for (let j = 0; j < n - 1; j++, pivot += down + across) {
    let below = v128.load(pivot + down), next = v128.load(pivot + down + across);
    let third = zero, last = j + 2 < n ? v128.load(pivot + down + 2 * across) : zero;
    const exchanged = sumOfLanes(f64x2.abs(below)) > sumOfLanes(f64x2.abs(first));
    if (exchanged) {
      const held = first, heldSecond = second;
      first = below; second = next; third = last;
      below = held; next = heldSecond; last = zero;
    }
    store<i32>(swaps + 4 * j, i32(exchanged));
    v128.store(pivot, first);
    v128.store(pivot + across, second);
    if (j + 2 < n) v128.store(pivot + 2 * across, third);
    if (v128.any_true(f64x2.ne(first, zero))) below = inline.always(quotient(below, first, pivot + down));
    v128.store(pivot + down, below);
    first = f64x2.sub(next, inline.always(product(below, second)));
    second = exchanged ? f64x2.neg(inline.always(product(below, third))) : last;
  }
  v128.store(pivot, first);
  store<i32>(swaps + 4 * (n - 1), 0);
}

/** Repeats on the m × n matrix B the exchanges and eliminations whose multipliers are L's columns. */
// biome-ignore format: one operand a line
export function eliminateBand(
  m: i32, n: i32, below: i32,
  b: i32, bDown: i32, bAcross: i32,
  l: i32, lDown: i32, lAcross: i32, conjugated: bool,
  swaps: i32,
): void {
  const mask = conjugator(conjugated);
  for (let j = 0, row = b; j < m; j++, row += bDown) {
    const distance = load<i32>(swaps + 4 * j);
    if (distance !== 0) swap(n, 1, row, bAcross, 0, row + distance * bDown, bAcross, 0, false);
    const height = min(below, m - 1 - j), multipliers = l + lDown + j * (lDown + lAcross);
    for (let k = 0, p = row; k < n; k++, p += bAcross)
      inline.always(subtractMultiple(height, p + bDown, bDown, multipliers, lDown, mask, v128.load(p)));
  }
}

/** As `substituteBand` for one column, in which each entry waits for the last, so that is kept in a register. */
// biome-ignore format: one operand a line
function substituteColumn(m: i32, below: i32, b: i32, step: i32, l: i32, lDown: i32, lAcross: i32, mask: v128, unit: bool): void {
  let previous = f64x2.splat(0), i = 0, entry = b, diagonal = l;
  do {
    let x = v128.load(entry), k = min(below, i), p = entry - k * step, q = diagonal - k * lAcross;
    for (; k > 1; k--, p += step, q += lAcross) x = f64x2.sub(x, inline.always(product(v128.load(p), v128.xor(v128.load(q), mask))));
    if (k > 0) x = f64x2.sub(x, inline.always(product(previous, v128.xor(v128.load(q), mask))));
    previous = unit ? x : inline.always(quotient(x, v128.xor(v128.load(diagonal), mask), entry));
    v128.store(entry, previous);
    entry += step; diagonal += lDown + lAcross;
  } while (++i < m);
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
  const mask = conjugator(conjugated);
  if (n === 1 && m > 0 && below <= FEW_OF_ONE && swaps === 0) {
    substituteColumn(m, below, b, bDown, l, lDown, lAcross, mask, unit);
    return;
  }
  for (let i = 0, row = b, diagonal = l; i < m; i++, row += bDown, diagonal += lDown + lAcross) {
    const width = min(below, i);
    // bᵢ ← bᵢ − Σ lᵢₖ·bₖ over k < i
    if (width <= FEW || (n === 1 && width <= FEW_OF_ONE)) {
      for (let j = 0, entry = row; j < n; j++, entry += bAcross) {
        let x = v128.load(entry);
        for (let k = width; k > 0; k--)
          x = f64x2.sub(x, inline.always(product(v128.load(entry - k * bDown), v128.xor(v128.load(diagonal - k * lAcross), mask))));
        v128.store(entry, x);
      }
    } else {
      multiplyDirect(
        n, 1, width,
        row, bAcross, 0,
        row - width * bDown, bAcross, bDown, false,
        diagonal - width * lAcross, lAcross, 0, conjugated,
        -1, 0, 0,
      );
    }
    if (!unit) divide(n, 1, row, bAcross, 0, load<f64>(diagonal), load<f64>(diagonal, 8) * (conjugated ? -1 : 1));
    const distance = swaps === 0 ? 0 : load<i32>(swaps + 4 * (m - 1 - i));
    if (distance !== 0) swap(n, 1, row, bAcross, 0, row - distance * bDown, bAcross, 0, false);
  }
}
