// Newton's method on the terms in the model, for when correlated columns make sweeps crawl.
//
// With thresholds t, tⱼ·|bⱼ| is the least of ½tⱼ·(|bⱼ|²/ηⱼ + ηⱼ) over sizes ηⱼ ≥ 0. For given sizes the best B is a
// ridge fit, and its objective f(η) is smooth and convex (Poon and Peyré 2021, "Smooth bilevel programming for sparse
// regularization"). So there is one real unknown for each term, however many responses there are, and a term leaves
// the model by reaching a bound. With dⱼ = tⱼ/ηⱼ, uⱼ = bⱼ/ηⱼ and M = XᴴX + diag(d + ridge):
//
//   ∂f/∂ηⱼ = ½tⱼ·(1 − |uⱼ|²),   ∂²f/∂ηᵢ∂ηⱼ = δᵢⱼ·dⱼ|uⱼ|² − dᵢdⱼ·Re((M⁻¹)ᵢⱼ·uⱼuᵢᴴ).
import {
  addProduct,
  addScaled,
  choleskyInPlace,
  clearBelowDiagonal,
  clone,
  copy,
  fill,
  invertLowerInPlace,
  product,
  scaleRows,
  solveCholeskyInPlace,
  uninitialised,
  type View,
  withScratch,
} from "@argand/linalg/views";
import { moveResidual, type Quadratic } from "./quadratic.ts";
import { innerProduct, modulus, rowProduct, submatrix } from "./rows.ts";

/** The problem on some terms, about their present coefficients. */
interface Subproblem {
  readonly gram: View;
  readonly correlations: View;
  readonly start: View;
  readonly thresholds: Float64Array;
  readonly ridges: Float64Array;
}

/** The ridge fit for some sizes. */
interface Trial {
  readonly sizes: Float64Array;
  readonly b: View;
  /** The Cholesky factor of M. */
  readonly factor: View;
  /** f(η), less the objective at the start. */
  readonly value: number;
}

/** The workspace is some seven square matrices of this order: 250 MB. */
const MOST_TERMS = 1500;
const MOST_STEPS = 12;
const MOST_HALVINGS = 8;
/** Steps end once each |uⱼ| is this near 1, which is the term's gap. */
const CLOSE = 1e-4;
/** Stands in for d = ∞, which holds a term at 0. */
const PINNED = 1e40;
/** A pull toward the start, so that M has a factor even if unpenalised columns are dependent. */
const ANCHOR = 1e-12;
/** The same for the Hessian, relative to the diagonal from which it is formed by subtraction. */
const DAMPING = 1e-9;
/** The rounding error of a value, relative to the penalty. */
const NOISE = 1e-14;

/** Roughly what `refineByNewton` costs on so many terms, in a sweep's multiplications. */
export function newtonCost({ gram, matrix }: Quadratic, terms: number): number {
  if (terms > MOST_TERMS) return Number.POSITIVE_INFINITY;
  return 3e4 + terms * terms * (2 * terms + (gram ? 0 : matrix.rows / 2));
}

/** XᴴX and XᴴR on these columns. */
function normalEquations({ gram, matrix, residual }: Quadratic, columns: Int32Array): [View, View] {
  if (gram) return [submatrix(matrix, columns, columns), submatrix(residual, columns)];
  const x = submatrix(matrix, undefined, columns);
  return [product(x.adjoint(), x), product(x.adjoint(), residual)];
}

/** A⁻¹, from the factor of A = L·Lᴴ, which it overwrites. */
function inverseFrom(factor: View): View {
  invertLowerInPlace(factor);
  clearBelowDiagonal(factor.transpose());
  return product(factor.adjoint(), factor);
}

/** Overwrites the trial's `b` and `factor`. Its value is ∞ if M is not positive to working precision. */
function fitRidge(
  problem: Subproblem,
  sizes: Float64Array,
  { b, factor }: Pick<Trial, "b" | "factor">,
): Trial {
  const { gram, correlations, start, thresholds, ridges } = problem;
  const isOut = (j: number): boolean => thresholds[j] > 0 && sizes[j] === 0;
  const curvatures = ridges.map((ridge, j) => (isOut(j) ? PINNED : ridge + (thresholds[j] / sizes[j] || 0)));
  copy(factor, gram);
  for (let j = 0; j < sizes.length; j++) factor.setParts(j, j, gram.re(j, j) + curvatures[j] + ANCHOR, 0);
  if (choleskyInPlace(factor) >= 0) return { sizes, b, factor, value: Number.POSITIVE_INFINITY };
  return withScratch(() => {
    // M·ΔB = XᴴR − diag(d + ridge)·B
    const step = clone(correlations);
    copy(b, start);
    scaleRows(b, curvatures);
    addScaled(step, b, -1);
    solveCholeskyInPlace(factor, step);
    copy(b, start);
    addScaled(b, step, 1);
    let value = innerProduct(step, product(gram, step)) / 2 - innerProduct(step, correlations);
    for (let j = 0; j < sizes.length; j++) {
      if (isOut(j)) fill(b.row(j), 0);
      const [before, after] = [modulus(start, j), modulus(b, j)];
      const bound = sizes[j] > 0 ? (after * after) / sizes[j] + sizes[j] : 0;
      value += thresholds[j] * (bound / 2 - before) + (ridges[j] * (after * after - before * before)) / 2;
    }
    return { sizes, b, factor, value };
  });
}

/** −∇f, and the lower triangle of ∇²f. A term that is out, or has no threshold, gets 0 and a row of the identity. */
function derivatives({ thresholds }: Subproblem, { sizes, b, factor }: Trial): [slope: View, hessian: View] {
  const slope = uninitialised(sizes.length);
  const pulls = clone(b); // dⱼuⱼ
  scaleRows(
    pulls,
    sizes.map((size, j) => (size > 0 ? thresholds[j] / size / size : 0)),
  );
  const hessian = inverseFrom(factor);
  const outer = product(pulls, pulls.adjoint());
  for (let j = 0; j < sizes.length; j++) {
    for (let i = j; i < sizes.length; i++)
      hessian.setParts(i, j, -hessian.re(i, j) * outer.re(i, j) - hessian.im(i, j) * outer.im(i, j), 0);
    const isFree = thresholds[j] > 0 && sizes[j] > 0;
    const pull = (thresholds[j] * rowProduct(b, j, b, j)) / sizes[j] ** 2;
    slope.setParts(j, 0, isFree ? (pull - thresholds[j]) / 2 : 0, 0);
    hessian.setParts(j, j, isFree ? hessian.re(j, j) + ((1 + DAMPING) * pull) / sizes[j] : 1, 0);
  }
  return [slope, hessian];
}

/** Heads for the minimum of f's quadratic model. A size that reaches 0 stays there, and the rest aim afresh. */
function boundedTarget(problem: Subproblem, trial: Trial): Float64Array | null {
  const [slope, hessian] = derivatives(problem, trial);
  if (choleskyInPlace(hessian) >= 0) return null;
  const inverse = inverseFrom(hessian);
  const [way, column] = [product(inverse, slope), uninitialised(slope.rows)];
  const sizes = trial.sizes.slice();
  for (;;) {
    let [share, blocker] = [1, -1];
    for (let j = 0; j < sizes.length; j++)
      if (sizes[j] > 0 && sizes[j] + share * way.re(j) < 0) [share, blocker] = [-sizes[j] / way.re(j), j];
    for (let j = 0; j < sizes.length; j++) {
      if (sizes[j] > 0) sizes[j] = j === blocker ? 0 : Math.max(0, sizes[j] + share * way.re(j));
      way.setParts(j, 0, (1 - share) * way.re(j), 0);
    }
    if (blocker < 0) return sizes;
    // Eliminates the blocker from the inverse, and from what is left of the way.
    copy(column, inverse.column(blocker));
    const pivot = column.re(blocker);
    if (!(pivot > 0)) return sizes;
    addScaled(way, column, -way.re(blocker) / pivot);
    addProduct(inverse, column, column.adjoint(), -1 / pivot);
  }
}

const isClose = ({ thresholds }: Subproblem, { sizes, b }: Trial): boolean =>
  sizes.every((size, j) => thresholds[j] === 0 || Math.abs(modulus(b, j) - size) <= CLOSE * size);

/** The best trial that Newton's steps reach. None is worse than the last by more than `noise`. */
function minimise(problem: Subproblem, sizes: Float64Array, noise: number): Trial {
  const factor = clone(problem.gram);
  let spare = clone(problem.start);
  let best = fitRidge(problem, sizes, { b: clone(spare), factor });
  if (!Number.isFinite(best.value) || problem.thresholds.every((threshold) => threshold === 0)) return best;
  for (let step = 0; step < MOST_STEPS && (step === 0 || !isClose(problem, best)); step++) {
    const target = withScratch(() => boundedTarget(problem, best));
    if (!target) break;
    let trial = fitRidge(problem, target, { b: spare, factor });
    for (let halvings = 0; !(trial.value <= best.value + noise); halvings++) {
      if (halvings === MOST_HALVINGS) return best;
      const halfway = trial.sizes.map((size, j) => (size + best.sizes[j]) / 2);
      trial = fitRidge(problem, halfway, trial);
    }
    [spare, best] = [best.b, trial];
  }
  return best;
}

/**
 * Minimises over these rows of B, none of them zero, and says whether the objective fell by more than rounding.
 * `penalties` holds a (threshold, ridge) pair for each.
 */
export function refineByNewton(
  b: View,
  quadratic: Quadratic,
  columns: Int32Array,
  penalties: Float64Array,
): boolean {
  if (columns.length === 0) return false;
  return withScratch(() => {
    const [gram, correlations] = normalEquations(quadratic, columns);
    const start = submatrix(b, columns);
    const sizes = new Float64Array(columns).map((j) => modulus(b, j));
    const [thresholds, ridges] = [0, 1].map((part) => sizes.map((_, k) => penalties[2 * k + part]));
    const noise = NOISE * sizes.reduce((sum, size, k) => sum + size * (thresholds[k] + ridges[k] * size), 0);
    const best = minimise({ gram, correlations, start, thresholds, ridges }, sizes, noise);
    if (!(best.value <= noise)) return false;
    const step = clone(best.b);
    addScaled(step, start, -1);
    for (const [k, j] of columns.entries()) {
      copy(b.row(j), best.b.row(k));
      moveResidual(quadratic, j, step.row(k));
    }
    return best.value < -noise;
  });
}
