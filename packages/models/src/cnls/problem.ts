// A nonlinear problem in its k real unknowns θ, and its linearisation at a point.

import type { Dense } from "@argand/linalg/views";
import { BLOCK_ROWS, type Differentiable } from "@argand/tables";
import { pickPairs } from "../estimate/rows.ts";
import { absorb, emptyColumns, norm, type Triangle } from "./triangle.ts";

/** A model's values and derivatives. */
export interface Curve extends Pick<Differentiable, "work" | "inner"> {
  /** A column of the Jacobian is a combination of others if less than this share of it is left. */
  readonly resolution: number;
  /** With `valuesOnly`, the tangents may be left out. */
  evaluate(
    theta: Float64Array,
    inputs: Float64Array,
    start: number,
    end: number,
    valuesOnly?: boolean,
  ): ReturnType<Differentiable["evaluate"]>;
}

export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface Problem extends Box {
  /** The start that was given. */
  readonly origin: Float64Array;
  /** For each unknown, whether the model may have a pole where it is 0, as it does for a time constant. */
  readonly avoidsZero: readonly boolean[];
  readonly curve: Curve;
  /** The curve's inputs. */
  readonly x: Dense;
  readonly y: Float64Array;
  /** The root of the weight of each part of each row. */
  readonly roots: Float64Array;
}

/** The problem at θ. */
export interface Point {
  readonly theta: Float64Array;
  /** The triangular factor of [J, e], both weighted. */
  readonly r: Triangle;
  /** ‖e‖ */
  readonly size: number;
}

export const clamp = ({ lower, upper }: Box, value: number, j: number): number =>
  Math.min(upper[j], Math.max(lower[j], value));

/** The rows with these numbers, which may repeat. */
export function withRows(problem: Problem, picks: Int32Array): Problem {
  const { x, y, roots } = problem;
  return {
    ...problem,
    x: { rows: picks.length, columns: x.columns, data: pickPairs(x.data, x.rows, x.columns, picks) },
    y: pickPairs(y, x.rows, 1, picks),
    roots: pickPairs(roots, x.rows, 1, picks),
  };
}

/** About the arithmetic in one linearisation, and in the step from it. */
export const costOf = ({ curve, x, lower: { length: k } }: Problem): number =>
  x.rows * (4 * curve.work + 2 * (k + 1) ** 2) + 10 * (k + 12) ** 3;

/** A function that linearises the problem. It gives null where a value or a derivative is not finite. */
export function lineariser({ curve, x, y, roots, lower }: Problem): (theta: Float64Array) => Point | null {
  const k = lower.length;
  const block = emptyColumns(k + 1, 2 * Math.min(BLOCK_ROWS, x.rows));
  return (theta) => {
    const r = emptyColumns(k + 1);
    for (let start = 0; start < x.rows; start += BLOCK_ROWS) {
      const end = Math.min(start + BLOCK_ROWS, x.rows);
      const first = 2 * start;
      const length = 2 * (end - start);
      const { value, tangents } = curve.evaluate(theta, x.data, start, end);
      for (let j = 0; j < k; j++) {
        const column = block[j];
        const tangent = tangents.get(j) as Float64Array;
        for (let at = 0; at < length; at++) column[at] = roots[first + at] * tangent[at];
      }
      const e = block[k];
      for (let at = 0; at < length; at++) e[at] = roots[first + at] * (y[first + at] - value[at]);
      absorb(r, block, length);
      if (!r.every((column, j) => Number.isFinite(column[j]))) return null;
    }
    const size = norm(r[k]);
    return Number.isFinite(size) ? { theta, r, size } : null;
  };
}

/** The model in each row, and unless `valuesOnly` a column of its derivatives for each unknown. */
export function evaluateRows(
  curve: Curve,
  theta: Float64Array,
  { rows, data }: Dense,
  valuesOnly = false,
): { means: Float64Array; x: Dense } {
  const columns = valuesOnly ? 0 : theta.length;
  const [means, slopes] = [new Float64Array(2 * rows), new Float64Array(2 * rows * columns)];
  for (let start = 0; start < rows; start += BLOCK_ROWS) {
    const length = Math.min(BLOCK_ROWS, rows - start);
    const { value, tangents } = curve.evaluate(theta, data, start, start + length, valuesOnly);
    means.set(value.subarray(0, 2 * length), 2 * start);
    for (const [j, tangent] of valuesOnly ? [] : tangents)
      slopes.set(tangent.subarray(0, 2 * length), 2 * (j * rows + start));
  }
  return { means, x: { rows, columns, data: slopes } };
}

/** Each part of √w·(y − means). */
export function weightedResiduals({ y, roots }: Problem, means: Float64Array): Float64Array {
  const e = new Float64Array(y.length);
  for (let at = 0; at < e.length; at++) e[at] = roots[at] * (y[at] - means[at]);
  return e;
}

/** ‖√w·y‖ */
export function responseSize({ y, roots }: Problem): number {
  const weighted = y.slice();
  for (let at = 0; at < y.length; at++) weighted[at] *= roots[at];
  return norm(weighted);
}
