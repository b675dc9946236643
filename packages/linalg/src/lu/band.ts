// LU with row pivoting within a band (Golub and Van Loan, "Matrix Computations", §4.3). Pivoting widens U by L's
// bandwidth, so the factors' `above` counts those diagonals too. Later exchanges do not move earlier multipliers.
import { lend, withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import type { View } from "../core/view.ts";
import { operated, type Structured, triangular } from "../linear-system/structured.ts";
import { solveTriangularInPlace, substituteInBand } from "../triangular/solve.ts";
import { eliminateColumns } from "./factor.ts";

/** Overwrites A with U and the multipliers. The top `below` diagonals are room for U, and are not read. */
export function bandLuInPlace({ view: a, below, above }: Structured, swaps: Int32Array): void {
  eliminateColumns(a, swaps, { below, above: above - below });
}

/** Repeats on B the exchanges, at the address `swaps`, and the eliminations whose multipliers are L's columns. */
export function eliminate({ view: l, below }: Structured, swaps: number, b: View): void {
  // biome-ignore format: one operand a line
  engine.kernels.eliminateBand(
    b.rows, b.columns, below,
    b.address, b.down, b.across,
    l.address, l.down, l.across, l.conjugated !== b.conjugated,
    swaps,
  );
}

/** B ← A⁻¹·B or A⁻ᴴ·B, given A's factors. */
export function solveBandLuInPlace(
  lu: Structured,
  swaps: Int32Array,
  b: View,
  operation: "plain" | "adjoint",
): void {
  const l = triangular(lu.view, "lower", "unit", lu.below);
  const u = triangular(lu.view, "upper", "stored", lu.above);
  withScratch(() => {
    if (operation === "plain") {
      eliminate(l, lend(swaps), b);
      solveTriangularInPlace(u, b);
    } else {
      solveTriangularInPlace(operated(u, "adjoint"), b);
      substituteInBand({ ...l, view: l.view.adjoint().reverse() }, b.reverseRows(), lend(swaps));
    }
  });
}
