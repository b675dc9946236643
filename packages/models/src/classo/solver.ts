// Pathwise coordinate descent (Friedman, Hastie and Tibshirani 2010; for complex data, Deb, Kuceyeski and Basu
// 2024) on the standardised problem ½‖y − X·b‖² + μ·Σ fⱼ·(α·|tⱼbⱼ| + ½(1 − α)·|tⱼbⱼ|²).
import { addScaled, clone, identityOrder, scale, swap, sweep, type View, zeros } from "@argand/linalg/views";
import { isActive, modulus, type Quadratic } from "./quadratic.ts";
import { fitUnpenalised } from "./unpenalised.ts";

export interface Penalty {
  readonly alpha: number;
  /** fⱼ */
  readonly factors: Float64Array;
  /** tⱼ, which turns bⱼ into the coefficient that is penalised. */
  readonly units: Float64Array;
}

export interface Stopping {
  readonly thresh: number;
  readonly maxit: number;
}

/** No μ makes ridge coefficients zero, so its path starts where that of this α would. */
const LEAST_ALPHA = 0.001;
/** Correlations this small are the rounding errors of an exact fit. */
const NEGLIGIBLE = 1e-14;

/** (previous, current) ← (current, current + ratio·(current − previous)) */
function extrapolate(previous: View, current: View, ratio: number): void {
  addScaled(previous, current, -1);
  scale(previous, -ratio);
  addScaled(previous, current, 1);
  swap(previous, current);
}

/** Follows the solution as μ falls. It lives in the arena, so only until the enclosing `withScratch` ends. */
export class PathSolver {
  /** The solution at the last level solved. */
  readonly b: View;
  /** The μ at which a default path starts. */
  readonly topLevel: number;
  sweeps = 0;

  private readonly quadratic: Quadratic;
  private readonly penalty: Penalty;
  private readonly stopping: Stopping;
  /** bⱼ = 0 is optimal while |xⱼᴴ·r| ≤ μ·limitⱼ. */
  private readonly limits: Float64Array;
  /** Room for lists of columns and of their penalties, which each step would otherwise allocate. */
  private readonly found: Int32Array;
  private readonly penaltyPairs: Float64Array;
  /** The μ that `b` solves; at first, the least at which no penalised column is in the model. */
  private level: number;
  private readonly previous: { level: number; readonly b: View; readonly residual: View };

  constructor(quadratic: Quadratic, penalty: Penalty, stopping: Stopping) {
    const { alpha, factors, units } = penalty;
    this.quadratic = quadratic;
    this.penalty = penalty;
    this.stopping = stopping;
    this.b = zeros(factors.length);
    this.limits = factors.map((factor, j) => alpha * factor * units[j]);
    this.found = new Int32Array(factors.length);
    this.penaltyPairs = new Float64Array(2 * factors.length);

    const unpenalised = identityOrder(factors.length).filter((j) => factors[j] === 0);
    fitUnpenalised(this.b, quadratic, unpenalised);
    if (unpenalised.length > 0) quadratic.refresh(this.b, 0, this.limits);
    const entry = factors.reduce((most, factor, j) => {
      const size = modulus(quadratic.correlations, j);
      return factor > 0 && size > NEGLIGIBLE ? Math.max(most, size / (factor * units[j])) : most;
    }, 0);
    this.topLevel = entry / Math.max(alpha, LEAST_ALPHA);
    this.level = entry === 0 ? 0 : entry / alpha;
    this.previous = { level: this.level, b: clone(this.b), residual: clone(quadratic.residual) };
  }

  /** Moves `b` to the solution at a lower μ, and says whether that took at most `maxit` sweeps. */
  descendTo(level: number): boolean {
    if (level >= this.level) return true;
    const { b, quadratic, limits } = this;
    const { thresh, maxit } = this.stopping;
    this.predict(level);
    // The sequential strong rule (Tibshirani and others 2012) guesses the columns that will matter.
    let working = this.activeOrBeyond(Math.max(0, 2 * level - this.level));
    let penalties = this.penaltiesOf(working, level);
    this.level = level;
    for (let count = 0; count < maxit; count++) {
      this.sweeps++;
      const before = working;
      if (sweep(b, quadratic, working, penalties, this.sweeps) < thresh) {
        quadratic.refresh(b, level, limits);
        working = this.withViolators(working);
        if (working === before) return true;
      } else if (count % 4 === 0) {
        working = this.withoutIdle(working);
      }
      if (working !== before) penalties = this.penaltiesOf(working, level);
    }
    return false;
  }

  /** The path is piecewise smooth in μ, so the line through its last two points gives a close start. */
  private predict(level: number): void {
    const { previous } = this;
    const lastStep = previous.level - this.level;
    const ratio = lastStep > 0 ? Math.min(1, (this.level - level) / lastStep) : 0;
    extrapolate(previous.b, this.b, ratio);
    extrapolate(previous.residual, this.quadratic.residual, ratio);
    previous.level = this.level;
  }

  /** The columns in the model, and those that would enter it at `level` with the present correlations. */
  private activeOrBeyond(level: number): Int32Array {
    const { b, limits, found } = this;
    const { correlations } = this.quadratic;
    let count = 0;
    for (let j = 0; j < limits.length; j++) {
      if (isActive(b, j) || modulus(correlations, j) > level * limits[j]) found[count++] = j;
    }
    return found.slice(0, count);
  }

  /** Adds the other columns, all zero, that break the optimality conditions. Lists of columns ascend. */
  private withViolators(working: Int32Array): Int32Array {
    const { limits, found, level } = this;
    const { correlations } = this.quadratic;
    let count = 0;
    for (let j = 0, k = 0; j < limits.length; j++) {
      if (k < working.length && working[k] === j) found[count++] = working[k++];
      else if (modulus(correlations, j) > level * limits[j]) found[count++] = j;
    }
    return count === working.length ? working : found.slice(0, count);
  }

  /** Keeps only the active columns, if the others would take much of each sweep. */
  private withoutIdle(working: Int32Array): Int32Array {
    if (this.quadratic.gram) return working;
    const active = working.filter((j) => isActive(this.b, j));
    return active.length < 0.6 * working.length ? active : working;
  }

  private penaltiesOf(columns: Int32Array, level: number): Float64Array {
    const { alpha, factors, units } = this.penalty;
    const pairs = this.penaltyPairs.subarray(0, 2 * columns.length);
    for (let k = 0; k < columns.length; k++) {
      const j = columns[k];
      pairs[2 * k] = level * this.limits[j];
      pairs[2 * k + 1] = level * (1 - alpha) * factors[j] * units[j] * units[j];
    }
    return pairs;
  }
}
