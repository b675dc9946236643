import type { Side } from "../../bidiagonal/merges.ts";
import type { View } from "../../core/view.ts";
import { ArgandError } from "../../errors.ts";
import { type Decomposition, decompose, numericalRank } from "../../svd/decompose.ts";
import { type RankOptions, rankTolerance } from "../options.ts";

export function converged(name: string, svd: Decomposition): Decomposition {
  if (svd.unconverged === 0) return svd;
  throw new ArgandError("model", `${name}: the singular values of A did not converge.`);
}

/** The everyday functions all take one method, so they see the same singular values, to the last bit. */
export const convergedSvd = (name: string, a: View, ...sides: Side[]): Decomposition =>
  converged(name, decompose(a, { method: "divide", sides }));

export function rankedSvd(
  name: string,
  a: View,
  options: RankOptions,
  ...sides: Side[]
): Decomposition & { rank: number } {
  const tolerance = rankTolerance(name, options, a);
  const svd = convergedSvd(name, a, ...sides);
  return { ...svd, rank: numericalRank(svd.values, tolerance) };
}
