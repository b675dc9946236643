import { scaleRows } from "../../blas/entrywise.ts";
import { norm2 } from "../../blas/reductions.ts";
import type { Span } from "../../core/span.ts";
import { type View, zeros } from "../../core/view.ts";
import { ArgandError } from "../../errors.ts";
import { isolatePair, pairEigenInPlace } from "../../generalized/decompose.ts";
import { type Pair, ratioAt } from "../../generalized/pencil.ts";
import { isRegular, raiseFaintRows } from "../../generalized/regular.ts";
import { abs, type Complex, complex, isZero, over } from "../../scalar/complex.ts";
import { allPositions } from "../../schur/eigenvectors.ts";
import { normaliseToUnitLength } from "../../schur/normalise.ts";
import type { MatrixLike } from "../matrix.ts";
import { requireShapeOfA, stageFinite } from "../operands.ts";
import { finiteEntries, requireConvergence } from "../results.ts";

const singularPencil = (name: string): ArgandError =>
  new ArgandError(
    "model",
    `${name}: A − λ·B is singular to working precision for every λ, so the eigenvalues are not determined. ` +
      "Look for a null vector or a redundant equation that A and B share.",
  );

/** Each α/β, where a β that was computed in the span counts as zero if it is at most `noise`. */
function quotients(name: string, pair: Pair, { start, end }: Span, noise: number): Complex[] {
  const values = zeros(pair.a.rows);
  const infinite = allPositions(values.rows).map((i) => {
    const { alpha, beta } = ratioAt(pair, i);
    if (isZero(alpha) && isZero(beta)) throw singularPencil(name);
    if (abs(beta) <= (i >= start && i < end ? noise : 0)) return true;
    values.set(i, 0, over(alpha, beta));
    return false;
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
  const { start, end } = balancing.left;
  const noise = (end - start) * Number.EPSILON * norm2(b.block(start, start, end - start, end - start));
  requireConvergence(name, pairEigenInPlace(pencil, balancing));
  if (!right.isEmpty) scaleRows(right, columnFactors);
  normaliseToUnitLength(right);
  return quotients(name, pencil, balancing.left, noise);
}
