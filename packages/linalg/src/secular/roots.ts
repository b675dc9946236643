// The secular equation f(λ) = 1 + Σ zⱼ²/(pⱼ − λ) = 0, whose roots are the eigenvalues of diag(p) + z·zᵀ.
import { EPSILON } from "../scalar/machine.ts";

/** A deflated problem scaled to near 1: d rises strictly and z has no zero. */
export interface Secular {
  readonly d: Float64Array;
  readonly z: Float64Array;
  /** The poles are pⱼ = dⱼ² with dⱼ ≥ 0, as for singular values, and not pⱼ = dⱼ. */
  readonly squared: boolean;
}

/** λ = p[origin] + offset. The origin is the nearest pole, so every pⱼ − λ is known to high relative accuracy. */
export interface Root {
  readonly origin: number;
  readonly offset: number;
}

/** The worst problems halve the offset at each step, and it cannot fall much below ε² of the gap. */
const MOST_STEPS = 200;

/** x − y or x² − y², without cancellation. */
export const gapBetween = (x: number, y: number, squared: boolean): number =>
  squared ? (x - y) * (x + y) : x - y;

/** pⱼ − pₖ */
const poleGap = ({ d, squared }: Secular, j: number, k: number): number => gapBetween(d[j], d[k], squared);

/** pⱼ − λ, without cancellation. */
const distance = (problem: Secular, j: number, { origin, offset }: Root): number =>
  poleGap(problem, j, origin) - offset;

/** The eigenvalue λ, or the singular value √λ. */
export const rootValue = ({ d, squared }: Secular, { origin, offset }: Root): number =>
  squared ? d[origin] + offset / (d[origin] + Math.sqrt(d[origin] ** 2 + offset)) : d[origin] + offset;

/** The terms of f from pole `far` to pole `near`, and their derivative. The small ones are added first. */
function terms(problem: Secular, far: number, near: number, at: Root): { sum: number; slope: number } {
  const { d, z, squared } = problem;
  const { origin, offset } = at;
  const pole = d[origin];
  const step = far <= near ? 1 : -1;
  let sum = 0;
  let slope = 0;
  for (let j = far; j !== near + step; j += step) {
    const ratio = z[j] / (gapBetween(d[j], pole, squared) - offset);
    sum += z[j] * ratio;
    slope += ratio * ratio;
  }
  return { sum, slope };
}

/** The root τ of c − own/τ + other/(gap − τ) that lies `between` its two poles, or else the other one. */
function modelRoot(c: number, own: number, other: number, gap: number, between: boolean): number {
  const b = c * gap + own + other;
  const radical = (between ? -1 : 1) * Math.sqrt((c * gap - own + other) ** 2 + 4 * own * other);
  return b * radical > 0 ? (b + radical) / (2 * c) : (2 * own * gap) / (b - radical);
}

/**
 * f at a point, and a better offset: the root of a model that matches the value and slope of the terms up to pole
 * `left`, and of the rest, by one pole each (the "middle way" of Li 1994, "Solving secular equations stably and
 * efficiently").
 */
function improve(problem: Secular, left: number, at: Root, between: boolean) {
  const psi = terms(problem, 0, left, at);
  const phi = terms(problem, problem.d.length - 1, left + 1, at);
  const toLeft = distance(problem, left, at);
  const toRight = distance(problem, left + 1, at);
  const value = 1 + psi.sum + phi.sum;
  const c = value - toLeft * psi.slope - toRight * phi.slope;
  const leftWeight = toLeft * toLeft * psi.slope;
  const rightWeight = toRight * toRight * phi.slope;
  const gap = poleGap(problem, left + 1, left);
  const next =
    at.origin === left
      ? modelRoot(c, leftWeight, rightWeight, gap, between)
      : modelRoot(c, rightWeight, leftWeight, -gap, between);
  return {
    value,
    next,
    isRoot: Math.abs(value) <= 4 * EPSILON * (1 + Math.abs(psi.sum) + Math.abs(phi.sum)),
  };
}

/** The pole nearest to root i, and the offset farthest from it that the root can have. */
function farthestPoint(problem: Secular, i: number): Root {
  const { z } = problem;
  if (i === z.length - 1) return { origin: i, offset: z.reduce((sum, entry) => sum + entry * entry, 0) };
  const middle = { origin: i, offset: poleGap(problem, i + 1, i) / 2 };
  return improve(problem, i, middle, true).value >= 0 ? middle : { origin: i + 1, offset: -middle.offset };
}

/** Root i, which lies above pole i and below the next. */
export function secularRoot(problem: Secular, i: number): Root {
  const last = problem.d.length - 1;
  let { origin, offset } = farthestPoint(problem, i);
  let low = Math.min(0, offset);
  let high = Math.max(0, offset);
  for (let step = 0; last > 0 && step < MOST_STEPS; step++) {
    const { value, next, isRoot } = improve(problem, Math.min(i, last - 1), { origin, offset }, i < last);
    if (isRoot || !(Math.abs(next - offset) > 2 * EPSILON * Math.abs(offset) || Number.isNaN(next))) break;
    if (value > 0) high = offset;
    else low = offset;
    if (!(high - low > 2 * EPSILON * Math.abs(offset))) break;
    offset = next > low && next < high ? next : (low + high) / 2;
  }
  return { origin, offset };
}
