// How each row moves the coefficients: β̂ − β ≈ Σuᵢ.

import type { Complex } from "@argand/linalg";
import {
  abs,
  addProduct,
  clone,
  type Dense,
  scale,
  scaleRows,
  solveLowerInPlace,
  stage,
  timesReal,
  type View,
  withScratch,
  zeros,
} from "@argand/linalg/views";
import { basisOf, toCoefficients } from "./basis.ts";
import { toDense } from "./condense.ts";
import type { Estimate } from "./estimate.ts";
import { LIKELIHOOD } from "./losses/likelihood.ts";
import { typicalSize } from "./losses/robust.ts";
import { CLS, OLS } from "./losses/squares.ts";
import { pairsOf, stageVector } from "./parts.ts";
import { forEachChunk, type Rows, stageRows } from "./rows.ts";
import { stretch } from "./spread.ts";

/** Consecutive rows. */
export interface InfluenceChunk {
  /** A row for each row and a column for each coefficient, contiguous. The visitor may overwrite it. */
  readonly u: View;
  readonly leverages: Float64Array;
  /** How many rows came before. */
  readonly start: number;
}

/** Visits the rows of positive weight in order, freeing what each visit allocates. */
export type Influences = (visit: (chunk: InfluenceChunk) => void) => void;

/** Influences that are held whole. The column of a real parameter has no imaginary parts. */
export const heldInfluences =
  (u: Dense, leverages: Float64Array): Influences =>
  (visit) =>
    forEachChunk(u, (start, end) =>
      visit({ u: stageRows(u, start, end), leverages: leverages.subarray(start, end), start }),
    );

/** Multiplies each row of a contiguous matrix by a complex number. */
function multiplyRows(a: View, factors: Float64Array): void {
  const pairs = pairsOf(a);
  for (let top = 0; top < pairs.length; top += factors.length) {
    for (let k = 0, at = top; k < factors.length; k += 2, at += 2) {
      const re = pairs[at];
      pairs[at] = re * factors[k] - pairs[at + 1] * factors[k + 1];
      pairs[at + 1] = re * factors[k + 1] + pairs[at + 1] * factors[k];
    }
  }
}

function squaredRowNorms(a: View): Float64Array {
  const [pairs, sums] = [pairsOf(a), new Float64Array(a.rows)];
  for (let at = 0; at < pairs.length; ) {
    for (let i = 0; i < sums.length; i++, at += 2) sums[i] += pairs[at] ** 2 + pairs[at + 1] ** 2;
  }
  return sums;
}

/** What turns any of the rows behind a linear estimate into their influences. Its columns must be independent. */
export function linearInfluences(estimate: Estimate): (rows: Rows) => Influences {
  const { unit, score, ...held } = withScratch(() => {
    const basis = basisOf(estimate.condensed);
    const errors = stretch(estimate.errors ?? estimate.scatter, 1 / basis.unit);
    const isPlanar = estimate.loss === "likelihood" && !estimate.isReal;
    const loss = isPlanar ? LIKELIHOOD : estimate.loss === "CLS" ? CLS : OLS;
    const { score, ...maps } = loss.equation?.(basis, errors) ?? {};
    const [plain, conjugate] = [maps.plain, maps.conjugate].map(
      (map) => map && toDense(toCoefficients(basis, map)),
    );
    return {
      unit: basis.unit,
      score: estimate.modelRoot ? score : clip,
      r: toDense(basis.r),
      plain,
      conjugate,
    };
  });
  return ({ x, y, weights }) =>
    (visit) =>
      withScratch(() => {
        const [plain, conjugate] = [held.plain, held.conjugate].map((map) => map && stage(map));
        const [r, beta] = [stage(held.r), stageVector(estimate.beta)];
        forEachChunk(x, (start, end) => {
          const q = stageRows(x, start, end);
          const e = stageVector(y.subarray(2 * start, 2 * end));
          addProduct(e, q, beta, -1);
          scale(e, 1 / unit);
          const roots = weights?.subarray(start, end).map(Math.sqrt);
          if (roots) for (const part of [q, e]) scaleRows(part, roots);
          solveLowerInPlace(r.transpose(), q.transpose());
          const leverages = squaredRowNorms(q);
          score?.(e);
          multiplyRows(q, pairsOf(clone(e.conjugate()))); // the rows are now sᴴ
          const u = zeros(q.rows, q.columns);
          if (plain) addProduct(u, q.conjugate(), plain.transpose());
          if (conjugate) addProduct(u, q, conjugate.transpose());
          visit({ u, leverages, start });
        });
      });
}

/** Stands in for the score of a loss that resists outliers, whose influences serve only to size its blocks. */
function clip(e: View): void {
  const most = 2 * typicalSize(e) || Infinity;
  const clipped = (z: Complex): Complex => (abs(z) > most ? timesReal(z, most / abs(z)) : z);
  for (let i = 0; i < e.rows; i++) e.set(i, 0, clipped(e.get(i)));
}
