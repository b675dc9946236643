// With Σ profiled out, the normal likelihood is greatest where f = ½·log det(EᵀE) is least.
import { addScaled, copy, setIdentity } from "@argand/linalg/blas/entrywise";
import { product, subtractProduct } from "@argand/linalg/blas/product";
import { dot, norm2 } from "@argand/linalg/blas/reductions";
import { withScratch } from "@argand/linalg/core/arena";
import { clone, unstage } from "@argand/linalg/core/transfer";
import { uninitialised, type View, zeros } from "@argand/linalg/core/view";
import { complex, times } from "@argand/linalg/scalar/complex";
import { EPSILON } from "@argand/linalg/scalar/machine";
import { solveUpperInPlace } from "@argand/linalg/triangular/apply";
import {
  type Basis,
  columnNorms,
  NEGLIGIBLE,
  projection,
  reduceIndependent,
  residualAt,
  thinQr,
} from "../basis.ts";
import { joinRows, splitColumns, splitRows } from "../parts.ts";
import { principalAxes, type Spread, spreadOf, whiten } from "../spread.ts";
import type { Control, Loss, Solution } from "./loss.ts";
import { backtrack, solveShifted } from "./newton.ts";

const MOST_STEPS = 500;
const SIDES = 6;

/** Whether residuals, in the basis's unit, lie on one line through 0. */
export const lieOnLine = (e: View): boolean => principalAxes(spreadOf(unstage(e))).minor <= NEGLIGIBLE;

/** Whether some fit puts every residual on one line: y's residuals on [Re X, Im X] then do so too. */
export function isUnbounded({ x, y }: Basis): boolean {
  const parts = uninitialised(x.rows, 2 * x.columns + 1);
  const [predictors, response] = parts.splitColumns(2 * x.columns);
  copy(predictors, splitColumns(x));
  copy(response, y);
  const sizes = columnNorms(x).flatMap((size) => [size, size]);
  return lieOnLine(response.from(reduceIndependent(parts, sizes).length));
}

/** The thin QR factors of Q's real form, once each row is mapped so that errors of this spread are white. */
function whitenedDesign(q: View, spread: Spread): { q: View; r: View } {
  const z = uninitialised(q.rows, 2 * q.columns);
  for (let j = 0; j < q.columns; j++) {
    for (let i = 0; i < q.rows; i++) {
      z.set(i, 2 * j, whiten(spread, q.get(i, j)));
      z.set(i, 2 * j + 1, whiten(spread, times(q.get(i, j), complex(0, 1))));
    }
  }
  return thinQr(splitRows(z));
}

/**
 * With EᵀE = I and a change −U in E, f changes by −tr B + ½‖U‖² − ¼‖B + Bᵀ‖² to second order, where B = EᵀU.
 * For U = Z·δ with Z orthonormal that gives the gradient −g and the Hessian I − F·Fᵀ, F having three columns.
 * Generalised least squares leaves F out, which is why it can crawl.
 */
function expand(z: View, e: View, spread: Spread): { g: View; hessian: View } {
  const directions = uninitialised(e.rows, 4);
  for (let i = 0; i < e.rows; i++) {
    const { re: u, im: v } = whiten(spread, e.get(i));
    directions.setParts(i, 0, u, v);
    directions.setParts(i, 1, Math.SQRT2 * u, 0);
    directions.setParts(i, 2, 0, Math.SQRT2 * v);
    directions.setParts(i, 3, v, u);
  }
  const [g, f] = product(z.transpose(), splitRows(directions)).splitColumns(1);
  const hessian = uninitialised(z.columns, z.columns);
  setIdentity(hessian);
  subtractProduct(hessian, f, f.transpose());
  return { g, hessian };
}

/** f(e − length·direction) − f(e), where `spread` is e's. */
function changeAlong(e: View, direction: View, spread: Spread, length: number): number {
  return withScratch(() => {
    const moved = clone(e);
    addScaled(moved, direction, -length);
    const { a, c } = spreadOf(unstage(moved));
    return Math.log((a / spread.a) * (c / spread.c));
  });
}

/** Moves γ and its residuals by one safeguarded Newton step. */
function newtonStep(q: View, gamma: View, e: View, tolerance: number): "moved" | "converged" | "stuck" {
  const spread = spreadOf(unstage(e));
  const { major, minor } = principalAxes(spread);
  const noise = (64 * EPSILON * major) / minor; // what whitening makes of rounding errors
  const z = whitenedDesign(q, spread);
  const { g, hessian } = expand(z.q, e, spread);
  const isStationary = norm2(g) <= Math.max(tolerance, noise);
  // Symmetric data can start on a saddle. A nudge in no special direction finds the way off it.
  if (isStationary) for (let j = 0; j < g.rows; j++) g.setParts(j, 0, 1e-4 * Math.cos(j), 0);
  const { step, shifted } = solveShifted(hessian, g, 1e-4);
  if (isStationary && !shifted) return "converged";

  const slope = isStationary ? 0 : -dot(g, step).re;
  solveUpperInPlace(z.r, step);
  const delta = joinRows(step);
  const direction = product(q, delta);
  const change = (length: number): number => changeAlong(e, direction, spread, length);
  let length = backtrack((trial) => change(trial) + (isStationary ? noise : -noise), slope);
  if (length === 0) return isStationary ? "converged" : "stuck";
  while (shifted && change(2 * length) < change(length)) length *= 2;
  addScaled(gamma, delta, length);
  addScaled(e, direction, -length);
  return "moved";
}

/** Goes from γ, which it overwrites, to a local maximum of the likelihood. */
function climb(basis: Basis, gamma: View, { tolerance, maxEvaluations = MOST_STEPS }: Control): Solution {
  const e = residualAt(basis, gamma);
  for (let steps = 0; steps < maxEvaluations; steps++) {
    const outcome = withScratch(() => newtonStep(basis.q, gamma, e, tolerance));
    if (outcome !== "moved") return { gamma, converged: outcome === "converged" };
  }
  return { gamma, converged: false };
}

const scatterAt = (basis: Basis, gamma: View): Spread => spreadOf(unstage(residualAt(basis, gamma)));

/** ‖F‖². It is near 0 when the model is right, and 1 or more where f is flat in some direction. */
function flatness(basis: Basis, gamma: View): number {
  const spread = scatterAt(basis, gamma);
  const { hessian } = expand(whitenedDesign(basis.q, spread).q, residualAt(basis, gamma), spread);
  let sum = 0;
  for (let j = 0; j < hessian.rows; j++) sum += 1 - hessian.re(j, j);
  return sum;
}

/** The generalised least-squares γ for errors that lie close to the line at this angle. */
function fitAlong({ q, y }: Basis, angle: number): View {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const spread = spreadOf([cos, sin, -0.01 * sin, 0.01 * cos]);
  const z = whitenedDesign(q, spread);
  const { g } = expand(z.q, y, spread);
  solveUpperInPlace(z.r, g);
  return joinRows(g);
}

/**
 * Climbs from the OLS fit. Where the model leaves out a conjugate term, or rows are few, residuals can be drawn
 * toward any line and there may be several maxima; a flat top betrays that, and we then climb from all sides.
 */
function maximise(basis: Basis, control: Control): Solution {
  const best = climb(basis, control.start ?? projection(basis), control);
  if (control.start || !best.converged || flatness(basis, best.gamma) < 0.5) return best;
  for (let side = 0; side < SIDES; side++) {
    withScratch(() => {
      const { gamma, converged } = climb(basis, fitAlong(basis, (Math.PI * side) / SIDES), control);
      const [rival, held] = [scatterAt(basis, gamma), scatterAt(basis, best.gamma)];
      if (converged && rival.a * rival.c < (1 - 1e-10) * held.a * held.c) copy(best.gamma, gamma);
    });
  }
  return best;
}

export const LIKELIHOOD: Loss = {
  type: "matrix",
  solve: maximise,
  value: ({ scatter: { a, c }, condensed: { count, logWeights } }) =>
    count * (Math.log((2 * Math.PI) / count) + 1 + Math.log(a) + Math.log(c)) - logWeights,
  // V = (ZᵀZ)⁻¹ = R⁻¹·R⁻ᵀ for the whitened design Z.
  covarianceRoot({ q }, errors) {
    const root = zeros(2 * q.columns, 2 * q.columns);
    setIdentity(root);
    solveUpperInPlace(whitenedDesign(q, errors).r, root);
    return joinRows(root);
  },
};
