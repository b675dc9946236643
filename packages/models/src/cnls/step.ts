// The step that most lowers ‖e − J·p‖ within ‖D·p‖ ≤ Δ and the bounds (Moré 1978).

import { clamp, type Point, type Problem } from "./problem.ts";
import {
  absorb,
  dot,
  emptyColumns,
  norm,
  solve,
  solveTransposed,
  type Triangle,
  triangleOf,
} from "./triangle.ts";

const MOST_SHIFTS = 30;
/**
 * A model often degenerates on a bound, or has a pole where a real parameter is 0, as a time constant does. So a step that
 * would cross either goes this share of the way there…
 */
const APPROACH = 0.9;
/** …unless the rest of the way changes the fit by less than this share of the residuals. */
const NEAR = 1e-2;

/** For the triangle of [A, b], the least ‖b − A·z‖ with ‖z‖ within a tenth of `radius`, or under it. */
function withinRadius(r: Triangle, radius: number): number[] {
  const m = r.length - 1;
  let [shifted, shift, low] = [r, 0, 0];
  let high = norm(r.slice(0, m).map((column) => dot(column, r[m]))) / radius;
  for (let tries = 0; ; tries++) {
    const z = solve(shifted, shifted[m], m);
    const length = norm(z);
    const fits = length <= 1.1 * radius && (shift === 0 || length >= 0.9 * radius);
    if (fits || tries === MOST_SHIFTS) return z;
    if (length < radius) high = shift;
    else low = shift;
    // Newton's method on 1/‖z(λ)‖ = 1/Δ, where (AᵀA + λI)·z = Aᵀb.
    shift += (length / norm(solveTransposed(shifted, z))) ** 2 * (length / radius - 1);
    if (!(shift > low && shift < high)) shift = Math.max(high / 1000, Math.sqrt(low) * Math.sqrt(high));
    const damping = emptyColumns(m + 1, m);
    for (let j = 0; j < m; j++) damping[j][j] = Math.sqrt(shift);
    shifted = absorb(
      r.map((column) => column.slice()),
      damping,
      m,
    );
  }
}

/** The next θ, which differs only in the `free` unknowns. One that meets a bound stops, and the rest go on. */
export function nextTheta(
  { theta, r, size }: Point,
  free: readonly number[],
  scales: readonly number[],
  radius: number,
  problem: Problem,
): Float64Array {
  const next = theta.slice();
  const rest = r[theta.length].map((part) => part / size);
  function allowed(j: number): number {
    const isFar = (place: number) => Math.abs(place - theta[j]) * norm(r[j]) > NEAR * size;
    const inside = clamp(problem, next[j], j);
    const stop = Math.sign(inside) === -Math.sign(theta[j]) && problem.avoidsZero[j] && isFar(0) ? 0 : inside;
    return stop !== next[j] && isFar(stop) ? theta[j] + APPROACH * (stop - theta[j]) : stop;
  }
  for (let moving = free; moving.length > 0; ) {
    const columns = moving.map((j) => r[j].map((part) => part / scales[j]));
    const z = withinRadius(triangleOf([...columns, rest]), radius / size);
    for (const [c, j] of moving.entries()) next[j] = theta[j] + (z[c] * size) / scales[j];
    const crossing = moving.filter((j) => next[j] !== allowed(j));
    if (crossing.length === 0) break;
    for (const j of crossing) {
      next[j] = allowed(j);
      for (let i = 0; i <= j; i++) rest[i] -= (r[j][i] * (next[j] - theta[j])) / size;
    }
    moving = moving.filter((j) => !crossing.includes(j));
  }
  return next;
}

/**
 * The same step, taken in the logarithm of each unknown that it changes by less than its own size. The two agree to
 * first order, but a valley along which a product such as R·C or Q·ωᵃ is constant is straight in the logarithms.
 */
export const bend = (theta: Float64Array, next: Float64Array, { lower, upper, avoidsZero }: Problem) =>
  next.map((value, j) => {
    const share = (value - theta[j]) / theta[j];
    const bent = theta[j] + theta[j] * Math.expm1(share);
    const isInside = Math.min(value, bent) > lower[j] && Math.max(value, bent) < upper[j];
    return avoidsZero[j] && Math.abs(share) < 1 && isInside ? bent : value;
  });

/** The share of ‖e‖² that the linearisation expects a move to remove. */
export function predictedGain({ theta, r, size }: Point, next: Float64Array): number {
  const k = theta.length;
  const [change] = emptyColumns(1, k);
  for (let j = 0; j < k; j++)
    for (let i = 0; i <= j; i++) change[i] += (r[j][i] * (next[j] - theta[j])) / size;
  return (2 * dot(change, r[k])) / size - dot(change, change);
}
