import { matrixNorm } from "../../blas/norms.ts";
import { norm2 } from "../../blas/reductions.ts";
import { withScratch } from "../../core/arena.ts";
import type { View } from "../../core/view.ts";
import { ArgandError } from "../../errors.ts";
import { decompositionEntries, unscaledValues } from "../../svd/decompose.ts";
import type { MatrixLike } from "../matrix.ts";
import { stageFinite } from "../operands.ts";
import { shown } from "../options.ts";
import { overflow } from "../results.ts";
import { convergedSvd } from "./decomposition.ts";

/**
 * The root of the sum of squared moduli; the largest singular value; the sum of the singular values; the largest
 * column sum of moduli; the largest row sum; or the largest modulus.
 */
export type NormKind = "frobenius" | "two" | "nuclear" | "one" | "infinity" | "max";

const valuesOf = (a: View): Float64Array => unscaledValues(convergedSvd("norm", a));

const NORMS: Record<NormKind, (a: View) => number> = {
  frobenius: norm2,
  two: (a) => valuesOf(a)[0] ?? 0,
  nuclear: (a) => valuesOf(a).reduceRight((sum, value) => sum + value, 0),
  one: (a) => matrixNorm(a, "one"),
  infinity: (a) => matrixNorm(a, "infinity"),
  max: (a) => matrixNorm(a, "max"),
};

/** A norm of a matrix, or of a flat array as one column. The default is a vector's Euclidean length. */
export function norm(a: MatrixLike, kind: NormKind = "frobenius"): number {
  const kinds = Object.keys(NORMS);
  if (!kinds.includes(kind)) {
    const choices = kinds.map((name) => `"${name}"`).join(", ");
    throw new ArgandError("option", `norm: kind must be one of ${choices}, but is ${shown(kind)}.`);
  }
  const need = kind === "two" || kind === "nuclear" ? decompositionEntries : undefined;
  const size = withScratch(() => NORMS[kind](stageFinite("norm: A", a, need)));
  if (Number.isFinite(size)) return size;
  throw overflow("norm: the result");
}

/** The condition number in the 2-norm: the largest singular value over the least. Infinity if that is 0. */
export function cond(a: MatrixLike): number {
  return withScratch(() => {
    const { values } = convergedSvd("cond", stageFinite("cond: A", a, decompositionEntries));
    if (values.length === 0) throw new ArgandError("option", "cond: A must have entries, but is empty.");
    const least = values[values.length - 1];
    return least === 0 ? Number.POSITIVE_INFINITY : values[0] / least;
  });
}
