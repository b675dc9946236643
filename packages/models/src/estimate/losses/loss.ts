import type { Complex } from "@argand/linalg";
import type { View } from "@argand/linalg/views";
import type { Basis } from "../basis.ts";
import type { Condensed } from "../condense.ts";
import type { Rows } from "../rows.ts";
import type { Spread } from "../spread.ts";
import type { CovarianceType } from "../types.ts";

/** How an iterative search runs. */
export interface Control {
  /** Replaces the loss's own starting γ. */
  readonly start?: View | undefined;
  readonly maxEvaluations?: number | undefined;
  readonly tolerance: number;
  readonly seed: number;
}

export interface Solution {
  readonly gamma: View;
  readonly converged: boolean;
  readonly warning?: string | undefined;
}

/** A fit, as a loss needs it to give its value. */
export interface Evaluation {
  readonly rows: Rows;
  readonly condensed: Condensed;
  readonly beta: Float64Array;
  /** EᵀE, for the weighted residuals E. */
  readonly scatter: Spread;
}

/** Row i's influence on γ is `plain`·s + `conjugate`·s̄, where s = qᵢᴴ·score(eᵢ). */
export interface EstimatingEquation {
  /** Overwrites residuals with their scores. By default they are their own. */
  score?(e: View): void;
  readonly plain?: View;
  readonly conjugate?: View;
}

/**
 * A way to fit the linear problem y = Xβ + e. Residuals that are not linear in β can be fitted by solving it
 * repeatedly, with their Jacobian for X. A loss with a `covarianceRoot` never reads the rows.
 */
export interface Loss {
  /** The default type of `sigma` and `vcov`. */
  readonly type: CovarianceType;
  solve(basis: Basis, control: Control, rows: Rows): Solution;
  value(evaluation: Evaluation): number | Complex;
  /** Rises and falls with `value`, but cannot overflow or underflow in very large or small units. */
  merit?(evaluation: Evaluation): number;
  /** Set if a search cannot judge its progress by `value`, but only by whether its steps shrink. */
  readonly isFixedPoint?: boolean;
  /** The loss whose fit this one starts from, if not least squares. */
  readonly after?: Loss;
  /** The same loss, but its solution is drawn toward `start`. A search turns to it when steps overshoot. */
  readonly damped?: Loss | undefined;
  /**
   * A matrix C such that γ̂ − γ varies as C·u, for real uncorrelated u of unit variance, when the errors have
   * this spread in the basis's unit. Without one, the covariance is bootstrapped.
   */
  covarianceRoot?(basis: Basis, errors: Spread): View;
  /** Given with `covarianceRoot`, for the covariances that do not trust the errors to be alike. */
  equation?(basis: Basis, errors: Spread): EstimatingEquation;
}
