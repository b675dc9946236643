// One Gauss–Newton step: a loss fits the linearisation of errors that are not linear in β.
import {
  addScaled,
  clone,
  copy,
  type Dense,
  EPSILON,
  norm2,
  product,
  solveUpperInPlace,
  stage,
  subtractProduct,
  uninitialised,
  unstage,
  withScratch,
} from "@argand/linalg/views";
import {
  basisOf,
  columnNorms,
  firstAliased,
  fromCoefficients,
  reduceIndependent,
  residualAt,
  toCoefficients,
} from "./basis.ts";
import type { Condensed } from "./condense.ts";
import type { Control, Loss } from "./losses/loss.ts";
import { splitRows, stageVector } from "./parts.ts";
import { type Rows, residualsOf } from "./rows.ts";
import { NEGLIGIBLE, spreadOf } from "./spread.ts";

/** A relative change in a loss that cannot be trusted. */
const IMPERCEPTIBLE = 1e-12;

/** Coefficients, and the counted rows of the linearisation there. */
export interface Point {
  readonly beta: Float64Array;
  readonly rows: Rows;
  readonly condensed: Condensed;
}

/** What the loss lowers; NaN where that is not a real number. */
export function meritAt({ beta, rows, condensed }: Point, loss: Loss): number {
  const { factor } = condensed;
  const y = factor.data.subarray(beta.length * factor.rows, (beta.length + 2) * factor.rows);
  const scatter = spreadOf(
    residualsOf({ x: { ...factor, columns: beta.length / 2 }, y, weights: null }, beta),
  );
  const value = (loss.merit ?? loss.value)({ rows, condensed, beta, scatter });
  return typeof value === "number" ? value : Number.NaN;
}

/** Where the loss's fit of a linearisation leads. */
export interface Step {
  readonly target: Float64Array;
  readonly delta: Float64Array;
  /** ‖J·δ‖/‖e‖, or 0 if that is rounding error. */
  readonly size: number;
  /** Whether the loss, which changes as size², would lose this step in its rounding errors. */
  readonly isImperceptible: boolean;
  /** The R of J = Q·R, which measures changes in β by their effect on the errors. */
  readonly metric: Dense;
  readonly converged: boolean;
  readonly warning?: string | undefined;
}

/** Null if the Jacobian's columns are aliased, or the errors are too small to be told from rounding. */
export function stepFrom({ beta, rows, condensed }: Point, loss: Loss, control: Control): Step | null {
  return withScratch(() => {
    const basis = basisOf(condensed);
    if (firstAliased(basis) >= 0) return null;
    const here = fromCoefficients(basis, beta);
    const errors = norm2(residualAt(basis, here));
    if (errors <= NEGLIGIBLE) return null;
    const { gamma, ...outcome } = loss.solve(basis, { ...control, start: clone(here) }, rows);
    const target = unstage(toCoefficients(basis, gamma));
    addScaled(gamma, here, -1);
    const length = norm2(gamma);
    return {
      ...outcome,
      target,
      delta: target.map((part, at) => part - beta[at]),
      size: length <= 16 * EPSILON ? 0 : length / errors,
      isImperceptible: length ** 2 < errors * Math.max(IMPERCEPTIBLE * errors, EPSILON),
      metric: { rows: gamma.rows, columns: gamma.rows, data: unstage(basis.r) },
    };
  });
}

/**
 * The mixture of recent targets whose steps most nearly cancel (Anderson 1965). It makes up for the curvature that
 * Gauss–Newton leaves out, without which the search crawls when AR and MA roots nearly coincide.
 */
export function extrapolate([last, ...earlier]: readonly Step[]): Float64Array {
  return withScratch(() => {
    const differences = (key: "delta" | "target", steps: readonly Step[], extra = 0) => {
      const columns = uninitialised(last.metric.rows, steps.length + extra);
      for (const [j, step] of steps.entries())
        copy(columns.column(j), stageVector(last[key].map((part, at) => part - step[key][at])));
      return columns;
    };
    const deltas = differences("delta", earlier, 1);
    copy(deltas.column(earlier.length), stageVector(last.delta));
    const system = splitRows(product(stage(last.metric), deltas));
    const kept = reduceIndependent(system, columnNorms(system.columnRange(0, earlier.length)));
    const triangle = uninitialised(kept.length, kept.length);
    for (const [k, j] of kept.entries()) copy(triangle.column(k), system.column(j, 0, kept.length));
    const shares = system.column(earlier.length, 0, kept.length);
    solveUpperInPlace(triangle, shares);
    const mixture = stageVector(last.target);
    const used = kept.map((j) => earlier[j]);
    subtractProduct(mixture, differences("target", used), shares);
    return unstage(mixture);
  });
}
