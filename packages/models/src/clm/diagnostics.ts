// How far each row lies from the fit, and how hard it pulls on it (Cook 1977).
import { norm2 } from "@argand/linalg/blas/reductions";
import { withScratch } from "@argand/linalg/core/arena";
import { abs, absSquared, minus, overReal, timesReal } from "@argand/linalg/scalar/complex";
import { solveLowerInPlace } from "@argand/linalg/triangular/apply";
import type { Design } from "../design/design.ts";
import { basisOf, firstAliased, NEGLIGIBLE } from "./basis.ts";
import { condense } from "./condense.ts";
import { toComplexes } from "./parts.ts";
import type { Means, Model } from "./predict.ts";
import { countedRows, forEachChunk, stageRows } from "./rows.ts";
import { conjugateRoot, principalAxes, type Spread, whiten } from "./spread.ts";
import type { DiagnosticRow } from "./types.ts";

/** The rows that have a fitted value. `y` is in the response's own units. */
export interface Sample extends Means, Pick<Design, "y" | "weights" | "kept" | "missing"> {}

/** hᵢ = wᵢ·‖xᵢR⁻¹‖², where √W·X = Q·R. Null if X's columns are aliased. */
function leverages(sample: Sample): Float64Array | null {
  const { x, weights } = sample;
  return withScratch(() => {
    const basis = basisOf(condense(countedRows(sample)));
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

export function diagnose(sample: Sample, errors: Spread | null, scaling: Model["scaling"]): DiagnosticRow[] {
  const h = leverages(sample);
  const p = sample.x.columns;
  const means = toComplexes(sample.means);
  const sigma = errors ? conjugateRoot(errors) : 0;
  const isPlanar = errors !== null && principalAxes(errors).minor > NEGLIGIBLE * sigma;
  const [reUnit, imUnit] = scaling?.y.map(({ divisor }) => divisor) ?? [1, 1];
  return toComplexes(sample.y).map((actual, i) => {
    const [weight, leverage] = [sample.weights?.[i] ?? 1, h?.[i] ?? null];
    const residual = minus(actual, means[i]);
    const known = { row: sample.kept[i], actual, fitted: means[i], residual, weight, leverage };
    // A row of leverage 1 is fitted exactly, whatever its error.
    if (leverage === null || leverage > 1 - NEGLIGIBLE || sigma === 0 || weight === 0)
      return { ...known, standardised: null, distance: null, cooksDistance: null };
    const e = timesReal(
      { re: residual.re / reUnit, im: residual.im / imUnit },
      Math.sqrt(weight / (1 - leverage)),
    );
    const standardised = overReal(e, sigma);
    return {
      ...known,
      standardised,
      distance: abs(isPlanar ? whiten(errors, e) : standardised),
      cooksDistance: p > 0 ? (absSquared(standardised) * leverage) / (p * (1 - leverage)) : null,
    };
  });
}
