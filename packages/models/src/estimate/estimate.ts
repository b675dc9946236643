// From rows to coefficients, their covariance and the value of the loss.

import { ArgandError, type Complex } from "@argand/linalg";
import {
  addProduct,
  allFinite,
  clone,
  type Dense,
  norm2,
  type Phrase,
  stage,
  unstage,
  type View,
  withScratch,
} from "@argand/linalg/views";
import { counted, quote, quoteList } from "@argand/tables/print";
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
import { optionPairs } from "./options.ts";
import { stageVector } from "./parts.ts";
import { type Refit, type Replicate, randomRows, refitResample } from "./resample.ts";
import { pickColumns, type Rows } from "./rows.ts";
import { conjugateRoot, type Spread, spreadOf, stretch } from "./spread.ts";
import type { CovarianceType, EstimateOptions, LossName } from "./types.ts";

const LOSSES = { likelihood: LIKELIHOOD, OLS, MSE, CLS, MAE, HAM };

/** Σ's three real parameters, counted as complex ones. */
const SIGMA_DF = 1.5;
/** A response that varies by less than this share of its norm does so only by rounding. */
const CONSTANT = 1e-14;

export interface Estimate {
  /** The columns of X that have a coefficient. */
  readonly columns: readonly number[];
  readonly beta: Float64Array;
  readonly loss: LossName | "custom";
  readonly type: CovarianceType;
  readonly lossValue: number | Complex | null;
  readonly rSquared: number | null;
  readonly nobs: number;
  /** Set if the likelihood is that of real numbers, which `df` then counts. */
  readonly isReal?: boolean;
  readonly df: number;
  /** The rows that were fitted; with MA terms, their linearisation. */
  readonly condensed: Condensed;
  /** EᵀE, and Σ = EᵀE/dfResidual. */
  readonly scatter: Spread;
  readonly errors: Spread | null;
  readonly converged: boolean;
  readonly warnings: readonly Phrase[];
  /** A root of the coefficients' covariance under the model's own assumptions, if that has a closed form. */
  readonly modelRoot: Dense | null;
  /** Null where the loss has a closed form, or there is nothing to resample. */
  readonly refit: Refit | null;
  /** Beside `refit`: fits the rows with these numbers, which may repeat. */
  readonly refitRows?: ((picks: Int32Array) => Replicate | null) | undefined;
  /** The rows behind `condensed`, where the problem is linear in complex coefficients. If they were accumulated, only the first. */
  readonly rows?: Rows | undefined;
}

/** The problem once aliased columns are gone. */
export interface Problem {
  readonly columns: readonly number[];
  readonly rows: Rows;
  readonly condensed: Condensed;
  readonly warnings: readonly string[];
}

export function dropAliased(
  rows: Rows,
  names: readonly string[],
  { fast, parameters }: EstimateOptions,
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
  return total > CONSTANT * size ? 1 - (conjugateRoot(scatter) / total) ** 2 : null;
}

/** The coefficients, their condensed residuals in the basis's unit, and how they were reached. */
interface Fitted extends Omit<Solution, "gamma"> {
  readonly beta: Float64Array;
  readonly e: View;
}

export function evaluate({ x, y, unit }: Basis, beta: Float64Array): Fitted {
  const e = clone(y);
  addProduct(e, x, stageVector(beta), -1 / unit);
  return { beta, e, converged: true };
}

export function solve(rows: Rows, basis: Basis, loss: Loss, control: Control, start?: Float64Array): Fitted {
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

function closedForm(basis: Basis, loss: Loss, errors: Spread): Dense | null {
  const root = loss.covarianceRoot?.(basis, stretch(errors, 1 / basis.unit));
  return root ? triangularRows(clone(toCoefficients(basis, root).transpose())) : null;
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
export const UNFINISHED: Phrase = [
  "The fit did not converge. ",
  {
    option: "maxEvaluations",
    text: "Raise maxEvaluations or tolerance, or give other starting values.",
    withoutFlag: "Try a simpler model or another --loss.",
  },
];

export const controlOf = ({ maxEvaluations, tolerance = 1e-10, seed = 1 }: EstimateOptions): Control => ({
  maxEvaluations,
  tolerance,
  seed,
});

interface Choice {
  readonly name: LossName | "custom";
  readonly loss: Loss;
  readonly warning?: string;
}

/** The loss asked for, or OLS in place of a likelihood that is unbounded. */
export function chooseLoss(options: EstimateOptions, unbounded: () => boolean): Choice {
  const { loss: name = "likelihood" } = options;
  if (typeof name === "function") return { name: "custom", loss: customLoss(name) };
  if (name === "likelihood" && unbounded())
    return { name: "OLS", loss: OLS, warning: `${UNBOUNDED} The loss is OLS instead.` };
  return { name, loss: name === "Huber" ? huberLoss(options.huberConstant) : LOSSES[name] };
}

/** All that follows from the coefficients. */
export function completeEstimate(
  problem: Problem,
  basis: Basis,
  choice: Choice,
  { beta, e, converged, warning }: Fitted,
  refit: Refit,
  options: EstimateOptions,
): Estimate {
  const { columns, rows, condensed } = problem;
  const { name, loss } = choice;
  const df = columns.length + (name === "likelihood" ? SIGMA_DF : 0);
  const scatter = stretch(spreadOf(unstage(e)), basis.unit);
  const errors = condensed.count > df ? stretch(scatter, 1 / Math.sqrt(condensed.count - df)) : null;
  const notes = [choice.warning, warning, converged ? undefined : UNFINISHED];
  const isResampled = errors && !loss.covarianceRoot && !options.parameters;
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
    warnings: [...problem.warnings, ...notes.filter((note) => note !== undefined)],
    modelRoot: errors && firstAliased(basis) < 0 ? closedForm(basis, loss, errors) : null,
    refit: isResampled ? refit : null,
    refitRows: isResampled ? (picks) => refitResample(rows, loss, controlOf(options), picks) : undefined,
    rows,
  };
}

/** Fits rows of positive weight, whose columns have these names. With `known`, a quadratic loss reads no rows. */
export function estimate(
  allRows: Rows,
  names: readonly string[],
  options: EstimateOptions,
  known?: Condensed,
): Estimate {
  const control = controlOf(options);
  const problem = dropAliased(allRows, names, options, known);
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
    const refit: Refit = (random) =>
      refitResample(rows, choice.loss, control, randomRows(rows.x.rows, random));
    return completeEstimate(problem, basis, choice, point, refit, options);
  });
}
