// Refinement with residuals in twice the working precision (Demmel, Hida, Kahan, Li, Mukherjee and Riedy 2006,
// "Error bounds from extra-precise iterative refinement"). Here the solution is carried doubled from the start.
import { largestOf } from "../blas/arrays.ts";
import { copy, scaleRows } from "../blas/entrywise.ts";
import { scaleByRatio } from "../blas/range.ts";
import { largestPart } from "../blas/reductions.ts";
import { clone, stage, unstage } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View, zeros } from "../core/view.ts";
import { type Machine, powerOfTwoNear } from "../scalar/machine.ts";
import { addToDoubled, doubled, doubledResidualInto } from "./double-double.ts";
import { estimateWeightedInverse } from "./estimate.ts";
import { roundTo, type System } from "./refine.ts";
import { backwardError, residualInto, sizesOf } from "./residual.ts";

export interface Refinement {
  readonly machine: Machine;
  /** The most residuals to compute. */
  readonly steps: number;
  /** A step must be at most this fraction of the one before, to count as progress. */
  readonly contraction: number;
  /** Entries are judged one by one once none changes by more than this fraction. */
  readonly stableBelow: number;
  readonly componentwise: boolean;
  /** The normwise error is that of diag(columnScales)·x. */
  readonly columnScales?: Float64Array | undefined;
}

/** How the steps are shrinking, by one measure of their size. */
export class Progress {
  state: "unstable" | "working" | "stalled" | "converged" = "unstable";
  private previous = Number.POSITIVE_INFINITY;
  private change = Number.POSITIVE_INFINITY;
  private worstRatio = 0;

  /** The relative error, as the sum of the steps to come if they go on shrinking no slower than they have. */
  get error(): number {
    return this.change / (1 - this.worstRatio);
  }

  /** `change` is the step's size relative to the solution. */
  observe(size: number, change: number, { machine, contraction }: Refinement, stableBelow: number): void {
    if (this.state === "converged") return;
    const ratio = size / this.previous;
    [this.previous, this.change] = [size, change];
    if (change <= machine.epsilon) this.state = "converged";
    else if (change > stableBelow) [this.state, this.worstRatio] = ["unstable", 0];
    else if (ratio <= contraction)
      [this.state, this.worstRatio] = ["working", Math.max(this.worstRatio, ratio)];
    else this.state = "stalled";
  }
}

export interface Refined {
  readonly normwise: Progress;
  readonly componentwise: Progress;
  readonly backward: number;
}

const relative = (part: number, whole: number): number => (part === 0 ? 0 : part / whole);

function iterate(
  { matrix, solve }: System,
  b: View,
  x: View,
  settings: Refinement,
): Omit<Refined, "backward"> {
  const { columnScales } = settings;
  const norm = (sizes: Float64Array): number =>
    largestOf(columnScales ? sizes.map((size, i) => size * columnScales[i]) : sizes);
  const [normwise, componentwise] = [new Progress(), new Progress()];
  const [target, solution, step] = [unstage(b), doubled(unstage(x)), uninitialised(x.rows)];
  for (let count = 0, going = true; going && count < settings.steps; count++) {
    doubledResidualInto(step, matrix, solution, target);
    solve(step, "plain");
    const [stepSizes, sizes] = [sizesOf(step), sizesOf(x)];
    const largestChange = largestOf(stepSizes.map((size, i) => relative(size, sizes[i])));
    normwise.observe(
      norm(stepSizes),
      relative(norm(stepSizes), norm(sizes)),
      settings,
      Number.POSITIVE_INFINITY,
    );
    componentwise.observe(largestChange, largestChange, settings, settings.stableBelow);
    const entriesImprove =
      componentwise.state === "working" || (componentwise.state === "unstable" && count === 0);
    going = normwise.state === "working" || (settings.componentwise && entriesImprove);
    if (!going && normwise.state === "stalled") break;
    addToDoubled(solution, unstage(step));
    withScratch(() => copy(x, stage({ rows: x.rows, columns: 1, data: solution.head })));
  }
  return { normwise, componentwise };
}

function exactBackwardError({ matrix }: System, b: View, x: View, machine: Machine): number {
  const r = uninitialised(x.rows);
  const sizes = residualInto(r, matrix, x, b);
  doubledResidualInto(r, matrix, doubled(unstage(x)), unstage(b));
  return backwardError(r, sizes, machine);
}

/** Improves the vector x towards the solution of A·x = b, for a general A in full storage. */
export function refineExtraPrecisely(system: System, b: View, x: View, settings: Refinement): Refined {
  return withScratch(() => {
    // With b of size √‖A‖, the tails of the products stay clear of underflow.
    const [wanted, actual] = [Math.sqrt(largestPart(system.matrix.view)), largestPart(b)].map(powerOfTwoNear);
    const target = clone(b);
    scaleByRatio(target, wanted, actual);
    scaleByRatio(x, wanted, actual);
    const progress = iterate(system, target, x, settings);
    scaleByRatio(x, actual, wanted);
    roundTo(x, settings.machine);
    return { ...progress, backward: exactBackwardError(system, b, x, settings.machine) };
  });
}

/** Estimates 1/‖ |Z⁻¹|·|Z| ‖∞ for Z = A·diag(d), where d ≥ 0 (Skeel 1979). Scaling A's rows does not change it. */
export function reciprocalSkeelCondition({ matrix, solve }: System, d?: Float64Array): number {
  const n = matrix.view.rows;
  if (n === 0) return 1;
  const unit = d ? powerOfTwoNear(largestOf(d)) : 1;
  const factors = new Float64Array(n).map((_, i) => (d ? d[i] / unit : 1));
  const inverses = factors.map((factor) => 1 / factor);
  const rowSums = withScratch(() => {
    const vector = zeros(n);
    for (let i = 0; i < n; i++) vector.setParts(i, 0, factors[i], 0);
    return residualInto(uninitialised(n), matrix, vector, zeros(n));
  });
  const estimate = estimateWeightedInverse((x, operation) => {
    if (operation === "adjoint") scaleRows(x, inverses);
    solve(x, operation);
    if (operation === "plain") scaleRows(x, inverses);
  }, rowSums);
  return estimate === 0 ? 0 : 1 / estimate;
}

/** A bound on a relative error, which holds if the problem is well enough conditioned and refinement converged. */
export function judge(
  progress: Progress,
  n: number,
  rcond: number,
  { epsilon }: Machine,
): { trusted: boolean; bound: number } {
  if (!(rcond >= Math.sqrt(n) * epsilon && progress.error < 1)) return { trusted: false, bound: 1 };
  const least = Math.max(10, Math.sqrt(n)) * epsilon;
  return { trusted: progress.state === "converged", bound: Math.max(progress.error, least) };
}
