// The generalised Sylvester equation for two triangular pairs, solved for one entry of R and of L at a time
// (Kågström and Poromaa 1996, "LAPACK-style algorithms and software for solving the generalized Sylvester equation").

import { addScaled, scale } from "../blas/entrywise.ts";
import { addProduct } from "../blas/product.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { abs1, minus, negate, over, times } from "../scalar/complex.ts";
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

/** Takes the columns of R and L that are known out of the equations of column j. */
function eliminateColumns({ second }: PairSylvester, [r, l]: Unknowns, j: number, adjoint: boolean): void {
  if (adjoint) {
    addProduct(l.column(j), r.columnRange(j + 1), second.a.row(j, j + 1).adjoint());
    addProduct(l.column(j), l.columnRange(j + 1), second.b.row(j, j + 1).adjoint());
  } else {
    addProduct(r.column(j), l.columnRange(0, j), second.a.column(j, 0, j));
    addProduct(l.column(j), l.columnRange(0, j), second.b.column(j, 0, j));
  }
}

/** Takes the entries (i, j) of R and L, now known, out of the other equations of their column. */
function eliminateEntry(
  { first }: PairSylvester,
  [r, l]: Unknowns,
  i: number,
  j: number,
  adjoint: boolean,
): void {
  const minusR = negate(r.get(i, j));
  if (adjoint) {
    addScaled(r.column(j, i + 1), first.a.row(i, i + 1).adjoint(), minusR);
    addScaled(r.column(j, i + 1), first.b.row(i, i + 1).adjoint(), negate(l.get(i, j)));
  } else {
    addScaled(r.column(j, 0, i), first.a.column(i, 0, i), minusR);
    addScaled(l.column(j, 0, i), first.b.column(i, 0, i), minusR);
  }
}

/** Overwrites x with the solution of a 2 × 2 system, which it may destroy. */
type Settle = (system: View, x: View) => SylvesterSolution;

/** Substitutes through all entries, for the map or its adjoint (R, L) ↦ (A₁ᴴ·R + B₁ᴴ·L, −R·A₂ᴴ − L·B₂ᴴ). */
function substitute(
  map: PairSylvester,
  unknowns: Unknowns,
  adjoint: boolean,
  settle: Settle,
): SylvesterSolution {
  const [{ first, second }, [r, l]] = [map, unknowns];
  const [plain, x] = [uninitialised(2, 2), uninitialised(2)];
  const system = adjoint ? plain.adjoint() : plain;
  const total = { scale: 1, perturbed: false };
  const solveEntry = (i: number, j: number): void => {
    plain.set(0, 0, first.a.get(i, i));
    plain.set(1, 0, first.b.get(i, i));
    plain.set(0, 1, negate(second.a.get(j, j)));
    plain.set(1, 1, negate(second.b.get(j, j)));
    x.set(0, 0, r.get(i, j));
    x.set(1, 0, l.get(i, j));
    const step = settle(system, x);
    if (step.scale !== 1) for (const view of unknowns) scale(view, step.scale);
    total.scale *= step.scale;
    total.perturbed ||= step.perturbed;
    r.set(i, j, x.get(0));
    l.set(i, j, x.get(1));
  };
  for (let column = 0; column < r.columns; column++) {
    const j = adjoint ? r.columns - 1 - column : column;
    eliminateColumns(map, unknowns, j, adjoint);
    for (let row = 0; row < r.rows; row++) {
      const i = adjoint ? row : r.rows - 1 - row;
      solveEntry(i, j);
      eliminateEntry(map, unknowns, i, j, adjoint);
    }
  }
  return total;
}

/** Settles a system by its LU with complete pivoting. `solve` returns the factor by which it scaled. */
function byCompleteLu(machine: Machine, solve: (lu: CompleteLu, x: View) => number): Settle {
  const [rowSwaps, columnSwaps] = [new Int32Array(2), new Int32Array(2)];
  return (factors, x) => {
    const lu = { factors, rowSwaps, columnSwaps };
    const perturbed = completeLuInPlace(lu, machine) >= 0;
    return { scale: solve(lu, x), perturbed };
  };
}

/** Single precision too holds numbers up to this size and down to its reciprocal, and their products. */
const MODERATE = 2 ** 60;
const UNSCALED: SylvesterSolution = { scale: 1, perturbed: false };

/** Solves a 2 × 2 system by row pivoting, unless it is near to singular or needs scaling. Says whether it did. */
function solveIfBenign(m: View, x: View, { epsilon }: Machine): boolean {
  const top = abs1(m.get(0, 0)) >= abs1(m.get(1, 0)) ? 0 : 1;
  const pivot = m.get(top, 0);
  const beside = m.get(top, 1);
  const corner = m.get(1 - top, 1);
  const size = Math.max(abs1(pivot), abs1(beside), abs1(corner));
  const multiplier = over(m.get(1 - top, 0), pivot);
  const last = minus(corner, times(multiplier, beside));
  // Complete pivoting would find a second pivot of about |determinant|/size.
  if (!(size > 1 / MODERATE && size < MODERATE && abs1(pivot) * abs1(last) > 32 * epsilon * size * size))
    return false;
  const second = over(minus(x.get(1 - top), times(multiplier, x.get(top))), last);
  const first = over(minus(x.get(top), times(beside, second)), pivot);
  if (!(abs1(first) + abs1(second) < MODERATE)) return false;
  x.set(0, 0, first);
  x.set(1, 0, second);
  return true;
}

/** Overwrites the right-hand sides with the R and L that the map, or its adjoint, takes to `scale` times them. */
export function solvePairSylvester(
  map: PairSylvester,
  unknowns: Unknowns,
  operation: "plain" | "adjoint" = "plain",
): SylvesterSolution {
  const { machine } = map;
  const carefully = byCompleteLu(machine, (lu, x) => solveCompleteLu(lu, x, machine));
  const settle: Settle = (system, x) => (solveIfBenign(system, x, machine) ? UNSCALED : carefully(system, x));
  return withScratch(() => substitute(map, unknowns, operation === "adjoint", settle));
}

/** As `solvePairSylvester`, adding to each pair of entries on the right a probe that makes the solution large. */
export function probePairSylvester(map: PairSylvester, unknowns: Unknowns, probe: Probe): SylvesterSolution {
  const settle = byCompleteLu(map.machine, (lu, x) => {
    solveForGrowth(lu, x, probe);
    return 1;
  });
  return withScratch(() => substitute(map, unknowns, false, settle));
}
