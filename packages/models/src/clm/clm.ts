import type { Dense } from "@argand/linalg/views";
import {
  type ColumnInput,
  type Data,
  type Design,
  formulaDesign,
  type MatrixInput,
  matrixDesign,
  requireMatrix,
  type Table,
  toTable,
  withoutRoles,
} from "@argand/tables";
import { chooseOrders } from "../arima/auto.ts";
import { fitSeries } from "../arima/fit.ts";
import { runsOf } from "../arima/series.ts";
import { chooseErrors } from "../arima-errors/auto.ts";
import { fitErrors, type SeriesSource } from "../arima-errors/fit.ts";
import { hasErrorModel, NO_ORDERS } from "../arima-errors/options.ts";
import { type ClusterLabels, clusterLabels, clustersOf } from "../covariance/cluster-labels.ts";
import { estimate } from "../estimate/estimate.ts";
import { countedRows, type Rows } from "../estimate/rows.ts";
import { refuseOptions } from "../fit/kind.ts";
import type { RegressionModel } from "../fit/predict.ts";
import { applyScales, measureScales, type ScalingName } from "../fit/scaling.ts";
import { createFit, type FitParts } from "./fit.ts";
import { fitInstrumented, instrumentedDesign } from "./instruments.ts";
import { checkWork } from "./limits.ts";
import { checkFormulaOptions, checkMatrixOptions } from "./options.ts";
import type { ClmFit, ClmMatrixOptions, ClmOptions } from "./types.ts";

interface Prepared {
  readonly design: Design;
  readonly options: ClmMatrixOptions;
  /** Absent for a matrix. */
  readonly table?: Table;
  readonly labels: ClusterLabels | undefined;
  /** The columns of any instruments. */
  readonly z?: Dense;
}

function prepare(model: unknown, data: Data, given: unknown): Prepared {
  if (typeof model === "string") {
    const options = checkFormulaOptions(given);
    const { subset, weights, naAction, cluster } = options;
    const table = withoutRoles(toTable(data), [weights, cluster]);
    const labels = cluster === undefined ? undefined : clusterLabels(cluster, table.rows, table);
    const rows = { subset, weights, naAction, alsoNeeded: labels && [labels] };
    if (options.instruments !== undefined)
      return { ...instrumentedDesign(model, options.instruments, table, rows), options, table, labels };
    return { design: formulaDesign(model, table, rows), options, table, labels };
  }
  const matrix = requireMatrix(model);
  const options = checkMatrixOptions(given);
  refuseOptions(options, ["instruments"], "to a matrix, as it is part of a formula");
  const labels = options.cluster === undefined ? undefined : clusterLabels(options.cluster, matrix.rows);
  const design = matrixDesign(matrix, data as ColumnInput, {
    ...options,
    alsoNeeded: labels && [labels],
    intercept: options.intercept ? "column" : "none",
  });
  // The fit reads its rows again later, by when the caller may have reused the matrix.
  const x = design.x.data === matrix.data ? { ...design.x, data: matrix.data.slice() } : design.x;
  return { design: { ...design, x }, options, labels };
}

function rescale(
  rows: Rows,
  method: ScalingName = "none",
): { rows: Rows; scaling: RegressionModel["scaling"] } {
  if (method === "none") return { rows, scaling: null };
  const counted = countedRows(rows);
  const x = measureScales(counted.x, method);
  const y = measureScales({ rows: counted.x.rows, columns: 1, data: counted.y }, method);
  return {
    rows: {
      x: { ...rows.x, data: applyScales(rows.x.data, x) },
      y: applyScales(rows.y, y),
      weights: rows.weights,
    },
    scaling: { x, y },
  };
}

/** The model of a series, if the options ask for one. */
function fitOverTime(source: SeriesSource, options: ClmOptions): Pick<FitParts, "series" | "selection"> {
  if (hasErrorModel(options)) {
    const { errors = NO_ORDERS, seasonal = NO_ORDERS, period = 1 } = options;
    const { orders, selection } =
      errors === "auto"
        ? chooseErrors(source, options)
        : { orders: { errors, seasonal, period }, selection: undefined };
    return { series: fitErrors(source, orders, options), selection };
  }
  const { rows, design } = source;
  const observed = { rows, runs: options.orders ? runsOf(design.kept) : [] };
  const { orders, selection } =
    options.orders === "auto"
      ? chooseOrders(observed, design, options)
      : { orders: options.orders, selection: undefined };
  // Whatever "auto" finds, white noise too, forecasts must go on from the end of the series.
  const isSeries = orders && (selection || orders.some((order) => order > 0));
  const series = isSeries ? fitSeries({ ...source, observed }, orders, options) : undefined;
  return { series, selection };
}

/** `clm`, with `caveats` to lead its warnings. */
export function fitModel(model: unknown, data: Data, given: unknown, caveats: readonly string[]): ClmFit {
  const started = performance.now();
  const { design, options, table, labels, z } = prepare(model, data, given);
  checkWork(design.x, options);
  const { rows, scaling } = rescale(design, options.scaling);
  const { series, selection } = fitOverTime({ rows, design, table, scaling }, options);
  const instrumented = z && fitInstrumented(design, z, options);
  return createFit({
    design: { ...design, warnings: [...caveats, ...design.warnings] },
    scaling,
    estimate:
      (series ?? instrumented)?.estimate ?? estimate(countedRows(rows), design.schema.columns, options),
    series,
    selection,
    instrumented,
    clusters: labels && clustersOf(labels, series?.sample() ?? design),
    options,
    timeElapsed: (performance.now() - started) / 1000,
  });
}

/**
 * Fits the complex linear model y = Xβ + e that a formula describes, by default by maximum likelihood.
 *
 * @example clm("y ~ x1 + x2", data, { loss: "OLS" }).summary()
 */
export function clm(formula: string, data: Data, options?: ClmOptions): ClmFit;
/** Fits y = Xβ + e to a matrix, whose columns are named x1, x2, …. There is no intercept unless asked for. */
export function clm(x: MatrixInput, y: ColumnInput, options?: ClmMatrixOptions): ClmFit;
export function clm(model: string | MatrixInput, data: Data, options?: ClmMatrixOptions): ClmFit {
  return fitModel(model, data, options, []);
}
