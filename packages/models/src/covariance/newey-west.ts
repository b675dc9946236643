// Γ₀ + Σₖ (1 − k/(L + 1))(Γₖ + Γₖᵀ) of Newey and West (1987) is Σₜ sₜsₜᵀ/(L + 1), where the sₜ are all the sums of
// L + 1 consecutive influences, those that overhang an end too. So its cost does not grow with L.

import { type Dense, scale, type View, zeros } from "@argand/linalg/views";
import { triangularRows } from "../estimate/condense.ts";
import { pairsOf } from "../estimate/parts.ts";
import { forEachChunk } from "../estimate/rows.ts";
import type { Sandwich } from "./sandwich.ts";

/** Overwrites each next chunk of rows with the sums of the last `width` rows. */
function movingSums(width: number, columns: number): (u: View) => void {
  const recent = new Float64Array(2 * width * columns);
  const sums = new Float64Array(2 * columns);
  let seen = 0;
  return (u) => {
    const pairs = pairsOf(u);
    for (let k = 0; k < sums.length; k++) {
      for (let i = 0; i < u.rows; i++) {
        const at = 2 * ((k >> 1) * u.rows + i) + (k & 1);
        const slot = k * width + ((seen + i) % width);
        sums[k] += pairs[at] - recent[slot];
        recent[slot] = pairs[at];
        pairs[at] = sums[k];
      }
    }
    seen += u.rows;
  };
}

export const NEWEY_WEST: Sandwich = {
  applies: ({ covariance, lags }) => covariance === "HAC" && lags !== undefined,
  start({ beta }, { lags = 0 }) {
    const columns = beta.length / 2;
    const sum = movingSums(lags + 1, columns);
    let root: Dense | undefined;
    function add({ u }: { u: View }): void {
      sum(u);
      scale(u, 1 / Math.sqrt(lags + 1));
      root = triangularRows(u, root);
    }
    return {
      add,
      finish() {
        forEachChunk({ rows: lags, columns }, (start, end) => add({ u: zeros(end - start, columns) }));
        return { root, chosen: { name: "HAC", lags, clusters: null } };
      },
    };
  },
};
