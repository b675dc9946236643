// Minimises tr(RK) − log det K + Σ_{a≠b} λ·uₐ·uᵦ·|Kₐᵦ| for a correlation matrix R. Its dual W = K⁻¹ is improved a column
// at a time, each by a lasso (Friedman, Hastie and Tibshirani 2008). The weights u carry the series' units.
import {
  addScaled,
  choleskyInPlace,
  clone,
  fill,
  invertCholeskyInPlace,
  scale,
  setIdentity,
  subtractProduct,
  sweep,
  uninitialised,
  type View,
  withScratch,
  zeros,
} from "@argand/linalg/views";

export interface Problem {
  readonly r: View;
  readonly units: readonly number[];
  readonly lambda: number;
}

export interface Limits {
  readonly tolerance: number;
  readonly maxit: number;
}

/** What one λ hands to the next. */
export interface Iterate {
  /** Positive definite, with |Wₐᵦ − Rₐᵦ| within the penalty. */
  readonly w: View;
  /** Column j holds the lasso's coefficients of series j on the others. */
  readonly b: View;
  readonly k: View;
}

/** The most sweeps of one lasso. The next visit to its column goes on from there. */
const MOST_SWEEPS = 100;
/** No condition is asked to hold more closely than rounding allows. */
const ROUNDING = 1e-12;

const modulus = (re: number, im: number): number => Math.sqrt(re * re + im * im);

/** The lower triangle of K⁻¹, and log det K. Null if K is not positive definite. */
export function inverted(k: View): { inverse: View; logDet: number } | null {
  const inverse = clone(k);
  if (choleskyInPlace(inverse) >= 0) return null;
  let logDet = 0;
  for (let a = 0; a < k.rows; a++) logDet += 2 * Math.log(inverse.re(a, a));
  invertCholeskyInPlace(inverse);
  return { inverse, logDet };
}

/** The lasso of series j on the others, to steps of `accuracy`. Then W's column j ← W·b. Gives the largest change in W. */
function updateColumn(
  { r, units, lambda }: Problem,
  { w, b }: Iterate,
  j: number,
  accuracy: number,
  seed: number,
): number {
  const p = r.rows;
  const beta = b.column(j);
  const residual = clone(r.column(j));
  const active: number[] = [];
  for (let a = 0; a < p; a++) if (beta.re(a) !== 0 || beta.im(a) !== 0) active.push(a);
  if (4 * active.length > p) subtractProduct(residual, w, beta);
  else for (const a of active) subtractProduct(residual, w.column(a), beta.row(a));
  const [columns, penalties] = [new Int32Array(p - 1), new Float64Array(2 * p - 2)];
  for (let at = 0; at < p - 1; at++) {
    columns[at] = at < j ? at : at + 1;
    penalties[2 * at] = lambda * units[j] * units[columns[at]];
  }
  const system = { gram: true, matrix: w, residual };
  for (let count = 0; count < MOST_SWEEPS; count++)
    if (sweep(beta, system, columns, penalties, seed + count, 1) <= accuracy ** 2) break;
  let change = 0;
  for (const a of columns) {
    const re = r.re(a, j) - residual.re(a);
    const im = r.im(a, j) - residual.im(a);
    change = Math.max(change, modulus(re - w.re(a, j), im - w.im(a, j)));
    w.setParts(a, j, re, im);
    w.setParts(j, a, re, -im);
  }
  return change;
}

/** Kⱼⱼ = 1/(1 − wⱼᴴ·bⱼ) and Kₐⱼ = −Kⱼⱼ·bₐⱼ. The two triangles are averaged, and an entry is 0 if either is. */
function formPrecision({ w, b, k }: Iterate): void {
  for (let j = 0; j < k.rows; j++) {
    let rest = 1;
    for (let a = 0; a < k.rows; a++) rest -= w.re(a, j) * b.re(a, j) + w.im(a, j) * b.im(a, j);
    k.setParts(j, j, 1 / rest, 0);
    for (let a = 0; a < j; a++) {
      const isEdge = (b.re(a, j) !== 0 || b.im(a, j) !== 0) && (b.re(j, a) !== 0 || b.im(j, a) !== 0);
      const re = isEdge ? -(b.re(a, j) / rest + b.re(j, a) * k.re(a, a)) / 2 : 0;
      const im = isEdge ? -(b.im(a, j) / rest - b.im(j, a) * k.re(a, a)) / 2 : 0;
      k.setParts(a, j, re, im);
      k.setParts(j, a, re, 0 - im);
    }
  }
}

/**
 * How far K is from optimal, as a multiple of what is allowed. With G = K⁻¹ − R, the conditions are Gₐₐ = 0,
 * Gₐᵦ = penalty·Kₐᵦ/|Kₐᵦ| on an edge, and |Gₐᵦ| ≤ penalty elsewhere.
 */
function violation({ r, units, lambda }: Problem, k: View, tolerance: number): number {
  const inverse = inverted(k)?.inverse;
  if (!inverse) return Number.POSITIVE_INFINITY;
  let worst = 0;
  for (let b = 0; b < k.rows; b++) {
    for (let a = b; a < k.rows; a++) {
      const penalty = lambda * units[a] * units[b];
      const size = modulus(k.re(a, b), k.im(a, b));
      const pull = a === b || size === 0 ? 0 : penalty / size;
      const gap = modulus(
        inverse.re(a, b) - r.re(a, b) - pull * k.re(a, b),
        inverse.im(a, b) - r.im(a, b) - pull * k.im(a, b),
      );
      worst = Math.max(worst, (size === 0 ? gap - penalty : gap) / Math.max(tolerance * penalty, ROUNDING));
    }
  }
  return worst;
}

/** Sweeps over the columns until the conditions hold, and says whether they do. */
function solveBlock(problem: Problem, iterate: Iterate, { tolerance, maxit }: Limits): boolean {
  const { r, units, lambda } = problem;
  const least = lambda * Math.min(...units) ** 2;
  // The conditions cost an inverse, so they are tried only when the sweeps' changes fall below `target`.
  let target = tolerance * least;
  let change = least / 10;
  for (let pass = 1; ; pass++) {
    const accuracy = Math.max(Math.min(change, least) / 30, 1e-16);
    change = 0;
    for (let j = 0; j < r.rows; j++)
      change = Math.max(
        change,
        withScratch(() => updateColumn(problem, iterate, j, accuracy, pass + j)),
      );
    if (change > Math.max(target, ROUNDING) && pass < maxit) continue;
    formPrecision(iterate);
    const excess = withScratch(() => violation(problem, iterate.k, tolerance));
    if (excess <= 1 || pass >= maxit || Number.isNaN(change)) return excess <= 1;
    target = change / Math.min(excess, 100);
  }
}

/** The sets of series that are linked by correlations beyond their penalties. K has no edge between two sets (Witten, Friedman and Simon 2011). */
function connectedBlocks({ r, units, lambda }: Problem): number[][] {
  const waiting = new Set(units.keys());
  const blocks: number[][] = [];
  for (const first of waiting) {
    const block = [first];
    waiting.delete(first);
    for (const a of block) {
      for (const b of waiting)
        if (
          modulus(r.re(b, a), r.im(b, a)) > (1 + ROUNDING) * lambda * units[a] * units[b] &&
          waiting.delete(b)
        )
          block.push(b);
    }
    blocks.push(block);
  }
  return blocks;
}

function gathered(whole: View, block: readonly number[]): View {
  const part = uninitialised(block.length, block.length);
  for (let j = 0; j < part.rows; j++)
    for (let i = 0; i < part.rows; i++)
      part.setParts(i, j, whole.re(block[i], block[j]), whole.im(block[i], block[j]));
  return part;
}

function scatter(whole: View, part: View, block: readonly number[]): void {
  for (let j = 0; j < part.rows; j++)
    for (let i = 0; i < part.rows; i++) whole.setParts(block[i], block[j], part.re(i, j), part.im(i, j));
}

/** Solves for falling values of λ, each from the last. Its matrices last until `withScratch` ends. */
export class PathSolver {
  /** The least λ at which there is no edge. */
  readonly lambdaMax: number = 0;
  private readonly problem: Omit<Problem, "lambda">;
  private readonly iterate: Iterate;
  private lambda: number;

  constructor(r: View, units: readonly number[]) {
    const [w, b, k] = [0, 1, 2].map(() => zeros(r.rows, r.rows));
    setIdentity(w);
    this.problem = { r, units };
    this.iterate = { w, b, k };
    for (let j = 0; j < r.rows; j++)
      for (let a = 0; a < j; a++)
        this.lambdaMax = Math.max(this.lambdaMax, modulus(r.re(a, j), r.im(a, j)) / (units[a] * units[j]));
    this.lambda = this.lambdaMax;
  }

  /** K at a positive λ, which the next call overwrites. */
  solve(lambda: number, limits: Limits): { k: View; converged: boolean } {
    const {
      problem: { r, units },
      iterate,
    } = this;
    if (lambda < this.lambda) {
      // A mixture of W and R is positive definite too, and within the smaller penalty.
      scale(iterate.w, lambda / this.lambda);
      addScaled(iterate.w, r, 1 - lambda / this.lambda);
      fill(iterate.w.diagonal(), 1);
      this.lambda = lambda;
    }
    const converged = withScratch(() => {
      const earlier = clone(iterate.w);
      for (const matrix of [iterate.w, iterate.k]) setIdentity(matrix);
      const blocks = connectedBlocks({ r, units, lambda }).filter((block) => block.length > 1);
      const solveOne = (block: number[]): boolean => {
        const own = {
          w: gathered(earlier, block),
          b: gathered(iterate.b, block),
          k: uninitialised(block.length, block.length),
        };
        const holds = solveBlock(
          { r: gathered(r, block), units: block.map((a) => units[a]), lambda },
          own,
          limits,
        );
        for (const name of ["w", "b", "k"] as const) scatter(iterate[name], own[name], block);
        return holds;
      };
      return blocks.map(solveOne).every(Boolean);
    });
    return { k: iterate.k, converged };
  }
}
