// Coefficients and predictions at any λ, from the part of a fit that is worth saving.

import { ArgandError, type Complex } from "@argand/linalg";
import { phrase, plus, timesReal } from "@argand/linalg/views";
import {
  asDesignMatrix,
  type ComplexMatrix,
  type Data,
  matrixPredictorDesign,
  newTable,
  predictorDesign,
} from "@argand/tables";
import { quote } from "@argand/tables/print";
import type { Model } from "../fit/fit.ts";
import { isPenalty, MORE_SWEEPS } from "./options.ts";

/** The coefficients that are not zero: the positions of their terms, ascending from 0, and their parts. */
export interface SparseCoefficients {
  readonly indices: readonly number[];
  readonly re: readonly number[];
  readonly im: readonly number[];
}

/** All that prediction needs, as plain JSON. The lists have an entry for each λ, and λ falls. */
export interface PathModel extends Model {
  readonly lambda: readonly number[];
  readonly a0: readonly Complex[];
  readonly beta: readonly SparseCoefficients[];
}

export interface ClassoCoefficients {
  /** The λ asked for, or the nearer end of the path if it lies outside. */
  readonly lambda: number;
  readonly a0: Complex;
  /** One for each term, zeros included. */
  readonly beta: Complex[];
}

/** (1 − share) of the path's k-th point and `share` of the one before it. */
export function blend(model: PathModel, k: number, share = 0): Omit<ClassoCoefficients, "lambda"> {
  const beta = model.schema.columns.map(() => ({ re: 0, im: 0 }));
  function add(point: number, weight: number): Complex {
    const { indices, re, im } = model.beta[point];
    indices.forEach((j, at) => {
      beta[j].re += weight * re[at];
      beta[j].im += weight * im[at];
    });
    return timesReal(model.a0[point], weight);
  }
  const a0 = add(k, 1 - share);
  return { a0: share === 0 ? a0 : plus(a0, add(k - 1, share)), beta };
}

export function requirePoints({ lambda }: PathModel): void {
  if (lambda.length > 0) return;
  throw new ArgandError(
    "model",
    phrase`The path is empty, since its first λ did not converge. ${MORE_SWEEPS}`,
  );
}

/** Linear in λ between the path's values, and constant beyond its ends. */
export function coefficientsAt(model: PathModel, wanted: number): ClassoCoefficients {
  if (!isPenalty(wanted)) {
    throw new ArgandError("option", `λ must be a finite number that is 0 or more, not ${quote(wanted)}.`);
  }
  const values = model.lambda;
  requirePoints(model);
  const lambda = Math.min(values[0], Math.max(wanted, values[values.length - 1]));
  const k = values.findIndex((value) => value <= lambda);
  const share = k === 0 ? 0 : (lambda - values[k]) / (values[k - 1] - values[k]);
  return { lambda, ...blend(model, k, share) };
}

/** a₀ + x·β for each row of a design. */
export function linearValues(model: PathModel, x: ComplexMatrix, lambda: number): Complex[] {
  const { a0, beta } = coefficientsAt(model, lambda);
  const sums = Array.from({ length: x.rows }, () => ({ re: a0.re, im: a0.im }));
  beta.forEach(({ re, im }, j) => {
    if (re === 0 && im === 0) return;
    for (let i = 0, at = 2 * j * x.rows; i < x.rows; i++, at += 2) {
      sums[i].re += x.data[at] * re - x.data[at + 1] * im;
      sums[i].im += x.data[at] * im + x.data[at + 1] * re;
    }
  });
  return sums;
}

/** A value for each row of the new data; null where a value is missing. */
export function predictAt(
  model: PathModel,
  newData: Data | ComplexMatrix,
  lambda: number,
): (Complex | null)[] {
  const matrix = asDesignMatrix(model.schema, newData);
  const { x, kept, sourceRows } = matrix
    ? matrixPredictorDesign(model.schema, matrix)
    : predictorDesign(model.schema, newTable(model.schema, newData), { trendStart: model.nextTrend });
  const sums = linearValues(model, x, lambda);
  const predictions = new Array<Complex | null>(sourceRows).fill(null);
  for (const [i, row] of kept.entries()) predictions[row] = sums[i];
  return predictions;
}
