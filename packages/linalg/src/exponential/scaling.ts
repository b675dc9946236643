// How far to scale A down, and which Padé approximant then gives its exponential to working precision (Al-Mohy and
// Higham 2009, "A new scaling and squaring algorithm for the matrix exponential"). The choice goes by ‖Aᵏ‖^(1/k), which
// can be far below ‖A‖, because every needless squaring costs accuracy.
import { copy } from "../blas/entrywise.ts";
import { matrixNorm } from "../blas/norms.ts";
import { operate } from "../blas/operation.ts";
import { product } from "../blas/product.ts";
import type { View } from "../core/view.ts";
import { estimateNorm1 } from "../linear-system/estimate.ts";
import { abs } from "../scalar/complex.ts";
import { EPSILON } from "../scalar/machine.ts";

/** A², A⁴ and A⁶. */
export type EvenPowers = readonly [View, View, View];

/** The size of A up to which the approximant of each degree has a backward error below the unit roundoff. */
const REACH = {
  3: 1.495585217958292e-2,
  5: 2.53939833006323e-1,
  7: 9.504178996162932e-1,
  9: 2.097847961257068,
  13: 4.25,
};

function estimateProductNorm(left: View, right: View): number {
  // Powers of one matrix commute, so the adjoint may take them in the same order.
  return estimateNorm1(left.rows, (x, operation) =>
    copy(x, product(operate(left, operation), product(operate(right, operation), x))),
  );
}

/** log₂ ‖|A|ᵏ‖₁ for k from 0 to `most`. As |A| has no negative entry, the column sums are one row vector's images. */
function absolutePowerBits(a: View, most: number): number[] {
  const n = a.rows;
  const moduli = new Float64Array(n * n).map((_, k) => abs(a.get(k % n, Math.floor(k / n))));
  const bits = [0];
  let sums = new Float64Array(n).fill(1);
  for (let k = 0; k < most; k++) {
    const next = new Float64Array(n);
    for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) next[j] += sums[i] * moduli[i + j * n];
    const largest = next.reduce((top, sum) => Math.max(top, sum), 0);
    bits.push(bits[k] + Math.log2(largest));
    sums = next.map((sum) => sum / (largest || 1));
  }
  return bits;
}

/** The squarings that bring the error's leading term, c·‖|A|²ᵐ⁺¹‖/‖A‖, down to the unit roundoff. */
function squaringsForRounding(bits: number[], m: number): number {
  let c = 1 / (2 * m + 1); // m!²/((2m)!·(2m + 1)!)
  for (let k = 1; k <= m; k++) c /= (m + k) ** 2;
  const excess = Math.log2(c / EPSILON) + bits[2 * m + 1] - bits[1];
  return excess > 0 ? Math.ceil(excess / (2 * m)) : 0;
}

export function chooseScaling(a: View, [, a4, a6]: EvenPowers): { degree: number; squarings: number } {
  const bits = absolutePowerBits(a, 2 * 13 + 1);
  const d4 = matrixNorm(a4, "one") ** (1 / 4);
  const d6 = matrixNorm(a6, "one") ** (1 / 6);
  const d8 = estimateProductNorm(a4, a4) ** (1 / 8);
  for (const degree of [3, 5, 7, 9] as const) {
    const size = Math.max(d6, degree <= 5 ? d4 : d8);
    if (size <= REACH[degree] && squaringsForRounding(bits, degree) === 0) return { degree, squarings: 0 };
  }
  const d10 = estimateProductNorm(a4, a6) ** (1 / 10);
  const size = Math.max(d8, Math.min(d6, d10));
  return {
    degree: 13,
    squarings: Math.max(Math.ceil(Math.log2(size / REACH[13])), squaringsForRounding(bits, 13)),
  };
}
