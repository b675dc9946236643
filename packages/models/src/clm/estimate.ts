// From rows to coefficients, their covariance and the value of the loss.

import { addProduct } from "@argand/linalg/blas/product";
import { allFinite, norm2 } from "@argand/linalg/blas/reductions";
import { withScratch } from "@argand/linalg/core/arena";
import { clone, stage, unstage } from "@argand/linalg/core/transfer";
import type { View } from "@argand/linalg/core/view";
import { ArgandError } from "@argand/linalg/errors";
import type { Complex } from "@argand/linalg/scalar/complex";
import { counted, quote, quoteList } from "../print/text.ts";
import {
  type Basis,
  basisOf,
  firstAliased,
  fromCoefficients,
  independentColumns,
  reduceIndependent,
  residualAt,
  toCoefficients,
} from "./basis.ts";
import { bootstrap, refitResample } from "./bootstrap.ts";
import { type Condensed, condense, triangularRows } from "./condense.ts";
import type { Uncertainty } from "./inference.ts";
import { MAE } from "./losses/absolute.ts";
import { customLoss } from "./losses/custom.ts";
import { isUnbounded, LIKELIHOOD, lieOnLine } from "./losses/likelihood.ts";
import type { Control, Loss, Solution } from "./losses/loss.ts";
import { HAM } from "./losses/reweighted.ts";
import { CLS, MSE, OLS } from "./losses/squares.ts";
import { coefficientPairs } from "./options.ts";
import { stageVector } from "./parts.ts";
import { pickColumns, type Rows } from "./rows.ts";
import { conjugateRoot, type Spread, spreadOf, stretch } from "./spread.ts";
import type { ClmOptions, ClmStatistics, CovarianceType, LossName } from "./types.ts";

const LOSSES: Readonly<Record<LossName, Loss>> = { likelihood: LIKELIHOOD, OLS, MSE, CLS, MAE, HAM };

export interface Estimate {
  /** The columns of X that have a coefficient. */
  readonly columns: readonly number[];
  readonly beta: Float64Array;
  readonly loss: ClmStatistics["loss"];
  readonly type: CovarianceType;
  readonly lossValue: number | Complex | null;
  readonly rSquared: number | null;
  readonly nobs: number;
  readonly df: number;
  /** EᵀE, and Σ = EᵀE/dfResidual. */
  readonly scatter: Spread;
  readonly errors: Spread | null;
  readonly converged: boolean;
  readonly warnings: readonly string[];
  /** This may run a bootstrap. */
  uncertainty(): Uncertainty;
}

const UNKNOWN: Uncertainty = { root: null, resamples: null, warnings: [] };

/** The problem once aliased columns are gone. */
interface Problem {
  readonly columns: readonly number[];
  readonly rows: Rows;
  readonly condensed: Condensed;
  readonly warnings: readonly string[];
}

function pose(rows: Rows, names: readonly string[], { fast, parameters }: ClmOptions): Problem {
  const { rows: n, columns: p } = rows.x;
  if (n < p && !parameters) {
    throw new ArgandError(
      "model",
      `Too few rows: the model has ${counted(p, "coefficient")} but only ${counted(n, "usable row")}. Add rows, drop terms, or use classo.`,
    );
  }
  const all = condense(rows);
  if (!all.factor.data.every(Number.isFinite)) {
    throw new ArgandError(
      "data",
      "The data is too large to fit: the norm of a column overflows. Use smaller units.",
    );
  }
  const columns = fast || parameters ? [...names.keys()] : independentColumns(all);
  const dropped = names.filter((_, j) => !columns.includes(j));
  return {
    columns,
    rows: { ...rows, x: pickColumns(rows.x, columns) },
    condensed: { ...all, factor: pickColumns(all.factor, [...columns, p, p + 1]) },
    warnings:
      dropped.length > 0
        ? [
            `Dropped as constant or aliased (a combination of earlier columns): ${quoteList(dropped, dropped.length)}.`,
          ]
        : [],
  };
}

/** 1 − Σw|e|²/Σw|y − ȳ|², or null for a constant response. */
function rSquaredOf({ factor }: Condensed, scatter: Spread): number | null {
  const onesAndY = stage(factor)
    .columnRange(factor.columns - 2)
    .reverseColumns();
  const size = norm2(onesAndY.column(1));
  reduceIndependent(onesAndY, [0]);
  const total = norm2(onesAndY.column(1, 1));
  return total > 1e-14 * size ? 1 - (conjugateRoot(scatter) / total) ** 2 : null;
}

/** The coefficients, their condensed residuals in the basis's unit, and how they were reached. */
interface Point extends Omit<Solution, "gamma"> {
  readonly beta: Float64Array;
  readonly e: View;
}

function evaluate({ x, y, unit }: Basis, beta: Float64Array): Point {
  const e = clone(y);
  addProduct(e, x, stageVector(beta), -1 / unit);
  return { beta, e, converged: true };
}

function solve(problem: Problem, basis: Basis, loss: Loss, control: Control, start?: Float64Array): Point {
  const kept = start?.filter((_, at) => problem.columns.includes(at >> 1));
  const { gamma, ...outcome } = loss.solve(
    basis,
    { ...control, start: kept && fromCoefficients(basis, kept) },
    problem.rows,
  );
  const beta = toCoefficients(basis, gamma);
  if (!allFinite(beta))
    throw new ArgandError("model", "The coefficients overflow. Bring the units of the data closer together.");
  return { ...outcome, beta: unstage(beta), e: residualAt(basis, gamma) };
}

function closedForm(basis: Basis, loss: Loss, errors: Spread): Uncertainty {
  const root = loss.covarianceRoot?.(basis, stretch(errors, 1 / basis.unit));
  return root
    ? { ...UNKNOWN, root: triangularRows(clone(toCoefficients(basis, root).transpose())) }
    : UNKNOWN;
}

function resampled(rows: Rows, loss: Loss, control: Control, options: ClmOptions): Uncertainty {
  const { bootstrap: resamples = 200, onProgress } = options;
  if (resamples === 0 || options.parameters) return UNKNOWN;
  return bootstrap(
    (random) => refitResample(rows, loss, control, random),
    resamples,
    control.seed,
    onProgress,
  );
}

function requireIndependent(basis: Basis, names: readonly string[]): void {
  const aliased = firstAliased(basis);
  if (aliased < 0) return;
  throw new ArgandError(
    "model",
    `${quote(names[aliased])} is constant or aliased. Remove it, or leave out the option fast to have it dropped.`,
  );
}

const UNBOUNDED =
  "The likelihood is unbounded, because the residuals can all lie on one line (real data, an exact fit or very few rows).";
const UNFINISHED =
  "The fit did not converge. Raise maxEvaluations or tolerance, or give other starting values.";

/** Fits rows of positive weight, whose columns have these names. */
export function estimate(allRows: Rows, names: readonly string[], options: ClmOptions): Estimate {
  const { loss: asked = "likelihood", maxEvaluations, tolerance = 1e-10, seed = 1 } = options;
  const control = { maxEvaluations, tolerance, seed };
  const given = options.parameters && coefficientPairs("parameters", options.parameters, names);
  const start = options.start && coefficientPairs("start", options.start, names);
  const problem = pose(allRows, names, options);
  const { columns, rows, condensed } = problem;
  return withScratch(() => {
    const basis = basisOf(condensed);
    if (options.fast && !given) requireIndependent(basis, names);
    const unbounded =
      asked === "likelihood" && (given ? lieOnLine(evaluate(basis, given).e) : isUnbounded(basis));
    const chosen = unbounded ? "OLS" : asked;
    const loss = typeof chosen === "function" ? customLoss(chosen) : LOSSES[chosen];
    const { beta, e, converged, warning } = given
      ? evaluate(basis, given)
      : solve(problem, basis, loss, control, start);

    const df = columns.length + (chosen === "likelihood" ? 1.5 : 0);
    const scatter = stretch(spreadOf(unstage(e)), basis.unit);
    const errors = condensed.count > df ? stretch(scatter, 1 / Math.sqrt(condensed.count - df)) : null;
    const known = errors && firstAliased(basis) < 0 ? closedForm(basis, loss, errors) : UNKNOWN;
    const notes = [unbounded && `${UNBOUNDED} The loss is OLS instead.`, warning, !converged && UNFINISHED];
    return {
      columns,
      beta,
      loss: typeof chosen === "function" ? "custom" : chosen,
      type: loss.type,
      lossValue: loss.value({ rows, condensed, beta, scatter }),
      rSquared: rSquaredOf(condensed, scatter),
      nobs: condensed.count,
      df,
      scatter,
      errors,
      converged,
      warnings: [...problem.warnings, ...notes.filter((note) => typeof note === "string")],
      uncertainty: () => (errors && !loss.covarianceRoot ? resampled(rows, loss, control, options) : known),
    };
  });
}
