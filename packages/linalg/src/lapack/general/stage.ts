// General band and tridiagonal arguments, as structured matrices.
import { copy } from "../../blas/entrywise.ts";
import { general, type Structured, zeroBand } from "../../linear-system/structured.ts";
import type { Call } from "../convention/call.ts";
import type { Named } from "../convention/checks.ts";
import type { Stager } from "../convention/stager.ts";
import type { Reals } from "../convention/types.ts";

export function stageBand(
  from: Stager,
  named: Named<Reals | number>,
  rows: number,
  columns: number,
  below: number,
  above: number,
): Structured {
  return general(from.band(named, { rows, columns, below, above }), below, above);
}

/** The order in which a tridiagonal matrix's diagonals are passed, and then the one that its factor U adds. */
const OFFSETS = [-1, 0, 1, 2];

/**
 * Gathers diagonals, as in `{ dl, d, du }`, into a band with `above` diagonals over the main one. If they are
 * written, they get the band's diagonals at the offsets `results`.
 */
export function stageDiagonals(
  call: Call,
  from: Stager,
  named: Named<Reals>,
  n: number,
  above: 1 | 2,
  results = OFFSETS,
): Structured {
  // Registered first, so that it runs before the vectors are copied out.
  call.onReturn(() => {
    if (from === call.in) return;
    vectors.forEach((vector, k) => {
      const diagonal = band.view.diagonal(results[k]);
      copy(vector.rowRange(0, diagonal.rows), diagonal);
    });
  });
  const vectors = Object.keys(named).map((name, k) =>
    from.vector({ [name]: named[name] }, Math.max(0, n - Math.abs(OFFSETS[k]))),
  );
  const band = zeroBand(n, 1, above);
  for (const [k, vector] of vectors.entries()) copy(band.view.diagonal(OFFSETS[k]), vector);
  return band;
}
