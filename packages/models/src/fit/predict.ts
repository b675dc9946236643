import { ArgandError, complex } from "@argand/linalg";
import { type Dense, product, stage, withScratch } from "@argand/linalg/views";
import {
  asDesignMatrix,
  type ComplexMatrix,
  type Data,
  matrixPredictorDesign,
  newTable,
  type PredictorDesign,
  predictorDesign,
  type Weights,
} from "@argand/tables";
import { quoteList } from "@argand/tables/print";
import type { ChosenCovariance } from "../covariance/estimator.ts";
import { toDense } from "../estimate/condense.ts";
import { pairsOf, splitColumns } from "../estimate/parts.ts";
import { forEachChunk, linearPredictor, pickColumns, stageRows } from "../estimate/rows.ts";
import { addSpreads, covarianceOf, deviations, type Spread, spreadOf, stretch } from "../estimate/spread.ts";
import type { Model } from "./fit.ts";
import { boundsOf, criticalValue } from "./inference.ts";
import { DEFAULT_LEVEL } from "./options.ts";
import { applyScales, type Scales, undoScales } from "./scaling.ts";
import type { Prediction, PredictOptions } from "./types.ts";

/** What the margins of a prediction need. */
export interface RegressionModel extends Model {
  /** The scales of all the schema's columns, and of the response. */
  readonly scaling: { readonly x: Scales; readonly y: Scales } | null;
  /** Interleaved (re, im). */
  readonly coefficients: readonly number[];
  /** The degrees of freedom of the intervals. */
  readonly df: number;
  readonly chosen?: ChosenCovariance | undefined;
  readonly errors: Spread | null;
  /** The entries of the coefficients' covariance root; see `Uncertainty`. Without it there are no intervals. */
  readonly root: readonly number[] | null;
}

export interface LinearModel extends RegressionModel {
  /** The columns that have a coefficient, among the schema's, then any AR and MA terms. */
  readonly columns: readonly number[];
}

/** The matrix that the coefficients multiply, from all the schema's columns. */
const modelMatrix = ({ scaling, columns }: LinearModel, x: Dense): Dense =>
  pickColumns(scaling ? { ...x, data: applyScales(x.data, scaling.x) } : x, columns);

/** Values of the scaled response, in its own units. */
export const unscaled = (
  { scaling }: Pick<RegressionModel, "scaling">,
  values: Float64Array,
): Float64Array => (scaling ? undoScales(values, scaling.y) : values);

/** Rows to predict, as functions of the coefficients. */
export interface Means {
  /** In the response's own units. */
  readonly means: Float64Array;
  /** The derivatives of the scaled means. */
  readonly x: Dense;
  /** Set if `x` has a column for each real unknown instead: their places among the parts of the coefficients. */
  readonly unknowns?: readonly number[];
  /** The spread of row i about its mean, given that of one error; null if it could be anything. */
  noise(i: number, errors: Spread): Spread | null;
}

/** The noise of rows that each have one error, of this precision. */
export const ownError =
  (weights: Float64Array | null): Means["noise"] =>
  (i, errors) =>
    weights?.[i] === 0 ? null : stretch(errors, 1 / Math.sqrt(weights?.[i] ?? 1));

export function regressionMeans(model: LinearModel, design: Pick<PredictorDesign, "x" | "weights">): Means {
  const x = modelMatrix(model, design.x);
  const means = unscaled(model, linearPredictor(x, Float64Array.from(model.coefficients)));
  return { x, means, noise: ownError(design.weights) };
}

/** The spread of each row's x·β̂. */
function meanSpreads({ x, unknowns }: Means, root: readonly number[]): Spread[] {
  const spreads: Spread[] = [];
  withScratch(() => {
    const rows = Math.sqrt(root.length);
    const whole = stage({ rows, columns: rows / 2, data: Float64Array.from(root) });
    const t = unknowns ? stage(pickColumns(toDense(splitColumns(whole)), unknowns)) : whole;
    forEachChunk(x, (start, end) => {
      const roots = product(t, stageRows(x, start, end).transpose());
      for (let i = 0; i < roots.columns; i++) spreads.push(spreadOf(pairsOf(roots.column(i))));
    });
  });
  return spreads;
}

export const noPrediction = (): Prediction => ({
  mean: null,
  stdError: null,
  lower: null,
  upper: null,
  covariance: null,
});

/** Each mean, with the interval asked for. */
export function predictRows(model: RegressionModel, rows: Means, options: PredictOptions): Prediction[] {
  const { interval = "none", level = DEFAULT_LEVEL, side = "both" } = options;
  const { x, means, noise } = rows;
  const { root, errors, scaling } = model;
  const spreads = interval !== "none" && root ? meanSpreads(rows, root) : null;
  const critical = spreads ? criticalValue(level, model.df, side === "both" ? 2 : 1) : 0;
  return Array.from({ length: x.rows }, (_, i) => {
    const mean = complex(means[2 * i], means[2 * i + 1]);
    if (!spreads || !errors) return { ...noPrediction(), mean };
    const own = interval === "prediction" ? noise(i, errors) : undefined;
    if (own === null) return { ...noPrediction(), mean };
    const total = own ? addSpreads(spreads[i], own) : spreads[i];
    const spread = scaling ? stretch(total, scaling.y[0].divisor, scaling.y[1].divisor) : total;
    const { lower, upper } = boundsOf(mean, spread, critical);
    return {
      mean,
      stdError: deviations(spread),
      lower: side === "upper" ? null : lower,
      upper: side === "lower" ? null : upper,
      covariance: covarianceOf(spread),
    };
  });
}

export function designFor(
  { schema, nextTrend }: Model,
  data: Data | ComplexMatrix,
  weights: Weights | undefined,
): PredictorDesign {
  const matrix = asDesignMatrix(schema, data);
  if (matrix) return matrixPredictorDesign(schema, matrix, { weights });
  if (schema.formula === null) {
    throw new ArgandError(
      "data",
      "This model was fitted to a matrix, so its new data must be a Matrix too, or an array of rows of numbers.",
    );
  }
  return predictorDesign(schema, newTable(schema, data), { weights, trendStart: nextTrend });
}

/** The values of a design's kept rows, with a `gap` in place of each row that has a missing value. */
export function padMissing<Value>(
  values: readonly Value[],
  { kept, missing }: Pick<PredictorDesign, "kept" | "missing">,
  gap: () => Value,
): Value[] {
  let next = 0;
  return Array.from({ length: kept.length + missing.length }, (_, at) =>
    next === kept.length || missing[at - next] < kept[next] ? gap() : values[next++],
  );
}

/** Refuses a bare horizon if the model reads these columns. */
export function requireNoColumns(needed: readonly string[]): void {
  if (needed.length === 0) return;
  throw new ArgandError(
    "model",
    `A forecast needs the future values of ${quoteList(needed)}. Give data with a row for each step in place of the horizon.`,
  );
}
