import { scale } from "../../blas/entrywise.ts";
import { product } from "../../blas/product.ts";
import { scaleByRatio, scaleIntoRange } from "../../blas/range.ts";
import { largestPart, norm2 } from "../../blas/reductions.ts";
import { entriesOf } from "../../blas/transfer.ts";
import { withScratch } from "../../core/arena.ts";
import { requireEntries } from "../../core/view.ts";
import { ArgandError } from "../../errors.ts";
import { powerOfTwoNear } from "../../scalar/machine.ts";
import { solveSylvester, sylvesterSeparation } from "../../schur/sylvester.ts";
import { type Matrix, type MatrixLike, shapeOf } from "../matrix.ts";
import { readOperand, stageFinite, stageSquare } from "../operands.ts";
import { finiteResult } from "../results.ts";
import { schurVectors } from "./schur.ts";

/** The X with A·X + X·B = C, for square A and B, from their Schur forms (Bartels and Stewart 1972). */
export function sylvester(a: MatrixLike, b: MatrixLike, c: MatrixLike): Matrix {
  return withScratch(() => {
    const [first, second, third] = [
      readOperand("sylvester: A", a),
      readOperand("sylvester: B", b),
      readOperand("sylvester: C", c),
    ];
    // Both Schur forms with their vectors; C, four products of its size, and the estimator's vector.
    requireEntries(2 * entriesOf(first) + 2 * entriesOf(second) + 6 * entriesOf(third));
    const [s, t] = [stageSquare("sylvester: A", first), stageSquare("sylvester: B", second)];
    const right = stageFinite("sylvester: C", third);
    if (right.rows !== s.rows || right.columns !== t.rows) {
      const shapes = `${s.rows} × ${t.rows} to match A and B, but is ${shapeOf(right)}`;
      throw new ArgandError("option", `sylvester: C must be ${shapes}.`);
    }
    const factor = 1 / powerOfTwoNear(Math.max(largestPart(s), largestPart(t)));
    for (const coefficient of [s, t]) scale(coefficient, factor);
    const rightFactor = scaleIntoRange(right);
    const [u, v] = [schurVectors("sylvester", s), schurVectors("sylvester", t)];
    const y = product(product(u.adjoint(), right), v);
    const map = { a: s, b: t, sign: 1 };
    const solution = solveSylvester(map, y);
    // Rounding parts eigenvalues that are equal, so their distance alone would not show a singular equation.
    const roundingError = 2 * Number.EPSILON * (norm2(s) + norm2(t));
    if (solution.perturbed || solution.scale < 1 || sylvesterSeparation(map) <= roundingError) {
      const reason = "to working precision, A and −B share an eigenvalue";
      throw new ArgandError("model", `sylvester: there is no unique solution, since ${reason}.`);
    }
    const x = product(product(u, y), v.adjoint());
    scaleByRatio(x, factor, rightFactor);
    return finiteResult("sylvester: the result", x);
  });
}
