// Reciprocal condition numbers from a generalised Schur form (Kågström and Poromaa 1996, "Computing eigenspaces with
// specified eigenvalues of a regular matrix pair (A, B) and condition estimation").
import { divide, fill } from "../blas/entrywise.ts";
import { product } from "../blas/product.ts";
import { dot, largestPart, norm2 } from "../blas/reductions.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { estimateNorm1 } from "../linear-system/estimate.ts";
import { abs, hypot } from "../scalar/complex.ts";
import { type Machine, powerOfTwoNear } from "../scalar/machine.ts";
import { direction, type Probe } from "./complete-lu.ts";
import { type Pair, subpair, withoutVectors } from "./pencil.ts";
import { moveRatio } from "./reorder.ts";
import { type PairSylvester, probePairSylvester, solvePairSylvester, type Unknowns } from "./sylvester.ts";

export const jointNorm = (x: View, y: View): number => hypot(norm2(x), norm2(y));

/** Of an eigenvalue, in the chordal metric, from its left and right vectors. It is −1 where the pencil is singular. */
export function ratioCondition({ a, b }: Pair, left: View, right: View): number {
  return withScratch(() => {
    const [y, x] = [direction(left), direction(right)];
    const size = hypot(abs(dot(y, product(a, x))), abs(dot(y, product(b, x))));
    return size === 0 ? -1 : size;
  });
}

/** An upper bound on the map's least singular value, from the solution for a probe, which is left in `unknowns`. */
export function probeSeparation(
  map: PairSylvester,
  unknowns: Unknowns,
  probe: Probe,
): { separation: number; perturbed: boolean } {
  const [r, l] = unknowns;
  fill(r, 0);
  fill(l, 0);
  const { perturbed } = probePairSylvester(map, unknowns, probe);
  const probeNorm = Math.sqrt((probe === "signs" ? 2 : 1) * r.rows * r.columns);
  return { separation: probeNorm / jointNorm(r, l) || 0, perturbed }; // an overflow may leave NaN
}

/** The norm in which a separation is estimated. */
export type SeparationNorm = "frobenius" | "one";

function separationOf(map: PairSylvester, norm: SeparationNorm): number {
  const [m, n] = [map.first.a.rows, map.second.a.rows];
  const asUnknowns = (x: View): Unknowns => x.window(0, 0, m, 2 * n, x.down, m * x.down).splitColumns(n);
  if (norm === "frobenius")
    return withScratch(() => probeSeparation(map, asUnknowns(uninitialised(2 * m * n)), "signs").separation);
  return (
    1 /
    estimateNorm1(2 * m * n, (x, operation) =>
      divide(x, solvePairSylvester(map, asUnknowns(x), operation).scale),
    )
  );
}

/** A copy in units of its largest entry. The solver raises pivots near underflow, which would distort a tiny pair. */
function inOwnUnit(pair: Pair): Pair & { unit: number } {
  const unit = powerOfTwoNear(Math.max(largestPart(pair.a), largestPart(pair.b)));
  const [a, b] = [clone(pair.a), clone(pair.b)];
  for (const matrix of [a, b]) divide(matrix, unit);
  return { a, b, unit };
}

function splitAt(pair: Pair, m: number): [Pair, Pair] {
  return [subpair(pair, { start: 0, end: m }), subpair(pair, { start: m, end: pair.a.rows })];
}

/** Of the deflating subspaces of the first m eigenvalues: estimates of Difᵤ and Difₗ. */
export function subspaceSeparations(pair: Pair, m: number, norm: SeparationNorm, machine: Machine): number[] {
  if (m === 0 || m === pair.a.rows) return new Array(2).fill(jointNorm(pair.a, pair.b));
  return withScratch(() => {
    const scaled = inOwnUnit(pair);
    const [first, second] = splitAt(scaled, m);
    return [
      scaled.unit * separationOf({ first, second, machine }, norm),
      scaled.unit * separationOf({ first: second, second: first, machine }, norm),
    ];
  });
}

/** Of the k-th eigenvector: an estimate of Difₗ once its eigenvalue is at the top, or 0 if it cannot be moved there. */
export function vectorSeparation({ a, b }: Pair, k: number, machine: Machine): number {
  if (a.rows === 1) return jointNorm(a, b);
  return withScratch(() => {
    const { unit, ...scaled } = inOwnUnit({ a, b });
    const moved = withoutVectors(scaled);
    if (moveRatio(moved, k, 0) !== 0) return 0;
    const [second, first] = splitAt(moved, 1);
    return unit * separationOf({ first, second, machine }, "frobenius");
  });
}

/** Of the first m eigenvalues: 1/√(1 + ‖X‖²) for the R and then the L that decouple them from the rest. */
export function projectionConditions(pair: Pair, m: number, machine: Machine): number[] {
  return withScratch(() => {
    const scaled = inOwnUnit(pair);
    const [first, second] = splitAt(scaled, m);
    const unknowns = [scaled.a.split(m, m)[1], scaled.b.split(m, m)[1]] as const;
    const { scale } = solvePairSylvester({ first, second, machine }, unknowns);
    return unknowns.map((x) => scale / hypot(scale, norm2(x)));
  });
}
