// The generalised Sylvester equation for two triangular pairs, solved for one entry of R and of L at a time
// (Kågström and Poromaa 1996, "LAPACK-style algorithms and software for solving the generalized Sylvester equation").
import { addScaled, copy, scale } from "../blas/entrywise.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { negate } from "../scalar/complex.ts";
import type { Machine } from "../scalar/machine.ts";
import type { SylvesterSolution } from "../schur/sylvester.ts";
import {
  type CompleteLu,
  completeLuInPlace,
  type Probe,
  solveCompleteLu,
  solveForGrowth,
} from "./complete-lu.ts";
import type { Pair } from "./pencil.ts";

/** The map (R, L) ↦ (A₁·R − L·A₂, B₁·R − L·B₂). */
export interface PairSylvester {
  readonly first: Pair;
  readonly second: Pair;
  readonly machine: Machine;
}

/** Two matrices of one shape. They hold the right-hand sides, and then R and L. */
export type Unknowns = readonly [r: View, l: View];

/** Takes the entries (i, j) of R and L, now known, out of the equations that remain. */
function eliminate({ first, second }: PairSylvester, [r, l]: Unknowns, i: number, j: number): void {
  const [minusR, lij] = [negate(r.get(i, j)), l.get(i, j)];
  addScaled(r.column(j, 0, i), first.a.column(i, 0, i), minusR);
  addScaled(l.column(j, 0, i), first.b.column(i, 0, i), minusR);
  addScaled(r.row(i, j + 1), second.a.row(j, j + 1), lij);
  addScaled(l.row(i, j + 1), second.b.row(j, j + 1), lij);
}

/** The same for the adjoint map, (R, L) ↦ (A₁ᴴ·R + B₁ᴴ·L, −R·A₂ᴴ − L·B₂ᴴ). */
function eliminateAdjoint({ first, second }: PairSylvester, [r, l]: Unknowns, i: number, j: number): void {
  const [rij, lij] = [r.get(i, j), l.get(i, j)];
  addScaled(r.column(j, i + 1), first.a.row(i, i + 1).adjoint(), negate(rij));
  addScaled(r.column(j, i + 1), first.b.row(i, i + 1).adjoint(), negate(lij));
  addScaled(l.row(i, 0, j), second.a.column(j, 0, j).adjoint(), rij);
  addScaled(l.row(i, 0, j), second.b.column(j, 0, j).adjoint(), lij);
}

/** Substitutes through all entries. `solve` settles each 2 × 2 system, and returns the factor by which it scaled. */
function substitute(
  map: PairSylvester,
  unknowns: Unknowns,
  adjoint: boolean,
  solve: (lu: CompleteLu, x: View) => number,
): SylvesterSolution {
  const [{ first, second }, [r, l]] = [map, unknowns];
  const [system, x] = [uninitialised(2, 2), uninitialised(2)];
  const lu = { factors: uninitialised(2, 2), rowSwaps: new Int32Array(2), columnSwaps: new Int32Array(2) };
  const solution = { scale: 1, perturbed: false };
  const settle = (i: number, j: number): void => {
    for (const [row, key] of (["a", "b"] as const).entries()) {
      system.set(row, 0, first[key].get(i, i));
      system.set(row, 1, negate(second[key].get(j, j)));
      x.set(row, 0, unknowns[row].get(i, j));
    }
    copy(lu.factors, adjoint ? system.adjoint() : system);
    if (completeLuInPlace(lu, map.machine) >= 0) solution.perturbed = true;
    const factor = solve(lu, x);
    if (factor !== 1) for (const view of unknowns) scale(view, factor);
    solution.scale *= factor;
    r.set(i, j, x.get(0));
    l.set(i, j, x.get(1));
    (adjoint ? eliminateAdjoint : eliminate)(map, unknowns, i, j);
  };
  for (let j = 0; j < r.columns; j++)
    for (let i = 0; i < r.rows; i++) settle(adjoint ? i : r.rows - 1 - i, adjoint ? r.columns - 1 - j : j);
  return solution;
}

/** Overwrites the right-hand sides with the R and L that the map, or its adjoint, takes to `scale` times them. */
export function solvePairSylvester(
  map: PairSylvester,
  unknowns: Unknowns,
  operation: "plain" | "adjoint" = "plain",
): SylvesterSolution {
  return withScratch(() =>
    substitute(map, unknowns, operation === "adjoint", (lu, x) => solveCompleteLu(lu, x, map.machine)),
  );
}

/** As `solvePairSylvester`, adding to each pair of entries on the right a probe that makes the solution large. */
export function probePairSylvester(map: PairSylvester, unknowns: Unknowns, probe: Probe): SylvesterSolution {
  return withScratch(() =>
    substitute(map, unknowns, false, (lu, x) => {
      solveForGrowth(lu, x, probe);
      return 1;
    }),
  );
}
