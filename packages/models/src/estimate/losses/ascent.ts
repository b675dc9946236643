// The way to a local maximum of the normal likelihood. With Σ profiled out, that is a minimum of f = ½·log det(EᵀE).

import { complex } from "@argand/linalg";
import {
  addScaled,
  clone,
  copy,
  dot,
  EPSILON,
  norm2,
  product,
  qrInPlace,
  setIdentity,
  solveUpperInPlace,
  subtractProduct,
  sumOfSquares,
  times,
  uninitialised,
  unstage,
  type View,
  withScratch,
  zeros,
} from "@argand/linalg/views";
import { type Basis, residualAt } from "../basis.ts";
import { joinRows, splitRows } from "../parts.ts";
import { principalAxes, type Spread, spreadOf, whiten } from "../spread.ts";
import type { Control, Solution } from "./loss.ts";
import { backtrack, solveShifted } from "./newton.ts";

const MOST_STEPS = 500;
/** The Newton steps after which an ascent counts as crawling. */
const PATIENCE = 12;

export type Problem = Pick<Basis, "q" | "y">;

/**
 * Factors Q's real form as Z·R, once each row is mapped so that errors of this spread are white. Gives R, and Zᵀ
 * times the real form of `others`. Z itself is never formed.
 */
export function whitenedFactor(
  q: View,
  spread: Spread,
  others = zeros(q.rows, 0),
): { r: View; projected: View } {
  const order = 2 * q.columns;
  const whitened = uninitialised(q.rows, order + others.columns);
  for (let j = 0; j < q.columns; j++) {
    for (let i = 0; i < q.rows; i++) {
      whitened.set(i, 2 * j, whiten(spread, q.get(i, j)));
      whitened.set(i, 2 * j + 1, whiten(spread, times(q.get(i, j), complex(0, 1))));
    }
  }
  copy(whitened.columnRange(order), others);
  const real = splitRows(whitened);
  qrInPlace(real, uninitialised(order));
  const [r, projected] = real.rowRange(0, order).splitColumns(order);
  return { r, projected };
}

/**
 * With EᵀE = I and a change −U in E, f changes by −tr B + ½‖U‖² − ¼‖B + Bᵀ‖² to second order, where B = EᵀU.
 * For U = Z·δ with Z orthonormal that gives the gradient −g and the Hessian I − F·Fᵀ, F having three columns.
 * Generalised least squares leaves F out, which is why it can crawl.
 */
function expand(q: View, e: View, spread: Spread): { r: View; g: View; f: View } {
  const directions = uninitialised(e.rows, 4);
  for (let i = 0; i < e.rows; i++) {
    const { re: u, im: v } = whiten(spread, e.get(i));
    directions.setParts(i, 0, u, v);
    directions.setParts(i, 1, Math.SQRT2 * u, 0);
    directions.setParts(i, 2, 0, Math.SQRT2 * v);
    directions.setParts(i, 3, v, u);
  }
  const { r, projected } = whitenedFactor(q, spread, directions);
  const [g, f] = projected.splitColumns(1);
  return { r, g, f };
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
  const { r, g, f } = expand(q, e, spread);
  const hessian = uninitialised(g.rows, g.rows);
  setIdentity(hessian);
  subtractProduct(hessian, f, f.transpose());
  const isStationary = norm2(g) <= Math.max(tolerance, noise);
  // Symmetric data can start on a saddle. A nudge in no special direction finds the way off it.
  if (isStationary) for (let j = 0; j < g.rows; j++) g.setParts(j, 0, 1e-4 * Math.cos(j), 0);
  const { step, shifted } = solveShifted(hessian, g, 1e-4);
  if (isStationary && !shifted) return "converged";

  const slope = isStationary ? 0 : -dot(g, step).re;
  solveUpperInPlace(r, step);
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

const scatterAt = (problem: Problem, gamma: View): Spread => spreadOf(unstage(residualAt(problem, gamma)));

/** exp(f) */
export function areaAt(problem: Problem, gamma: View): number {
  const { a, c } = withScratch(() => scatterAt(problem, gamma));
  return a * c;
}

/** The generalised least-squares γ for errors in an ellipse at this angle, with this ratio of its axes. */
export function fitAlong({ q, y }: Problem, angle: number, ratio: number): View {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const { r, g } = expand(q, y, spreadOf([cos, sin, -ratio * sin, ratio * cos]));
  solveUpperInPlace(r, g);
  return joinRows(g);
}

/**
 * Residuals that can be drawn close to any line make a narrow, curved ridge, along which Newton's steps are as short
 * as it is wide. In the line's angle that ridge is straight, so this turns the line for as long as f falls.
 */
function turn(problem: Problem, gamma: View): void {
  const { major, minor, angle } = principalAxes(scatterAt(problem, gamma));
  const improves = (by: number): boolean =>
    withScratch(() => {
      const trial = fitAlong(problem, angle + by, minor / major);
      const isLower = areaAt(problem, trial) < areaAt(problem, gamma);
      if (isLower) copy(gamma, trial);
      return isLower;
    });
  for (const sign of [1, -1]) {
    let by = minor / major;
    while (by < Math.PI && improves(sign * by)) by *= 2;
  }
}

/** Goes from γ, which it overwrites, to a local maximum of the likelihood. */
export function ascend(
  problem: Problem,
  gamma: View,
  { tolerance, maxEvaluations = MOST_STEPS }: Control,
): Solution {
  const e = residualAt(problem, gamma);
  for (let steps = 1; steps <= maxEvaluations; steps++) {
    const outcome = withScratch(() => newtonStep(problem.q, gamma, e, tolerance));
    if (outcome !== "moved") return { gamma, converged: outcome === "converged" };
    if (steps % PATIENCE > 0) continue;
    turn(problem, gamma);
    residualAt(problem, gamma, e);
  }
  return { gamma, converged: false };
}

/** ‖F‖². It is near 0 when the model is right, and 1 or more where f is flat in some direction. */
export const flatness = (problem: Problem, gamma: View): number =>
  sumOfSquares(expand(problem.q, residualAt(problem, gamma), scatterAt(problem, gamma)).f);
