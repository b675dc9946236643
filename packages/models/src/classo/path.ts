// From the standardised problem's solutions to a path in the user's units.

import { ArgandError, type Complex } from "@argand/linalg";
import { isFiniteComplex, type View } from "@argand/linalg/views";
import type { ResponsePath, SparseCoefficients } from "./model.ts";
import type { ClassoOptions, ClassoSettings } from "./options.ts";
import type { Quadratic } from "./quadratic.ts";
import { measureRows } from "./rows.ts";
import { PathSolver } from "./solver.ts";
import type { Scaling } from "./standardise.ts";

/** Plain data, with an entry in each list for each λ reached. */
export interface Path {
  readonly lambda: number[];
  /** This one has an entry for each response. */
  readonly byResponse: readonly ResponsePath[];
  readonly devRatio: number[];
  readonly gap: number[];
  npasses: number;
  /** 0, or −k if the k-th λ (from 1) did not converge. */
  jerr: number;
}

export type Units = Pick<Scaling, "centres" | "scales">;

const outOfRange = (what: string): ArgandError =>
  new ArgandError("data", `${what} overflows. Give the response and the terms in units nearer to 1.`);

/** The columns in the model. While they stay the same, as all along a ridge path, one list serves. */
function support(sizes: Float64Array, last: readonly number[] = []): readonly number[] {
  const indices: number[] = [];
  for (let j = 0; j < sizes.length; j++) if (sizes[j] > 0) indices.push(j);
  return indices.length === last.length && indices.every((j, k) => j === last[k]) ? last : indices;
}

/** For response l, βⱼ = bⱼₗ·s_y/sⱼ and a₀ = ȳ − x̄·β. Adding 0 turns −0, which JSON would not keep, into 0. */
function unstandardise(
  b: View,
  l: number,
  indices: readonly number[],
  { centres, scales }: Units,
): [a0: Complex, beta: SparseCoefficients] {
  const p = b.rows;
  const [re, im] = [new Array<number>(indices.length), new Array<number>(indices.length)];
  const a0 = { re: centres[p + l].re + 0, im: centres[p + l].im + 0 };
  for (let k = 0; k < indices.length; k++) {
    const j = indices[k];
    re[k] = (b.re(j, l) * scales[p]) / scales[j] + 0;
    im[k] = (b.im(j, l) * scales[p]) / scales[j] + 0;
    a0.re -= centres[j].re * re[k] - centres[j].im * im[k];
    a0.im -= centres[j].re * im[k] + centres[j].im * re[k];
  }
  // An infinite βⱼ spoils a₀ even when the centres are 0.
  if (!isFiniteComplex(a0)) throw outOfRange("A coefficient");
  return [a0, { indices, re, im }];
}

function defaultLambdas(top: number, { nlambda, lambdaMinRatio }: ClassoSettings): number[] {
  return Array.from({ length: nlambda }, (_, k) => top * lambdaMinRatio ** (k / Math.max(1, nlambda - 1)));
}

/** Fits each λ in turn, until one does not converge or `onProgress` returns false. Call it inside `withScratch`. */
export function tracePath(
  quadratic: Quadratic,
  scaling: Units,
  settings: ClassoSettings,
  onProgress?: ClassoOptions["onProgress"],
): Path {
  const factors = Float64Array.from(settings.penaltyFactor);
  const { scales } = scaling;
  const yScale = scales[factors.length] || 1;
  const units = factors.map((_, j) => (settings.standardize || scales[j] === 0 ? 1 : 1 / scales[j]));
  const solver = new PathSolver(quadratic, { alpha: settings.alpha, factors, units }, settings);
  const lambdaMax = solver.topLevel * yScale;
  if (!Number.isFinite(lambdaMax)) throw outOfRange("The largest λ");
  const lambdas = settings.lambda ?? defaultLambdas(lambdaMax, settings);

  const sizes = new Float64Array(factors.length);
  const byResponse = Array.from({ length: solver.b.columns }, () => ({
    a0: [] as Complex[],
    beta: [] as SparseCoefficients[],
  }));
  const path: Path = { lambda: [], byResponse, devRatio: [], gap: [], npasses: 0, jerr: 0 };
  for (const [k, lambda] of lambdas.entries()) {
    // μ = λ/s_y, but rounding must not let a column in at λmax itself.
    const converged = solver.descendTo(lambda === lambdaMax ? solver.topLevel : lambda / yScale);
    path.npasses = solver.sweeps;
    if (!converged) return { ...path, jerr: -(k + 1) };
    const indices = support(measureRows(sizes, solver.b), byResponse[0].beta.at(-1)?.indices);
    for (const [l, response] of byResponse.entries()) {
      const [a0, beta] = unstandardise(solver.b, l, indices, scaling);
      response.a0.push(a0);
      response.beta.push(beta);
    }
    const devRatio = Math.min(1, quadratic.explained(solver.b));
    path.lambda.push(lambda);
    path.devRatio.push(devRatio);
    path.gap.push(solver.gap);
    const progress = { done: k + 1, total: lambdas.length, lambda, df: indices.length, devRatio };
    if (onProgress?.(progress) === false) break;
  }
  return path;
}
