// How far each row lies from the fit, and how hard it pulls on it (Cook 1977).

import { type Complex, complex } from "@argand/linalg";
import {
  abs,
  absSquared,
  minus,
  norm2,
  overReal,
  solveLowerInPlace,
  withScratch,
} from "@argand/linalg/views";
import type { Design } from "@argand/tables";
import { basisOf, firstAliased } from "../estimate/basis.ts";
import type { Condensed } from "../estimate/condense.ts";
import type { Estimate } from "../estimate/estimate.ts";
import { forEachChunk, stageRows } from "../estimate/rows.ts";
import { conjugateRoot, isOnLine, NEGLIGIBLE, principalAxes, whiten } from "../estimate/spread.ts";
import type { Means, RegressionModel } from "./predict.ts";
import type { DiagnosticRow } from "./types.ts";

/** The rows that have a fitted value. `y` is in the response's own units. */
export interface Sample extends Means, Pick<Design, "y" | "weights" | "kept" | "missing"> {
  /** Set if the parts of a row have weights of their own, as (re, im) pairs. `weights` then has their means. */
  readonly partWeights?: Float64Array | null;
  /** For a model whose leverages are not those of least squares on `x`. */
  leverages?(): Float64Array | null;
}

/** hᵢ = wᵢ·‖xᵢR⁻¹‖², where √W·X = Q·R. Null if X's columns are aliased. */
export function leverages(
  { x, weights }: Pick<Sample, "x" | "weights">,
  condensed: Condensed,
): Float64Array | null {
  return withScratch(() => {
    const basis = basisOf(condensed);
    if (firstAliased(basis) >= 0) return null;
    const h = new Float64Array(x.rows);
    forEachChunk(x, (start, end) => {
      const q = stageRows(x, start, end).transpose();
      solveLowerInPlace(basis.r.transpose(), q);
      for (let i = start; i < end; i++)
        h[i] = Math.min(1, (Math.sqrt(weights?.[i] ?? 1) * norm2(q.column(i - start))) ** 2);
    });
    return h;
  });
}

/** Rows that are made as they are asked for, since holding them all takes 400 bytes a row. */
export interface DiagnosticSource {
  readonly length: number;
  at(i: number): DiagnosticRow;
}

export const allRows = ({ length, at }: DiagnosticSource): DiagnosticRow[] =>
  Array.from({ length }, (_, i) => at(i));

export function diagnose(
  sample: Sample,
  { errors, condensed }: Estimate,
  scaling: RegressionModel["scaling"],
): DiagnosticSource {
  const { y, means, weights, partWeights, kept } = sample;
  const h = sample.leverages?.() ?? leverages(sample, condensed);
  const p = h && sample.leverages ? h.reduce((sum, share) => sum + share, 0) : sample.x.columns;
  const sigma = errors ? conjugateRoot(errors) : 0;
  const isPlanar = errors !== null && !isOnLine(principalAxes(errors));
  const [reUnit, imUnit] = scaling?.y.map(({ divisor }) => divisor) ?? [1, 1];
  function at(i: number): DiagnosticRow {
    const row = kept[i];
    const actual = complex(y[2 * i], y[2 * i + 1]);
    const fitted = complex(means[2 * i], means[2 * i + 1]);
    const residual = minus(actual, fitted);
    const weight = weights ? weights[i] : 1;
    const leverage = h ? h[i] : null;
    let standardised: Complex | null = null;
    let distance: number | null = null;
    let cooksDistance: number | null = null;
    // A row of leverage 1 is fitted exactly, whatever its error.
    if (leverage !== null && leverage <= 1 - NEGLIGIBLE && sigma > 0 && weight > 0) {
      const factor = (part: number) => Math.sqrt((partWeights?.[2 * i + part] ?? weight) / (1 - leverage));
      const e = complex((residual.re / reUnit) * factor(0), (residual.im / imUnit) * factor(1));
      standardised = overReal(e, sigma);
      distance = abs(isPlanar ? whiten(errors, e) : standardised);
      if (p > 0) cooksDistance = (absSquared(standardised) * leverage) / (p * (1 - leverage));
    }
    return { row, actual, fitted, residual, weight, leverage, standardised, distance, cooksDistance };
  }
  return { length: kept.length, at };
}
