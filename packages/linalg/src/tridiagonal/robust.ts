// Eigenpairs by relatively robust representations, in O(n) operations each, and a check of them that costs no more.

import { addMultiple, innerProduct, noise } from "../blas/arrays.ts";
import { copyReal } from "../blas/real.ts";
import { withScratch } from "../core/arena.ts";
import { EPSILON } from "../scalar/machine.ts";
import { bisectValues } from "./bisection.ts";
import { byDivideAndConquer, DIVIDE_LEAF } from "./divide.ts";
import { tridiagonalEigen } from "./eigen.ts";
import { byQrIteration } from "./qr-iteration.ts";
import { type Representation, representation } from "./representation.ts";
import { type Cluster, resolveCluster } from "./representation-tree.ts";
import { columnOf, largestEntry, type Method, residualNorm, type Tridiagonal } from "./tridiagonal.ts";

/** Bisection finds one eigenvalue in the time that the QR iteration takes for about this many. */
const BISECTION_COST = 8;

const areMany = (t: Tridiagonal, values: Float64Array): boolean =>
  BISECTION_COST * values.length >= t.d.length;

function estimate(t: Tridiagonal, first: number, values: Float64Array): Float64Array {
  if (!(areMany(t, values) && byQrIteration(t, { first, values, vectors: undefined })))
    bisectValues(t, first, values);
  return values;
}

/**
 * T − shift·I = L·D·Lᵀ for a shift just below the spectrum: a definite matrix's factors fix all its eigenvalues to high
 * relative accuracy. Their last digits are jittered, which parts the eigenvalues of repeated blocks that would otherwise
 * agree to hundreds of digits (Dhillon, Parlett and Vömel 2005, "Glued matrices and the MRRR algorithm").
 */
function rootOf(t: Tridiagonal): { shift: number; root: Representation } {
  const [lowest] = estimate(t, 0, new Float64Array(1));
  const pivots = new Float64Array(t.d.length);
  const random = noise();
  const jitter = (x: number): number => x + x * 4 * EPSILON * random();
  for (let margin = 4 * EPSILON * largestEntry(t); ; margin *= 2) {
    const shift = lowest - margin;
    for (let i = 0; i < pivots.length; i++)
      pivots[i] = t.d[i] - shift - (i === 0 ? 0 : t.e[i - 1] * (t.e[i - 1] / pivots[i - 1]));
    // T − shift·I is diagonally dominant after some fifty doublings.
    if (pivots.every((pivot) => pivot > 0))
      return { shift, root: representation(pivots.map(jitter), t.e.map(jitter)) };
  }
}

/** Whether residuals and orthogonality are within a small multiple of n·ε. Zᵀ·Z = I is tried on one random vector. */
export function isAccurate(t: Tridiagonal, { values, vectors }: Cluster): boolean {
  const tolerance = 8 * (t.d.length + 4) * EPSILON;
  const columns = Array.from(values, (_, k) => columnOf(vectors, k));
  const [weights, mixture, size] = [values.map(noise()), new Float64Array(t.d.length), largestEntry(t)];
  for (const [k, z] of columns.entries()) addMultiple(mixture, z, weights[k]);
  return columns.every(
    (z, k) =>
      Math.abs(innerProduct(z, mixture) - weights[k]) <= tolerance &&
      residualNorm(t, values[k], z) <= tolerance * size,
  );
}

/** Representations alone, for a T with no tiny off-diagonal entry. It converges if its result is accurate. */
const byTree: Method = (t, { first, values, vectors }) => {
  estimate(t, first, values);
  if (!vectors) return true;
  const { shift, root } = rootOf(t);
  const shifted = { first, values: values.map((value) => value - shift), vectors };
  return (
    resolveCluster(root, shifted, 8 * EPSILON * largestEntry(t)) && isAccurate(t, { first, values, vectors })
  );
};

/** Entries below rounding of T's norm are dropped first: they part eigenvalues by less than any shift can resolve. */
export const byRepresentationsAlone: Method = (t, wanted) => {
  const { first, values, vectors } = wanted;
  const floor = EPSILON * largestEntry(t);
  if (!vectors || t.e.every((entry) => Math.abs(entry) > floor)) return byTree(t, wanted);
  return withScratch(() => {
    const split = { d: t.d, e: t.e.map((entry) => (Math.abs(entry) > floor ? entry : 0)) };
    const found = tridiagonalEigen(split, byTree, true, { first, end: first + values.length });
    values.set(found.values);
    if (found.vectors) copyReal(vectors, found.vectors);
    return found.converged;
  });
};

/** Up to this order divide and conquer, whose workspace grows as its square, is the faster way to many vectors. */
const LARGEST_DIVIDED = 4000;

/** No rule is known that always finds a robust representation, so divide and conquer stands behind them. */
export const byRepresentations: Method = (t, wanted) => {
  const { first, values, vectors } = wanted;
  const n = t.d.length;
  if (!(vectors && areMany(t, values) && n <= LARGEST_DIVIDED))
    return byRepresentationsAlone(t, wanted) || byDivideAndConquer(t, wanted);
  if (!byDivideAndConquer(t, wanted)) return false;
  // Merging loses the small eigenvalues of a graded matrix, which the QR iteration keeps.
  if (n > DIVIDE_LEAF) estimate(t, first, values);
  return true;
};
