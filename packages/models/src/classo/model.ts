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

/** What a fit holds for a term, or for a row: one number, or a list over its responses. */
export type OneOrSeveral = Complex | Complex[];

/** The coefficients that are not zero: the positions of their terms, ascending from 0, and their parts. */
export interface SparseCoefficients<Value extends OneOrSeveral = Complex> {
  readonly indices: readonly number[];
  readonly re: readonly (Value extends Complex ? number : number[])[];
  readonly im: readonly (Value extends Complex ? number : number[])[];
}

/** One response's coefficients at each λ. All responses have the same `indices`. */
export interface ResponsePath {
  readonly a0: readonly Complex[];
  readonly beta: readonly SparseCoefficients[];
}

/** All that prediction needs, as plain JSON. */
export interface PathModel extends Model {
  /** Falling. */
  readonly lambda: readonly number[];
  /** Null if the one response was not given as a list. */
  readonly responses: readonly string[] | null;
  readonly byResponse: readonly ResponsePath[];
}

/** The intercept and every term's coefficient at one λ, in the data's units. */
export interface ClassoCoefficients<Value extends OneOrSeveral = Complex> {
  /** The λ asked for, or the nearer end of the path if it lies outside. */
  readonly lambda: number;
  readonly a0: Value;
  /** One for each term, zeros included. */
  readonly beta: Value[];
}

/** A value for each response, as users get it. */
export const asShown = <Entry>({ responses }: PathModel, entries: Entry[]): Entry | Entry[] =>
  responses ? entries : entries[0];

/** Turns a list for each response into one list of values as users get them. */
export const zipped = <Entry>(model: PathModel, lists: readonly (readonly Entry[])[]): (Entry | Entry[])[] =>
  model.responses ? lists[0].map((_, k) => lists.map((list) => list[k])) : [...lists[0]];

/** The intercept and the coefficients that are not zero at each λ, as users get them. */
export function pointsOf(model: PathModel): { a0: OneOrSeveral[]; beta: SparseCoefficients<OneOrSeveral>[] } {
  const { byResponse } = model;
  const parts = (k: number, part: "re" | "im") =>
    zipped(
      model,
      byResponse.map(({ beta }) => beta[k][part]),
    );
  return {
    a0: zipped(
      model,
      byResponse.map(({ a0 }) => a0),
    ),
    beta: byResponse[0].beta.map((point, k) =>
      model.responses ? { indices: point.indices, re: parts(k, "re"), im: parts(k, "im") } : point,
    ),
  };
}

/** For each response, (1 − share) of the path's k-th point and `share` of the one before it. */
export function blend(model: PathModel, k: number, share = 0): Omit<ClassoCoefficients, "lambda">[] {
  return model.byResponse.map((path) => {
    const beta = model.schema.columns.map(() => ({ re: 0, im: 0 }));
    function add(point: number, weight: number): Complex {
      const { indices, re, im } = path.beta[point];
      indices.forEach((j, at) => {
        beta[j].re += weight * re[at];
        beta[j].im += weight * im[at];
      });
      return timesReal(path.a0[point], weight);
    }
    const a0 = add(k, 1 - share);
    return { a0: share === 0 ? a0 : plus(a0, add(k - 1, share)), beta };
  });
}

export function requirePoints({ lambda }: PathModel): void {
  if (lambda.length > 0) return;
  throw new ArgandError(
    "model",
    phrase`The path is empty, since its first λ did not converge. ${MORE_SWEEPS}`,
  );
}

/** For each response. They are linear in λ between the path's values, and constant beyond its ends. */
export function eachAt(model: PathModel, wanted: number): ClassoCoefficients[] {
  if (!isPenalty(wanted)) {
    throw new ArgandError("option", `λ must be a finite number that is 0 or more, not ${quote(wanted)}.`);
  }
  const values = model.lambda;
  requirePoints(model);
  const lambda = Math.min(values[0], Math.max(wanted, values[values.length - 1]));
  const k = values.findIndex((value) => value <= lambda);
  const share = k === 0 ? 0 : (lambda - values[k]) / (values[k - 1] - values[k]);
  return blend(model, k, share).map((point) => ({ lambda, ...point }));
}

export function coefficientsAt(model: PathModel, wanted: number): ClassoCoefficients<OneOrSeveral> {
  const points = eachAt(model, wanted);
  return {
    lambda: points[0].lambda,
    a0: asShown(
      model,
      points.map(({ a0 }) => a0),
    ),
    beta: zipped(
      model,
      points.map(({ beta }) => beta),
    ),
  };
}

/** a₀ + x·β for each row of a design, or for its first `length`. */
export function fittedValues({ a0, beta }: ClassoCoefficients, x: ComplexMatrix, length = x.rows): Complex[] {
  const sums = Array.from({ length }, () => ({ re: a0.re, im: a0.im }));
  beta.forEach(({ re, im }, j) => {
    if (re === 0 && im === 0) return;
    for (let i = 0, at = 2 * j * x.rows; i < length; i++, at += 2) {
      sums[i].re += x.data[at] * re - x.data[at + 1] * im;
      sums[i].im += x.data[at] * im + x.data[at + 1] * re;
    }
  });
  return sums;
}

export const linearValues = (model: PathModel, x: ComplexMatrix, lambda: number): OneOrSeveral[] =>
  zipped(
    model,
    eachAt(model, lambda).map((point) => fittedValues(point, x)),
  );

/** A value for each row of the new data; null where a value is missing. */
export function predictAt(
  model: PathModel,
  newData: Data | ComplexMatrix,
  lambda: number,
): (OneOrSeveral | null)[] {
  const matrix = asDesignMatrix(model.schema, newData);
  const { x, kept, sourceRows } = matrix
    ? matrixPredictorDesign(model.schema, matrix)
    : predictorDesign(model.schema, newTable(model.schema, newData), { trendStart: model.nextTrend });
  const sums = linearValues(model, x, lambda);
  const predictions = new Array<OneOrSeveral | null>(sourceRows).fill(null);
  for (const [i, row] of kept.entries()) predictions[row] = sums[i];
  return predictions;
}
