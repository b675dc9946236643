import { ArgandError, type Complex } from "@argand/linalg";
import {
  absSquared,
  clone,
  conjugate,
  isZero,
  option,
  overReal,
  phrase,
  stage,
  type View,
  withScratch,
} from "@argand/linalg/views";
import { type Data, toTable } from "@argand/tables";
import { formatCount } from "@argand/tables/print";
import { chooseColumns, clockWarnings } from "../statistics/columns.ts";
import { printedResult } from "../statistics/result.ts";
import { debiasedPValues, edgeTests, exactPValues, pairsOf } from "./edge-tests.ts";
import { checkCglassoOptions, listOf } from "./options.ts";
import { formatCglasso } from "./print.ts";
import { type Sample, sampleOf } from "./sample.ts";
import { inverted, PathSolver } from "./solver.ts";
import type { Cglasso, CglassoEdge, CglassoOptions } from "./types.ts";
import { pathWarnings, testWarnings } from "./warnings.ts";

const MOST_SERIES = 1000;
/** Of all the path's matrices. The JSON of so many is about half the longest string. */
const MOST_ENTRIES = 5_000_000;
/** R is singular if a series has less than this share of its variance to itself. */
const SINGULAR = 1e-10;

/** R⁻¹ in full, or null if R is singular. */
function inverseOf(r: View): View | null {
  const inverse = inverted(r)?.inverse;
  if (!inverse) {
    const shifted = clone(r);
    for (let a = 0; a < r.rows; a++) shifted.setParts(a, a, 1 + 100 * SINGULAR, 0);
    if (inverted(shifted)) return null;
    throw new ArgandError(
      "model",
      "A covariance matrix must be positive semidefinite, but this has a negative eigenvalue.",
    );
  }
  for (let a = 0; a < r.rows; a++) {
    if (!(inverse.re(a, a) < 1 / SINGULAR)) return null;
    inverse.setParts(a, a, inverse.re(a, a), 0);
    for (let b = 0; b < a; b++) inverse.set(b, a, conjugate(inverse.get(a, b)));
  }
  return inverse;
}

function lambdasOf(
  options: CglassoOptions,
  lambdaMax: number,
  series: number,
  isSingular: boolean,
): number[] {
  const { nlambda = 50, lambdaMinRatio = isSingular ? 0.1 : 0.01 } = options;
  const count = lambdaMax > 0 ? nlambda : 1;
  const lambdas =
    options.lambda === undefined
      ? Array.from({ length: count }, (_, k) => lambdaMax * lambdaMinRatio ** (k / (count - 1 || 1)))
      : listOf(options.lambda).sort((a, b) => b - a);
  const most = Math.floor(MOST_ENTRIES / series ** 2);
  if (lambdas.length > most) {
    const limit = `A path on ${formatCount(series)} series holds at most ${most} values of λ.`;
    throw new ArgandError("limit", phrase`${limit} Give ${option("nlambda", most)}, or take fewer series.`);
  }
  if (isSingular && lambdas.includes(0)) {
    const cause =
      "The matrix is singular, as it is with no more samples than series, so λ = 0 has no solution.";
    throw new ArgandError("model", phrase`${cause} Give a positive ${option("lambda")}.`);
  }
  return lambdas;
}

/**
 * The edges of K, and its extended BIC (Foygel and Drton 2010). A complex sample counts as two real ones, and a complex
 * edge as two parameters. The likelihood is that of the standardised series.
 */
function assess(k: View, r: View, { df, isReal }: Sample, gamma: number): { edges: number; ebic: number } {
  let [edges, trace] = [0, 0];
  for (let b = 0; b < k.rows; b++) {
    for (let a = 0; a < k.rows; a++) {
      trace += k.re(a, b) * r.re(a, b) + k.im(a, b) * r.im(a, b);
      if (a < b && (k.re(a, b) !== 0 || k.im(a, b) !== 0)) edges++;
    }
  }
  const logDet = withScratch(() => inverted(k)?.logDet) ?? Number.NEGATIVE_INFINITY;
  const parts = isReal ? 1 : 2;
  return {
    edges,
    ebic: parts * (df * (trace - logDet) + edges * Math.log(df)) + 4 * gamma * edges * Math.log(k.rows),
  };
}

function edgesOf(names: readonly string[], theta: readonly Complex[][]): CglassoEdge[] {
  const sizes = theta.map((row, a) => Math.sqrt(row[a].re));
  return pairsOf(names.length)
    .filter(([a, b]) => !isZero(theta[a][b]))
    .map(([a, b]) => {
      const partialCoherency = overReal(theta[a][b], -sizes[a] * sizes[b]);
      return {
        from: names[a],
        to: names[b],
        partialCoherency,
        partialCoherence: absSquared(partialCoherency),
      };
    })
    .sort((x, y) => y.partialCoherence - x.partialCoherence);
}

/** The complex graphical lasso: sparse precision matrices along a path of λ, the choice of one, and tests of the edges. */
export function cglasso(data: Data, options?: CglassoOptions): Cglasso {
  const checked = checkCglassoOptions(options);
  const { standardize = true, tolerance = 1e-5, maxit = 1000, gamma = 0.5, fdr = 0.05, onProgress } = checked;
  const table = toTable(data);
  const names = chooseColumns(table, checked, [2, MOST_SERIES], "cglasso");
  const sample = sampleOf(table, names, checked);
  const { spreads, nobs, frequency, halfWidth } = sample;
  return withScratch(() => {
    const r = stage(sample.correlation);
    const inverse = inverseOf(r);
    const solver = new PathSolver(
      r,
      spreads.map((spread) => (standardize ? 1 : 1 / spread)),
    );
    const lambda = lambdasOf(checked, solver.lambdaMax, names.length, !inverse);
    const path = lambda.map((value, step) => {
      const { k, converged } =
        value === 0 && inverse ? { k: inverse, converged: true } : solver.solve(value, { tolerance, maxit });
      const precision = spreads.map((down, a) =>
        spreads.map((across, b) => overReal(k.get(a, b), down * across)),
      );
      onProgress?.({ done: step + 1, total: lambda.length });
      return { precision, converged, ...assess(k, r, sample, gamma) };
    });
    const index = path.reduce((best, { ebic }, step) => (ebic < path[best].ebic ? step : best), 0);
    const isExact = inverse !== null && sample.df >= names.length;
    const pValues = isExact ? exactPValues(inverse, sample) : debiasedPValues(r, sample);
    const result = {
      kind: "cglasso" as const,
      names,
      nobs,
      frequency,
      halfWidth,
      lambda,
      precision: path.map(({ precision }) => precision),
      edges: path.map(({ edges }) => edges),
      ebic: path.map(({ ebic }) => ebic),
      converged: path.every(({ converged }) => converged),
      chosen: { lambda: lambda[index], index, edges: edgesOf(names, path[index].precision) },
      test: isExact ? ("exact" as const) : ("debiased" as const),
      fdr,
      tests: edgeTests(names, pValues, fdr),
    };
    const unconverged = lambda.filter((_, step) => !path[step].converged);
    const warnings = [
      ...clockWarnings(table, names, checked),
      ...sample.warnings,
      ...pathWarnings(result, unconverged, checked),
      ...testWarnings(result, sample),
    ];
    return printedResult<Cglasso>(result, warnings, formatCglasso);
  });
}
