// The checks of a linear model's assumptions.

import { option, type Phrase, phrase } from "@argand/linalg/views";
import { partWidth, type Schema } from "@argand/tables";
import { counted, quoteList, shorten } from "@argand/tables/print";
import type { Orders } from "../arima/types.ts";
import { checkInnovations } from "../arima-errors/checks.ts";
import type { FittedErrors } from "../arima-errors/fit.ts";
import { NO_ORDERS } from "../arima-errors/options.ts";
import { type Finding, LEVEL } from "../covariance/checks/check.ts";
import {
  type Candidate,
  findConjugates,
  testConjugate,
  withConjugate,
} from "../covariance/checks/conjugate.ts";
import { headOf, pickRanges, rowsIn, runsOf } from "../covariance/checks/judged.ts";
import { checkResiduals, FEWEST_TO_CHECK, LACK_OF_FIT } from "../covariance/checks/residuals.ts";
import { type Estimate, estimate as estimateRows } from "../estimate/estimate.ts";
import { type Rows, residualsOf } from "../estimate/rows.ts";
import type { ClmOptions } from "./types.ts";

/** With n − p below 6 + 4 for each complex column, the likelihood's 95% intervals cover under 93% or so. */
const [SPARE_ROWS, ROWS_PER_COLUMN] = [6, 4];

/** Stricter, since this warning asks for another model, and wandering series make the test too eager. */
const CONJUGATE_LEVEL = LEVEL / 2;

export interface CheckedFit {
  readonly schema: Schema;
  readonly estimate: Estimate;
  readonly options: ClmOptions;
  readonly orders: Orders;
  /** The cluster of each of the estimate's rows. */
  readonly clusters?: Int32Array | undefined;
}

/** The term whose columns are the conjugates of the term that has this column. */
function conjugateTerm({ intercept, terms, variables }: Schema, column: number): string {
  let end = Number(intercept === "column");
  const term = terms.find(({ parts }) => {
    end += parts.reduce((width, part) => width * partWidth(part, variables), 1);
    return column < end;
  });
  const factors = (term?.parts ?? []).map(({ variable }) => variables[variable]);
  return factors.map(({ label, levels }) => (levels ? label : `conj(${label})`)).join(":");
}

/** `runs` has the `runsOf` the rows. */
function checkConjugate(
  fit: CheckedFit,
  rows: Rows,
  runs: Rows,
  best: Candidate,
  candidates: number,
): Finding | null {
  const { schema, estimate, clusters } = fit;
  const { columns, loss } = estimate;
  // Only a fault that would matter is worth the power of every row.
  const ranges = best.matters ? headOf(rows.x) : runsOf(rows.x);
  const groups = clusters ? pickRanges(clusters, ranges, 1) : null;
  const test = testConjugate(best.matters ? rowsIn(rows, ranges) : runs, best, groups);
  if (!test) return null;
  const pValue = Math.min(1, candidates * test.pValue);
  const term = shorten(conjugateTerm(schema, columns[best.column]), 200);
  const harm = loss === "likelihood" ? ", and without it the likelihood's estimates are biased" : "";
  const warning = `The residuals follow the conjugate of a regressor, as with I/Q imbalance${harm}. Add the term ${term}.`;
  return {
    ...test,
    name: "missing conjugate",
    pValue,
    warning: best.matters && pValue < CONJUGATE_LEVEL ? warning : null,
  };
}

/** The likelihood differs from least squares only through columns whose conjugates are not in the model. */
function checkRowCount({ nobs, columns }: Estimate, complexColumns: number): Finding {
  const statistic = (nobs - columns.length) / complexColumns;
  const isFew = statistic < ROWS_PER_COLUMN + SPARE_ROWS / complexColumns;
  const warning = phrase`With only ${counted(nobs, "row")} for ${counted(columns.length, "coefficient")}, the likelihood's intervals are too narrow. Use ${option("loss", "OLS")}.`;
  return { name: "too few rows", statistic, pValue: null, warning: isFew ? warning : null };
}

function checkDifferencing({ schema, estimate, orders }: CheckedFit): Finding {
  const regressors = estimate.columns
    .filter((j) => j >= Number(schema.intercept === "column") && j < schema.columns.length)
    .map((j) => schema.columns[j]);
  const warning = phrase`With ${option("orders")} the response is differenced but not ${quoteList(regressors)}, so each coefficient is an effect on its change, not on its level. For effects on the level, use ${option("errors", orders)} instead.`;
  return {
    name: "undifferenced regressors",
    statistic: regressors.length,
    pValue: null,
    warning: regressors.length > 0 ? warning : null,
  };
}

function cureFor(isSeries: boolean, { instruments, loss = "OLS" }: ClmOptions): Phrase {
  if (isSeries) return phrase`try higher ${option("orders")}, or ${option("errors")} with a seasonal part`;
  const takesErrors = instruments === undefined && (loss === "OLS" || loss === "likelihood");
  return takesErrors ? phrase`model it with ${option("errors", "auto")}; or ${LACK_OF_FIT}` : LACK_OF_FIT;
}

export function checkFit(fit: CheckedFit): Finding[] {
  const { schema, estimate, options, orders } = fit;
  const all = estimate.rows;
  if (options.parameters || !estimate.errors || !all) return [];
  const { nobs, columns, loss, beta, refit } = estimate;
  const isSeries = orders.some((order) => order > 0);
  const hasRows = all.x.rows >= FEWEST_TO_CHECK && nobs - columns.length > FEWEST_TO_CHECK;
  // With MA terms the columns are filtered, and their conjugates are not the filtered conjugates.
  const eligible = orders[2] > 0 ? 0 : columns.filter((j) => j < schema.columns.length).length;
  const { count, best } = findConjugates(estimate, eligible);
  const runs = rowsIn(all, runsOf(all.x));
  const conjugate = best && hasRows ? checkConjugate(fit, all, runs, best, Math.min(count, eligible)) : null;
  const readResiduals = () => {
    // What a missing conjugate leaves in the residuals would pass for the other faults.
    const residuals =
      best && conjugate?.warning ? withConjugate(runs, best).residuals : residualsOf(runs, beta);
    const fitted = runs.y.slice();
    for (let at = 0; at < fitted.length; at++) fitted[at] -= residuals[at];
    return { ...runs, residuals, fitted };
  };
  // A bootstrap of rows allows for unequal spread. That of a series, which shuffles residuals, does not.
  const advice = {
    cure: cureFor(isSeries, options),
    allowsSpread: refit !== null && !isSeries,
  };
  const findings = hasRows ? checkResiduals(estimate, options, readResiduals, advice) : [];
  if (conjugate) findings.push(conjugate);
  if (loss === "likelihood" && count > 0) findings.push(checkRowCount(estimate, count));
  if (orders[1] > 0) findings.push(checkDifferencing(fit));
  return findings;
}

/** Besides the innovations' own faults: a missing conjugate shows in the plain regression of the differences. */
export function checkErrorFit(schema: Schema, fitted: FittedErrors, options: ClmOptions): Finding[] {
  const { estimate, differenced } = fitted;
  if (options.parameters || !estimate.errors) return [];
  const columns = estimate.columns.slice(0, differenced.x.columns);
  const loss = estimate.loss === "likelihood" && !estimate.isReal ? "likelihood" : "OLS";
  const plain = { ...estimateRows(differenced, columns.map(String), { loss }), columns };
  return [
    ...checkInnovations(schema, fitted, options),
    ...checkFit({ schema, estimate: plain, options: { covariance: "HAC" }, orders: NO_ORDERS }),
  ];
}
