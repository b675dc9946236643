// Pathwise coordinate descent (Friedman, Hastie and Tibshirani 2010; for complex data, Deb, Kuceyeski and Basu
// 2024) on the standardised problem ½‖Y − X·B‖² + μ·Σ fⱼ·(α·|tⱼbⱼ| + ½(1 − α)·|tⱼbⱼ|²), where bⱼ is row j of B.
import { addScaled, clone, identityOrder, scale, swap, sweep, type View, zeros } from "@argand/linalg/views";
import { newtonCost, refineByNewton } from "./newton.ts";
import type { Quadratic } from "./quadratic.ts";
import { isActive, measureRows, modulus } from "./rows.ts";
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
  /** The gap to reach; null if `thresh` alone decides. */
  readonly tolerance: number | null;
  readonly maxit: number;
}

/** No μ makes ridge coefficients zero, so its path starts where that of this α would. */
const LEAST_ALPHA = 0.001;
/** Correlations and steps this small are the rounding errors of an exact fit. */
const NEGLIGIBLE = 1e-14;
/** A gap is a share of tⱼ·μ or of this, if that is more: rounding would swamp a share of less. */
const LEAST_LEVEL = 1e-9;
/** What a sweep costs besides its arithmetic, in multiplications. */
const SWEEP_OVERHEAD = 1000;
/** Past `thresh`, updates overshoot by this factor, and keep their order while the steps shrink. */
const OVERSHOOT = 1.3;

/** (previous, current) ← (current, current + ratio·(current − previous)) */
function extrapolate(previous: View, current: View, ratio: number): void {
  addScaled(previous, current, -1);
  scale(previous, -ratio);
  addScaled(previous, current, 1);
  swap(previous, current);
}

/** How far term j's correlation is from the penalty's subgradients at bⱼ. */
function breachOf(b: View, correlations: View, j: number, threshold: number, ridge: number): number {
  const size = modulus(b, j);
  if (size === 0) return modulus(correlations, j) - threshold;
  const slope = threshold / size + ridge;
  let squares = 0;
  for (let l = 0; l < b.columns; l++) {
    const re = correlations.re(j, l) - slope * b.re(j, l);
    const im = correlations.im(j, l) - slope * b.im(j, l);
    squares += re * re + im * im;
  }
  return Math.sqrt(squares);
}

/** Follows the solution as μ falls. It lives in the arena, so only until the enclosing `withScratch` ends. */
export class PathSolver {
  /** The solution at the last level solved. */
  readonly b: View;
  /** The μ at which a default path starts. */
  readonly topLevel: number;
  /** The worst breach of the optimality conditions by `b`, as a share of μ. */
  gap = 0;
  sweeps = 0;

  private readonly quadratic: Quadratic;
  private readonly penalty: Penalty;
  private readonly stopping: Stopping;
  /** bⱼ = 0 is optimal while |xⱼᴴ·r| ≤ μ·limitⱼ. */
  private readonly limits: Float64Array;
  /** Room for lists of columns and of their penalties, which each step would otherwise allocate. */
  private readonly found: Int32Array;
  private readonly penaltyPairs: Float64Array;
  private readonly sizes: Float64Array;
  /** The μ that `b` solves; at first, the least at which no penalised column is in the model. */
  private level: number;
  /** The gap times μ, over the length of the longest step, at the last review. */
  private breachPerStep = 0;
  private readonly previous: { level: number; readonly b: View; readonly residual: View };

  constructor(quadratic: Quadratic, penalty: Penalty, stopping: Stopping) {
    const { alpha, factors, units } = penalty;
    this.quadratic = quadratic;
    this.penalty = penalty;
    this.stopping = stopping;
    this.b = zeros(factors.length, quadratic.residual.columns);
    this.limits = factors.map((factor, j) => alpha * factor * units[j]);
    this.found = new Int32Array(factors.length);
    this.sizes = new Float64Array(factors.length);
    this.penaltyPairs = new Float64Array(2 * factors.length);

    const unpenalised = identityOrder(factors.length).filter((j) => factors[j] === 0);
    fitUnpenalised(this.b, quadratic, unpenalised);
    if (unpenalised.length > 0) quadratic.refresh(unpenalised, 0, this.limits);
    const entry = factors.reduce((most, factor, j) => {
      const size = quadratic.pulls[j];
      return factor > 0 && size > NEGLIGIBLE ? Math.max(most, size / (factor * units[j])) : most;
    }, 0);
    this.topLevel = entry / Math.max(alpha, LEAST_ALPHA);
    this.level = entry === 0 ? 0 : entry / alpha;
    this.previous = { level: this.level, b: clone(this.b), residual: clone(quadratic.residual) };
  }

  /** Moves `b` toward the solution at a lower μ, and says whether it met `thresh` within `maxit` sweeps. */
  descendTo(level: number): boolean {
    if (level >= this.level) return true;
    const { b, quadratic } = this;
    const { thresh, tolerance, maxit } = this.stopping;
    this.predict(level);
    // The sequential strong rule (Tibshirani and others 2012) guesses the columns that will matter. Where an idle
    // column costs a product in every sweep, it is cheaper to do without its margin, and let a review find the rest.
    let working = this.activeOrBeyond(quadratic.gram ? Math.max(0, 2 * level - this.level) : level);
    this.level = level;
    let penalties = this.penaltiesOf(working);
    let [hasMetThresh, spent, seed, lastStep] = [false, 0, 0, 0];
    for (let count = 0; count < maxit; count++) {
      const before = working;
      this.sweeps++;
      seed ||= this.sweeps;
      const step = sweep(b, quadratic, working, penalties, seed, hasMetThresh ? OVERSHOOT : 1);
      hasMetThresh ||= step < thresh && tolerance !== null;
      if (!hasMetThresh || step > lastStep) seed = 0;
      lastStep = step;
      if (step < thresh && (this.isWorthReview(step) || count % 16 === 15)) {
        working = this.review(working);
        if (working === before && step > NEGLIGIBLE ** 2)
          this.breachPerStep = (this.gap * level) / Math.sqrt(step);
        if (working === before && (tolerance === null || this.gap <= tolerance)) return true;
      } else if (!hasMetThresh && count % 4 === 0) {
        working = this.withoutIdle(working);
      }
      // Newton's method waits until sweeps have cost as much as it will, and then goes on for as long as it gains.
      spent += SWEEP_OVERHEAD + before.length * quadratic.residual.rows * b.columns;
      const active = count > 1 && count % 2 === 1 ? this.activeAmong(working) : null;
      const takesNewton = active !== null && spent >= newtonCost(quadratic, active.length);
      if (takesNewton && !refineByNewton(b, quadratic, active, this.penaltiesOf(active))) spent = 0;
      if (takesNewton || working !== before) penalties = this.penaltiesOf(working);
    }
    this.review(working);
    return hasMetThresh;
  }

  /** A review costs more than a sweep, so it waits for a step that suggests a gap near the tolerance. */
  private isWorthReview(step: number): boolean {
    const { tolerance } = this.stopping;
    return tolerance === null || Math.sqrt(step) * this.breachPerStep <= 1.1 * tolerance * this.level;
  }

  /** Measures the gap, and returns the columns with any others that should enter. */
  private review(working: Int32Array): Int32Array {
    const { b, quadratic, level, limits } = this;
    const { correlations } = quadratic;
    quadratic.refresh(working, level, limits);
    const columns = this.withViolators(working);
    let gap = 0;
    for (let k = 0; k < columns.length; k++) {
      const j = columns[k];
      const breach = breachOf(b, correlations, j, level * limits[j], this.ridgeOf(j));
      gap = Math.max(gap, breach / Math.max(level * this.penalty.units[j], LEAST_LEVEL));
    }
    this.gap = gap;
    return columns;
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
    const { limits, found } = this;
    const [sizes, { pulls }] = [measureRows(this.sizes, this.b), this.quadratic];
    let count = 0;
    for (let j = 0; j < limits.length; j++) {
      if (sizes[j] > 0 || pulls[j] > level * limits[j]) found[count++] = j;
    }
    return found.slice(0, count);
  }

  /** Adds the other columns, all zero, that break the optimality conditions. Lists of columns ascend. */
  private withViolators(working: Int32Array): Int32Array {
    const { limits, found, level } = this;
    const { pulls } = this.quadratic;
    let count = 0;
    for (let j = 0, k = 0; j < limits.length; j++) {
      if (k < working.length && working[k] === j) found[count++] = working[k++];
      else if (pulls[j] > level * limits[j]) found[count++] = j;
    }
    return count === working.length ? working : found.slice(0, count);
  }

  private activeAmong(columns: Int32Array): Int32Array {
    const { b, found } = this;
    let count = 0;
    for (let k = 0; k < columns.length; k++) if (isActive(b, columns[k])) found[count++] = columns[k];
    return found.slice(0, count);
  }

  /** Keeps only the active columns, if the others would take much of each sweep. */
  private withoutIdle(working: Int32Array): Int32Array {
    if (this.quadratic.gram) return working;
    const active = this.activeAmong(working);
    return active.length < 0.6 * working.length ? active : working;
  }

  private ridgeOf(j: number): number {
    const { alpha, factors, units } = this.penalty;
    return this.level * (1 - alpha) * factors[j] * units[j] * units[j];
  }

  /** The result lasts until the next call. */
  private penaltiesOf(columns: Int32Array): Float64Array {
    const pairs = this.penaltyPairs.subarray(0, 2 * columns.length);
    for (let k = 0; k < columns.length; k++) {
      pairs[2 * k] = this.level * this.limits[columns[k]];
      pairs[2 * k + 1] = this.ridgeOf(columns[k]);
    }
    return pairs;
  }
}
