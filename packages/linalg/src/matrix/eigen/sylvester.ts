import { balanceInPlace, undoBalancing } from "../../balance/balance.ts";
import { addScaled, copy, scale } from "../../blas/entrywise.ts";
import { product, subtractProduct } from "../../blas/product.ts";
import { scaleByRatio, scaleIntoRange } from "../../blas/range.ts";
import { allFinite, largestPart, norm2 } from "../../blas/reductions.ts";
import { clone, entriesOf, stage } from "../../blas/transfer.ts";
import { withScratch } from "../../core/arena.ts";
import { requireEntries, type View } from "../../core/view.ts";
import { ArgandError } from "../../errors.ts";
import { powerOfTwoNear } from "../../scalar/machine.ts";
import { solveSylvester, sylvesterSeparation } from "../../schur/sylvester.ts";
import { type Matrix, type MatrixLike, shapeOf } from "../matrix.ts";
import { readOperand, stageFinite, stageSquare } from "../operands.ts";
import { finiteResult } from "../results.ts";
import { schurVectors } from "./schur.ts";

const notUnique = (): ArgandError =>
  new ArgandError(
    "model",
    "sylvester: there is no unique solution, since to working precision, A and −B share an eigenvalue.",
  );

/**
 * Overwrites A and B with Schur forms of D⁻¹·A·D and E⁻¹·B·E, whose equation has the solution D⁻¹·X·E. Without that
 * balancing, a companion matrix has a norm so far above its eigenvalues that they all look alike. `solve` turns C into X.
 */
function sylvesterSolver(a: View, b: View): { solve: (c: View) => void; isRescaled: boolean } {
  const [d, e] = [a, b].map((m) => balanceInPlace(m, { permute: false, scale: true }));
  const factor = 1 / powerOfTwoNear(Math.max(largestPart(a), largestPart(b)));
  for (const coefficient of [a, b]) scale(coefficient, factor);
  const [u, v] = [schurVectors("sylvester", a), schurVectors("sylvester", b)];
  const map = { a, b, sign: 1 };
  // Rounding parts eigenvalues that are equal, so their distance alone would not show a singular equation.
  if (sylvesterSeparation(map) <= 2 * Number.EPSILON * (norm2(a) + norm2(b))) throw notUnique();
  const solve = (c: View): void => {
    const given = scaleIntoRange(c);
    undoBalancing(c, d, "left");
    undoBalancing(c.transpose(), e, "right");
    const balanced = scaleIntoRange(c);
    withScratch(() => {
      const y = product(product(u.adjoint(), c), v);
      const solution = solveSylvester(map, y);
      if (solution.perturbed || solution.scale < 1) throw notUnique();
      copy(c, product(product(u, y), v.adjoint()));
    });
    scale(c, 1 / balanced);
    undoBalancing(c, d, "right");
    undoBalancing(c.transpose(), e, "left");
    scaleByRatio(c, factor, given);
  };
  return { solve, isRescaled: [...d.factors, ...e.factors].some((x) => x !== 1) };
}

/** The X with A·X + X·B = C, for square A and B, from their Schur forms (Bartels and Stewart 1972). */
export function sylvester(a: MatrixLike, b: MatrixLike, c: MatrixLike): Matrix {
  return withScratch(() => {
    const [first, second, third] = [
      readOperand("sylvester: A", a),
      readOperand("sylvester: B", b),
      readOperand("sylvester: C", c),
    ];
    // Both Schur forms with their vectors; C, X and four products of their size.
    requireEntries(2 * entriesOf(first) + 2 * entriesOf(second) + 6 * entriesOf(third));
    const [s, t] = [stageSquare("sylvester: A", first), stageSquare("sylvester: B", second)];
    const right = stageFinite("sylvester: C", third);
    if (right.rows !== s.rows || right.columns !== t.rows) {
      const shapes = `${s.rows} × ${t.rows} to match A and B, but is ${shapeOf(right)}`;
      throw new ArgandError("option", `sylvester: C must be ${shapes}.`);
    }
    const { solve, isRescaled } = sylvesterSolver(s, t);
    const x = clone(right);
    solve(x);
    if (isRescaled) {
      // Errors that are small in the balanced units need not be in the caller's, so X is refined once in those.
      withScratch(() => subtractProduct(right, stage(first), x));
      withScratch(() => subtractProduct(right, x, stage(second)));
      if (allFinite(right)) {
        solve(right);
        addScaled(x, right, 1);
      }
    }
    return finiteResult("sylvester: the result", x);
  });
}
