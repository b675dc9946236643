import { type Complex, complex } from "@argand/linalg";
import { plus, times } from "@argand/linalg/views";
import { seededRandom } from "../../probability/random.ts";
import { clm } from "../clm.ts";
import type { ClmOptions } from "../types.ts";

export const TRUTH = [complex(10, 15), complex(2, -1.5)];

/** y = 10 + 15i + (2 − 1.5i)·x + e, where x is far from circular and e's parts are unequal and correlated. */
export function simulate(n: number, seed: number): { x: Complex[]; y: Complex[] } {
  const { normal } = seededRandom(seed);
  const x = Array.from({ length: n }, () => complex(10 + 10 * normal(), 10 + 3 * normal()));
  const y = x.map((value) => {
    const [u, v] = [normal(), normal()];
    return plus(plus(TRUTH[0], times(TRUTH[1], value)), complex(3 * u, 2 * u + 0.7 * v));
  });
  return { x, y };
}

/** The share of 1,000 samples of 200 rows whose 95% interval holds the truth, for each part of each coefficient. */
export function coverage(options: ClmOptions): number[] {
  const runs = 1000;
  const hits = [0, 0, 0, 0];
  for (let run = 0; run < runs; run++) {
    const rows = clm("y ~ x", simulate(200, run), { ...options, seed: runs + run }).tidy();
    rows.forEach(({ part, lower, upper }, k) => {
      const truth = TRUTH[k >> 1][part];
      if (lower !== null && upper !== null && lower <= truth && truth <= upper) hits[k]++;
    });
  }
  return hits.map((count) => count / runs);
}
