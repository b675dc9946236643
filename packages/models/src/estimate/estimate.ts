// From rows to coefficients, their covariance and the value of the loss.

import { ArgandError, type Complex } from "@argand/linalg";
import {
  addProduct,
  allFinite,
  clone,
  norm2,
  stage,
  unstage,
  type View,
  withScratch,
} from "@argand/linalg/views";
import { counted, quote, quoteList } from "@argand/tables/print";
import { coefficientPairs } from "../clm/options.ts";
import { bootstrap, type Replicate, refitResample } from "../covariance/bootstrap.ts";
import type { Uncertainty } from "../fit/inference.ts";
import type { ClmOptions, ClmStatistics, CovarianceType } from "../fit/types.ts";
import type { Random } from "../probability/random.ts";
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
import { type Condensed, condense, keepCondensed, triangularRows } from "./condense.ts";
import { MAE } from "./losses/absolute.ts";
import { customLoss } from "./losses/custom.ts";
import { isUnbounded, LIKELIHOOD, lieOnLine } from "./losses/likelihood.ts";
import type { Control, Loss, Solution } from "./losses/loss.ts";
import { HAM, huberLoss } from "./losses/reweighted.ts";
import { CLS, MSE, OLS } from "./losses/squares.ts";
import { stageVector } from "./parts.ts";
import { pickColumns, type Rows } from "./rows.ts";
import { conjugateRoot, type Spread, spreadOf, stretch } from "./spread.ts";

const LOSSES = { likelihood: LIKELIHOOD, OLS, MSE, CLS, MAE, HAM };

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
  /** The rows that were fitted; with MA terms, their linearisation. */
  readonly condensed: Condensed;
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
export interface Problem {
  readonly columns: readonly number[];
  readonly rows: Rows;
  readonly condensed: Condensed;
  readonly warnings: readonly string[];
}

export function pose(
  rows: Rows,
  names: readonly string[],
  { fast, parameters }: ClmOptions,
  known?: Condensed,
): Problem {
  const [n, p] = [known?.count ?? rows.x.rows, rows.x.columns];
  if (n < p && !parameters) {
    throw new ArgandError(
      "model",
      `Too few rows: the model has ${counted(p, "coefficient")} but only ${counted(n, "usable row")}. Add rows, drop terms, or use classo.`,
    );
  }
  const all = known ?? condense(rows);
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
    condensed: keepCondensed(all, columns),
    warnings:
      dropped.length > 0
        ? [
            `Dropped as constant or aliased (a combination of earlier columns): ${quoteList(dropped, dropped.length)}.`,
          ]
        : [],
  };
}

/** 1 − Σw|e|²/Σw|y − ȳ|², or null for a constant response. */
export function rSquaredOf({ factor }: Condensed, scatter: Spread): number | null {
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

export function evaluate({ x, y, unit }: Basis, beta: Float64Array): Point {
  const e = clone(y);
  addProduct(e, x, stageVector(beta), -1 / unit);
  return { beta, e, converged: true };
}

export function solve(rows: Rows, basis: Basis, loss: Loss, control: Control, start?: Float64Array): Point {
  const { gamma, ...outcome } = loss.solve(
    basis,
    { ...control, start: start && fromCoefficients(basis, start) },
    rows,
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

/** Fits one bootstrap resample. */
type Refit = (random: Random) => Replicate | null;

function resampled(refit: Refit, options: ClmOptions): Uncertainty {
  const { bootstrap: resamples = 200, onProgress } = options;
  if (resamples === 0 || options.parameters) return UNKNOWN;
  return bootstrap(refit, resamples, controlOf(options).seed, onProgress);
}

export function requireIndependent(basis: Basis, names: readonly string[]): void {
  const aliased = firstAliased(basis);
  if (aliased < 0) return;
  throw new ArgandError(
    "model",
    `${quote(names[aliased])} is constant or aliased. Remove it, or leave out the option fast to have it dropped.`,
  );
}

const UNBOUNDED =
  "The likelihood is unbounded, because the residuals can all lie on one line (real data, an exact fit or very few rows).";
export const UNFINISHED =
  "The fit did not converge. Raise maxEvaluations or tolerance, or give other starting values.";

export const controlOf = ({ maxEvaluations, tolerance = 1e-10, seed = 1 }: ClmOptions): Control => ({
  maxEvaluations,
  tolerance,
  seed,
});

/** An option's coefficients for the columns that were kept, if it was given. */
export const optionPairs = (
  options: ClmOptions,
  option: "parameters" | "start",
  names: readonly string[],
  columns: readonly number[],
): Float64Array | undefined =>
  options[option] &&
  coefficientPairs(option, options[option], names).filter((_, at) => columns.includes(at >> 1));

interface Choice {
  readonly name: ClmStatistics["loss"];
  readonly loss: Loss;
  readonly warning?: string;
}

/** The loss asked for, or OLS in place of a likelihood that is unbounded. */
export function chooseLoss(options: ClmOptions, unbounded: () => boolean): Choice {
  const { loss: name = "likelihood" } = options;
  if (typeof name === "function") return { name: "custom", loss: customLoss(name) };
  if (name === "likelihood" && unbounded())
    return { name: "OLS", loss: OLS, warning: `${UNBOUNDED} The loss is OLS instead.` };
  return { name, loss: name === "Huber" ? huberLoss(options.huberConstant) : LOSSES[name] };
}

/** All that follows from the coefficients. */
export function conclude(
  problem: Problem,
  basis: Basis,
  choice: Choice,
  { beta, e, converged, warning }: Point,
  refit: Refit,
  options: ClmOptions,
): Estimate {
  const { columns, rows, condensed } = problem;
  const { name, loss } = choice;
  const df = columns.length + (name === "likelihood" ? 1.5 : 0);
  const scatter = stretch(spreadOf(unstage(e)), basis.unit);
  const errors = condensed.count > df ? stretch(scatter, 1 / Math.sqrt(condensed.count - df)) : null;
  const known = errors && firstAliased(basis) < 0 ? closedForm(basis, loss, errors) : UNKNOWN;
  const notes = [choice.warning, warning, !converged && UNFINISHED];
  return {
    columns,
    beta,
    loss: name,
    type: loss.type,
    lossValue: loss.value({ rows, condensed, beta, scatter }),
    rSquared: rSquaredOf(condensed, scatter),
    nobs: condensed.count,
    df,
    condensed,
    scatter,
    errors,
    converged,
    warnings: [...problem.warnings, ...notes.filter((note) => typeof note === "string")],
    uncertainty: () => (errors && !loss.covarianceRoot ? resampled(refit, options) : known),
  };
}

/** Fits rows of positive weight, whose columns have these names. With `known`, a quadratic loss reads no rows. */
export function estimate(
  allRows: Rows,
  names: readonly string[],
  options: ClmOptions,
  known?: Condensed,
): Estimate {
  const control = controlOf(options);
  const problem = pose(allRows, names, options, known);
  const { columns, rows, condensed } = problem;
  const given = optionPairs(options, "parameters", names, columns);
  const start = optionPairs(options, "start", names, columns);
  return withScratch(() => {
    const basis = basisOf(condensed);
    if (options.fast && !given) requireIndependent(basis, names);
    const choice = chooseLoss(options, () =>
      given ? lieOnLine(evaluate(basis, given).e) : isUnbounded(basis),
    );
    const point = given ? evaluate(basis, given) : solve(rows, basis, choice.loss, control, start);
    const refit: Refit = (random) => refitResample(rows, choice.loss, control, random);
    return conclude(problem, basis, choice, point, refit, options);
  });
}
