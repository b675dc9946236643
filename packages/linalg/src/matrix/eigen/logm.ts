// The square root and the logarithm, through the Schur form. Both jump across the negative real axis and are singular
// at 0, so most of the care here is for eigenvalues that rounding may have moved off those.
import { balanceInPlace, undoBalancing } from "../../balance/balance.ts";
import { copy, fill, scale } from "../../blas/entrywise.ts";
import { product } from "../../blas/product.ts";
import { largestPart, norm2 } from "../../blas/reductions.ts";
import { clone } from "../../blas/transfer.ts";
import { withScratch } from "../../core/arena.ts";
import type { View } from "../../core/view.ts";
import { ArgandError } from "../../errors.ts";
import { reciprocalCondition } from "../../linear-system/estimate.ts";
import { triangular } from "../../linear-system/structured.ts";
import {
  diagonalEntries,
  logarithmInPlace,
  shiftDiagonal,
  squareRootInPlace,
} from "../../logarithm/triangular.ts";
import { abs, type Complex, complex, negate, plus, sqrt, ZERO } from "../../scalar/complex.ts";
import { log } from "../../scalar/elementary.ts";
import { EPSILON } from "../../scalar/machine.ts";
import { moveToFront } from "../../schur/reorder.ts";
import { sylvesterSeparation } from "../../schur/sylvester.ts";
import { triangularSolver } from "../../triangular/solve.ts";
import type { Matrix, MatrixLike } from "../matrix.ts";
import { copies, stageSquare } from "../operands.ts";
import { finiteResult } from "../results.ts";
import { schurVectors } from "./schur.ts";

/** The largest relative error that the square root may be estimated to have. */
const WORST_ERROR = 1e-6;

/** A Schur form of the balanced matrix. */
interface Form {
  readonly t: View;
  readonly q: View;
  /** The norm of the error that T may have. It is 0 if A was triangular, but for the order of its indices. */
  readonly noise: number;
}

const roundingOf = (t: View): number => 4 * Math.sqrt(t.rows) * Number.EPSILON * norm2(t);

/** f(A), given a way to overwrite T with f(T). */
function throughSchurForm(
  name: string,
  a: MatrixLike,
  matrices: number,
  apply: (form: Form) => void,
): Matrix {
  return withScratch(() => {
    const t = stageSquare(`${name}: A`, a, copies(matrices));
    const balancing = balanceInPlace(t, { permute: true, scale: true });
    const q = schurVectors(name, t);
    apply({ t, q, noise: balancing.end - balancing.start > 1 ? roundingOf(t) : 0 });
    withScratch(() => copy(t, product(product(q, t), q.adjoint())));
    undoBalancing(t, balancing, "right");
    undoBalancing(t.transpose(), balancing, "left");
    return finiteResult(`${name}: the result`, t);
  });
}

/** Whether a change of T within `noise` can make z an eigenvalue. */
function couldBeEigenvalue(t: View, z: Complex, noise: number): boolean {
  if (noise === 0 || t.isEmpty) return false;
  return withScratch(() => {
    const [shifted, size] = [clone(t), largestPart(t)];
    shiftDiagonal(shifted, negate(z));
    return size * reciprocalCondition(t.rows, size, triangularSolver(triangular(shifted, "upper"))) <= noise;
  });
}

/**
 * Whether each eigenvalue lies under the negative axis by no more than rounding explains, and so counts as on it. A
 * defective one scatters far wider than the noise. Half way is tried too, since another may lie on the axis just above.
 */
function slippedUnderCut({ t, noise }: Form): boolean[] {
  return diagonalEntries(t).map(
    ({ re, im }) =>
      im < 0 && re < im && [0, im / 2].every((y) => couldBeEigenvalue(t, complex(re, y), noise)),
  );
}

/** Overwrites T, whose first `nullity` columns are zero, with its root. Returns `slippedUnderCut` of the rest. */
function takeRoot(name: string, form: Form, nullity: number): boolean[] {
  const { t, noise } = form;
  const [rest, size] = [t.from(nullity, nullity), norm2(t)];
  const slipped = slippedUnderCut({ ...form, t: rest });
  const roots = diagonalEntries(t).map((z, i) => (slipped[i - nullity] ? negate(sqrt(z)) : sqrt(z)));
  squareRootInPlace(t, roots, nullity);
  if (noise === 0 || rest.isEmpty) return slipped;
  // A change E of T changes R by the X with R·X + X·R = E.
  const error = (EPSILON * (size / norm2(t))) / sylvesterSeparation({ a: rest, b: rest, sign: 1 });
  if (error <= WORST_ERROR) return slipped;
  const reason = "A is nearly defective at 0 or across the negative real axis";
  throw new ArgandError("model", `${name}: rounding could spoil the result, since ${reason}.`);
}

/** The principal square root. A negative eigenvalue gets the root on the positive imaginary axis. */
export function sqrtm(a: MatrixLike): Matrix {
  return throughSchurForm("sqrtm", a, 4, (form) => {
    const { t, q, noise } = form;
    const zeros = diagonalEntries(t).flatMap((z, i) => (abs(z) <= noise ? [i] : []));
    const hasMoved = zeros.some((position, k) => position !== k);
    moveToFront(t, q, zeros);
    const [corner, , , rest] = t.split(zeros.length, zeros.length);
    if (
      largestPart(corner) > (hasMoved ? roundingOf(t) : noise) ||
      couldBeEigenvalue(rest, ZERO, noise / t.rows)
    ) {
      const reason = "to working precision its eigenvalue 0 is defective";
      throw new ArgandError("model", `sqrtm: A has no principal square root, since ${reason}.`);
    }
    fill(corner, 0);
    takeRoot("sqrtm", form, zeros.length);
  });
}

/** The principal logarithm. A negative eigenvalue gets the imaginary part π. A singular matrix has none. */
export function logm(a: MatrixLike): Matrix {
  return throughSchurForm("logm", a, 5, (form) => {
    const { t, noise } = form;
    const values = diagonalEntries(t);
    if (values.some((z) => abs(z) <= noise) || couldBeEigenvalue(t, ZERO, noise))
      throw new ArgandError("model", "logm: A is singular to working precision, so it has no logarithm.");
    const slipped = takeRoot("logm", form, 0);
    logarithmInPlace(t);
    scale(t, 2);
    for (const [i, z] of values.entries())
      t.set(i, i, plus(log(z), complex(0, slipped[i] ? 2 * Math.PI : 0)));
  });
}
