import { scaleRows } from "../../blas/entrywise.ts";
import { norm2 } from "../../blas/reductions.ts";
import type { Span } from "../../core/span.ts";
import { type View, zeros } from "../../core/view.ts";
import { ArgandError } from "../../errors.ts";
import {
  isolatePair,
  pairEigenInPlace,
  pairSchurInPlace,
  undoPairBalancing,
} from "../../generalized/decompose.ts";
import { eigenvectorsFromPair } from "../../generalized/eigenvectors.ts";
import { type Pair, ratioAt, subpair } from "../../generalized/pencil.ts";
import { isRegular, raiseFaintRows } from "../../generalized/regular.ts";
import { abs, type Complex, complex, isZero, over, ZERO } from "../../scalar/complex.ts";
import { allPositions } from "../../schur/eigenvectors.ts";
import { normaliseByLargest, normaliseToUnitLength } from "../../schur/normalise.ts";
import type { MatrixLike } from "../matrix.ts";
import { requireShapeOfA, stageFinite } from "../operands.ts";
import { finiteEntries, requireConvergence } from "../results.ts";

const singularPencil = (name: string): ArgandError =>
  new ArgandError(
    "model",
    `${name}: A − λ·B is singular to working precision for every λ, so the eigenvalues are not determined. ` +
      "Look for a null vector or a redundant equation that A and B share.",
  );

/** In units of ‖A‖/‖B‖, the least eigenvalue that may be taken for an infinite one. */
const HUGE = 1e8;

/**
 * Zeroes each β in the span that is only rounding error. Where α is nearly as small, the quotient is moderate, and a
 * better guess than ∞.
 */
function dropFaintBetas(pair: Pair, { start, end }: Span, aNorm: number, bNorm: number): void {
  for (let i = start; i < end; i++) {
    const { alpha, beta } = ratioAt(pair, i);
    const bound = Math.min((end - start) * Number.EPSILON, abs(alpha) / (aNorm || 1) / HUGE);
    if (abs(beta) <= bound * bNorm) pair.b.set(i, i, ZERO);
  }
}

function quotients(name: string, pair: Pair): Complex[] {
  const values = zeros(pair.a.rows);
  const infinite = allPositions(values.rows).map((i) => {
    const { alpha, beta } = ratioAt(pair, i);
    if (isZero(alpha) && isZero(beta)) throw singularPencil(name);
    if (!isZero(beta)) values.set(i, 0, over(alpha, beta));
    return isZero(beta);
  });
  return finiteEntries(`${name}: the result`, values).map((value, i) =>
    infinite[i] ? complex(Infinity) : value,
  );
}

/** Solves A·x = λ·B·x. Overwrites `a`, and fills `right` with the eigenvectors unless it has no rows. */
export function solvePairEigenproblem(
  name: string,
  a: View,
  second: MatrixLike,
  right = a.rowRange(0, 0),
): Complex[] {
  const b = stageFinite(`${name}: B`, second);
  requireShapeOfA(`${name}: B`, b, a);
  const pencil = { a, b, q: a.rowRange(0, 0), z: right };
  raiseFaintRows(pencil);
  const columnFactors = raiseFaintRows({ a: a.transpose(), b: b.transpose() });
  if (!isRegular(pencil)) throw singularPencil(name);
  const balancing = isolatePair(pencil);
  const core = subpair(pencil, balancing.left);
  const [aNorm, bNorm] = [norm2(core.a), norm2(core.b)];
  requireConvergence(name, right.isEmpty ? pairEigenInPlace(pencil, balancing) : pairSchurInPlace(pencil));
  dropFaintBetas(pencil, balancing.left, aNorm, bNorm); // first, so that each vector belongs to the value reported
  if (!right.isEmpty) {
    eigenvectorsFromPair(pencil, "right", right);
    undoPairBalancing(right, balancing.right);
    normaliseByLargest(right);
    scaleRows(right, columnFactors);
    normaliseToUnitLength(right);
  }
  return quotients(name, pencil);
}
