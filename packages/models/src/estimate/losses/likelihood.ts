// The normal likelihood as a loss: when it is unbounded, and the search for the highest of its maxima.

import {
  addProduct,
  copy,
  product,
  setIdentity,
  solveUpperInPlace,
  stage,
  uninitialised,
  unstage,
  type View,
  withScratch,
  zeros,
} from "@argand/linalg/views";
import { type Basis, columnNorms, projection, reduceIndependent, residualAt, thinQr } from "../basis.ts";
import { triangularRows } from "../condense.ts";
import { joinRows, splitColumns } from "../parts.ts";
import { isOnLine, principalAxes, type Spread, spreadOf, whiten } from "../spread.ts";
import { areaAt, ascend, fitAlong, flatness, type Problem, whitenedFactor } from "./ascent.ts";
import type { Control, Loss, Solution } from "./loss.ts";

/** A maximum this flat is halfway to a saddle, and may have rivals. */
const FLAT_TOP = 0.5;
/** The rivals are sought from errors along so many lines, in an ellipse so thin. */
const [SIDES, THIN] = [6, 0.01];
/** Relative falls in the errors' area: one within the search's tolerance, and one too small to change a ranking. */
const [SAME_MAXIMUM, SMALL_GAIN] = [1e-10, 1e-4];
/** How many directions of γ the search for the highest maximum covers. */
const SEARCHED = 16;

/** Whether residuals, in the basis's unit, lie on one line through 0. */
export const lieOnLine = (e: View): boolean => isOnLine(principalAxes(spreadOf(unstage(e))), 1);

/** Whether some fit puts every residual on one line: y's residuals on [Re X, Im X] then do so too. */
export function isUnbounded({ x, y }: Basis): boolean {
  const parts = uninitialised(x.rows, 2 * x.columns + 1);
  const [predictors, response] = parts.splitColumns(2 * x.columns);
  copy(predictors, splitColumns(x));
  copy(response, y);
  const sizes = columnNorms(x).flatMap((size) => [size, size]);
  return lieOnLine(response.from(reduceIndependent(parts, sizes).length));
}

/**
 * Ascends from the OLS fit. Where the model leaves out a conjugate term, or rows are few, residuals can be drawn
 * toward any line and there may be several maxima; a flat top betrays that, and we then ascend from all sides.
 */
function highestMaximum(problem: Problem, control: Control): Solution {
  const best = ascend(problem, projection(problem), control);
  if (!best.converged || flatness(problem, best.gamma) < FLAT_TOP) return best;
  for (let side = 0; side < SIDES; side++) {
    withScratch(() => {
      const { gamma, converged } = ascend(
        problem,
        fitAlong(problem, (Math.PI * side) / SIDES, THIN),
        control,
      );
      if (converged && areaAt(problem, gamma) < (1 - SAME_MAXIMUM) * areaAt(problem, best.gamma))
        copy(best.gamma, gamma);
    });
  }
  return best;
}

/**
 * Whatever Σ is, generalised least squares moves the OLS fit by a δ with δ = c·conj(Qᵀ(e − Q·δ)) for some |c| < 1.
 * So every maximum lies close to the Krylov space of v ↦ conj(QᵀQ·v) from conj(Qᵀe). This is its orthonormal basis.
 */
function krylovBasis(q: View, e: View): View {
  const v = uninitialised(q.columns, SEARCHED);
  for (let k = 0; k < SEARCHED; k++) {
    withScratch(() => {
      const image = k === 0 ? e : product(q, v.column(k - 1));
      copy(v.column(k), product(q.adjoint(), image.conjugate()));
      copy(v.column(k), thinQr(v.columnRange(0, k + 1)).q.column(k));
    });
  }
  return v;
}

/** A γ near the highest maximum, from a search in a few directions whose cost does not grow with the model. */
function nearMaximum(problem: Problem, control: Control): View {
  const gamma = projection(problem);
  const e = residualAt(problem, gamma);
  const v = krylovBasis(problem.q, e);
  const rows = zeros(e.rows, SEARCHED + 1);
  addProduct(rows.columnRange(0, SEARCHED), problem.q, v);
  copy(rows.column(SEARCHED), e);
  const [q, y] = stage(triangularRows(rows)).splitColumns(SEARCHED);
  addProduct(gamma, v, highestMaximum({ q, y }, control).gamma);
  return gamma;
}

function maximise(basis: Basis, control: Control): Solution {
  if (control.start) return ascend(basis, control.start, control);
  if (basis.q.columns <= SEARCHED) return highestMaximum(basis, control);
  const near = nearMaximum(basis, control);
  const promised = areaAt(basis, near);
  const best = ascend(basis, near, control);
  // If much was left to gain, those directions were too few to rank the maxima.
  return areaAt(basis, best.gamma) > (1 - SMALL_GAIN) * promised ? best : highestMaximum(basis, control);
}

/** V = (ZᵀZ)⁻¹ = R⁻¹·R⁻ᵀ for the whitened design Z. */
function covarianceRoot({ q }: Basis, errors: Spread): View {
  const root = zeros(2 * q.columns, 2 * q.columns);
  setIdentity(root);
  solveUpperInPlace(whitenedFactor(q, errors).r, root);
  return joinRows(root);
}

export const LIKELIHOOD: Loss = {
  type: "matrix",
  solve: maximise,
  value: ({ scatter: { a, c }, condensed: { count, logWeights } }) =>
    count * (Math.log((2 * Math.PI) / count) + 1 + Math.log(a) + Math.log(c)) - logWeights,
  covarianceRoot,
  // V times the parts of s, for the score Σ⁻¹e. With V's root C that is C·Re(Cᴴs).
  equation(basis, errors) {
    const root = covarianceRoot(basis, errors);
    const { a, b, c } = errors;
    function score(e: View): void {
      for (let i = 0; i < e.rows; i++) {
        const { re, im } = whiten(errors, e.get(i));
        e.setParts(i, 0, (re - (b * im) / c) / a / 2, im / c / 2);
      }
    }
    return { score, plain: product(root, root.adjoint()), conjugate: product(root, root.transpose()) };
  },
};
