// One fold of a cross-validation. Plain data goes in and comes out, and no fold depends on another.
import { fill, product, stage, uninitialised, unstage, type View, withScratch } from "@argand/linalg/views";
import { type CrossProducts, downdate } from "./downdate.ts";
import type { ResponsePath } from "./model.ts";
import type { ClassoOptions, ClassoSettings } from "./options.ts";
import { type Path, tracePath } from "./path.ts";
import { gramForm, quadraticOf } from "./quadratic.ts";
import { load, measureColumns, picked, type Sample, type Scaling } from "./standardise.ts";

/** What all folds share. */
export interface FoldJob {
  readonly sample: Sample;
  readonly scaling: Scaling;
  /** With the full fit's values of λ. */
  readonly settings: ClassoSettings;
  /** For each row its fold, from 1. */
  readonly folds: Int32Array;
  readonly products: CrossProducts | null;
}

/** The losses |error/s_y|², summed over the responses, of some rows, at each λ reached. */
export interface Losses {
  /** The rows' share of the total weight. */
  readonly weight: number;
  readonly means: Float64Array;
  /** Σ w·(loss − mean)² */
  readonly squares: Float64Array;
}

/** A fold's losses, and the gaps of the path that was fitted without it. */
export interface FoldScore extends Losses {
  readonly gap: readonly number[];
}

/** Errors are formed for this many rows by this many values of λ at a time. */
export const BLOCK = 128;

/** The losses of two sets of rows together (Chan, Golub and LeVeque's update), as far as both reach. */
export function pool(a: Losses, b: Losses): Losses {
  const weight = a.weight + b.weight;
  const share = b.weight / (weight || 1);
  const gaps = a.means.subarray(0, b.means.length).map((mean, k) => b.means[k] - mean);
  return {
    weight,
    means: gaps.map((gap, k) => a.means[k] + share * gap),
    squares: gaps.map((gap, k) => a.squares[k] + b.squares[k] + a.weight * share * gap * gap),
  };
}

/** A column (β, −1, a₀) for each λ from `start`, so that [X y 1] times it is an error. `places` maps terms to rows. */
function stageCoefficients(
  { a0, beta }: ResponsePath,
  start: number,
  places: Int32Array,
  rows: number,
): View {
  const columns = Math.min(BLOCK, beta.length - start);
  const data = new Float64Array(2 * rows * columns);
  for (let k = 0; k < columns; k++) {
    const { indices, re, im } = beta[start + k];
    for (let at = 0; at < indices.length; at++) {
      const place = 2 * (k * rows + places[indices[at]]);
      data[place] = re[at];
      data[place + 1] = im[at];
    }
    data.set([-1, 0, a0[start + k].re, a0[start + k].im], 2 * ((k + 1) * rows - 2));
  }
  return stage({ rows, columns, data });
}

function moments(losses: Float64Array, weights: Float64Array, total: number): [number, number] {
  let [mean, squares] = [0, 0];
  for (let i = 0; i < weights.length; i++) mean += weights[i] * losses[i];
  mean /= total || 1;
  for (let i = 0; i < weights.length; i++) squares += weights[i] * (losses[i] - mean) ** 2;
  return [mean, squares];
}

export function heldOutLosses(
  path: Path,
  { sample, scaling }: Pick<FoldJob, "sample" | "scaling">,
  heldOut: Int32Array,
): Losses {
  const [p, count] = [sample.x.columns, path.lambda.length];
  const places = new Int32Array(p).fill(-1);
  const used: number[] = [];
  for (const { indices } of path.byResponse[0].beta)
    for (const j of indices) if (places[j] < 0) places[j] = used.push(j) - 1;
  const unit = scaling.scales[p] || 1;
  const blocks = Array.from({ length: Math.ceil(heldOut.length / BLOCK) }, (_, block) => {
    const picks = heldOut.subarray(block * BLOCK, (block + 1) * BLOCK);
    const weights = picked(scaling.rootWeights, picks).map((root) => root * root);
    const weight = weights.reduce((a, b) => a + b);
    return { picks, weights, weight, means: new Float64Array(count), squares: new Float64Array(count) };
  });
  function score(
    { picks, weights, weight, means, squares }: (typeof blocks)[number],
    coefficients: readonly View[],
    start: number,
  ): void {
    const [rows, source] = [uninitialised(picks.length, used.length + 2), { ...sample, picks }];
    for (const [k, j] of used.entries()) load(rows.column(k), source, j);
    fill(rows.column(used.length + 1), 1);
    const losses = new Float64Array(picks.length * coefficients[0].columns);
    for (const [l, b] of coefficients.entries()) {
      load(rows.column(used.length), source, p + l);
      const errors = withScratch(() => unstage(product(rows, b)));
      for (let i = 0; i < losses.length; i++)
        losses[i] += (errors[2 * i] / unit) ** 2 + (errors[2 * i + 1] / unit) ** 2;
    }
    for (let k = 0; k < coefficients[0].columns; k++)
      [means[start + k], squares[start + k]] = moments(losses.subarray(k * picks.length), weights, weight);
  }
  for (let start = 0; start < count; start += BLOCK) {
    withScratch(() => {
      const coefficients = path.byResponse.map((own) =>
        stageCoefficients(own, start, places, used.length + 2),
      );
      for (const block of blocks) withScratch(() => score(block, coefficients, start));
    });
  }
  return blocks.map(({ weight, means, squares }): Losses => ({ weight, means, squares })).reduce(pool);
}

const rowsIn = ({ folds }: FoldJob, test: (fold: number) => boolean): Int32Array =>
  folds.map((_, i) => i).filter((i) => test(folds[i]));

export function fitWithout(job: FoldJob, fold: number, onProgress?: ClassoOptions["onProgress"]): Path {
  const { sample, scaling, settings, products } = job;
  function byDowndate(): Path | null {
    const heldOut = rowsIn(job, (own) => own === fold);
    const rest = products && downdate(products, scaling, { ...sample, picks: heldOut }, settings.intercept);
    return rest && tracePath(gramForm(rest[0], sample.x.columns), rest[1], settings, onProgress);
  }
  function fromRows(): Path {
    const training = { ...sample, picks: rowsIn(job, (own) => own !== fold) };
    const own = measureColumns(training, settings.intercept);
    return tracePath(quadraticOf(training, own), own, settings, onProgress);
  }
  return withScratch(byDowndate) ?? withScratch(fromRows);
}

/** Fits the path without one fold, and measures its errors there. */
export function scoreFold(job: FoldJob, fold: number, onProgress?: ClassoOptions["onProgress"]): FoldScore {
  const path = fitWithout(job, fold, onProgress);
  const heldOut = rowsIn(job, (own) => own === fold);
  return { ...heldOutLosses(path, job, heldOut), gap: path.gap };
}
