// General band and tridiagonal arguments, as structured matrices.
import type { View } from "../../core/view.ts";
import { general, type Structured, zeroBand } from "../../linear-system/structured.ts";
import type { Call } from "../convention/call.ts";
import type { Named } from "../convention/checks.ts";
import { transfer } from "../convention/layout.ts";
import type { Operand, Stager } from "../convention/stager.ts";
import type { Reals } from "../convention/types.ts";

export function stageBand(
  from: Stager,
  named: Operand,
  rows: number,
  columns: number,
  below: number,
  above: number,
): Structured {
  return general(from.band(named, { rows, columns, below, above }), below, above);
}

/** The order in which a tridiagonal matrix's diagonals are passed, and then the one that its factor U adds. */
const OFFSETS = [-1, 0, 1, 2];

function transferVector(data: Reals, vector: View, inward: boolean): void {
  transfer(
    { rows: vector.rows, columns: 1, below: vector.rows, above: 0, start: () => 0 },
    data,
    2,
    vector,
    inward,
  );
}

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
  const arrays = Object.entries(named);
  for (const [k, [name, data]] of arrays.entries()) {
    call.in.reals({ [name]: data }, 0); // checks the type
    const least = 2 * Math.max(0, n - Math.abs(OFFSETS[k]));
    call.require({ [name]: data.length }, data.length >= least, `have a length of at least ${least}`);
  }
  const band = zeroBand(n, 1, above);
  for (const [k, [, data]] of arrays.entries()) {
    if (from !== call.out) transferVector(data, band.view.diagonal(OFFSETS[k]), true);
    if (from !== call.in) call.onReturn(() => transferVector(data, band.view.diagonal(results[k]), false));
  }
  return band;
}
