// The triangular routines, written once for full, packed and band storage.

import type { Diagonal } from "../../blas/operation.ts";
import { indexOfZero } from "../../blas/reductions.ts";
import { conditionOf } from "../../linear-system/expert.ts";
import { operatedSystem, refine } from "../../linear-system/refine.ts";
import { endRow, firstRow, operated, type Structured, triangular } from "../../linear-system/structured.ts";
import { invertLowerInPlace } from "../../triangular/inverse.ts";
import { solveTriangularSafely } from "../../triangular/safe-solve.ts";
import { solveTriangularInPlace, triangularSolver } from "../../triangular/solve.ts";
import type { Call } from "../convention/call.ts";
import type { Named } from "../convention/checks.ts";
import { diagonalOf, operationOf, type Triangle, triangleOf } from "../convention/options.ts";
import type { Stager } from "../convention/stager.ts";
import {
  type Condition,
  type ConditionNorm,
  conditionNormOf,
  type SolutionArguments,
  stageSolutions,
} from "../convention/systems.ts";
import type { Diag, Info, Letter, Reals, Trans, Uplo } from "../convention/types.ts";

/** A triangle's arguments, waiting to be checked and staged in their turn. */
export interface Storage {
  /** `n`, and `kd` for a band. */
  readonly sizes: Named<number>;
  readonly stage: (from: Stager, triangle: Triangle, diagonal: Diagonal) => Structured;
}

export const full = (n: number, a: Reals, lda: number): Storage => ({
  sizes: { n },
  stage: (from, triangle, diagonal) =>
    triangular(from.triangle({ a, lda }, triangle, n, diagonal), triangle, diagonal),
});

export const packed = (n: number, ap: Reals): Storage => ({
  sizes: { n },
  stage: (from, triangle, diagonal) =>
    triangular(from.packed({ ap }, triangle, n, diagonal), triangle, diagonal),
});

export const band = (n: number, kd: number, ab: Reals, ldab: number): Storage => ({
  sizes: { n, kd },
  stage(from, triangle, diagonal) {
    const edge = diagonal === "unit" ? -1 : 0;
    const [below, above] = triangle === "lower" ? [kd, edge] : [edge, kd];
    return triangular(from.band({ ab, ldab }, { rows: n, columns: n, below, above }), triangle, diagonal, kd);
  },
});

type Options = [uplo: Uplo, trans: Trans, diag: Diag];
/** Whether `cnorm` is given (yes), or is to be computed (no). */
export type Normin = Letter<"Y" | "N">;

/** T·x = scale·b */
export interface Scaled extends Info {
  scale: number;
}

function optionsOf(call: Call, [uplo, trans, diag]: Options) {
  return {
    triangle: triangleOf(call, uplo),
    operation: operationOf(call, trans),
    diagonal: diagonalOf(call, diag),
  };
}

const singularity = (t: Structured): number => (t.unit ? 0 : indexOfZero(t.view.diagonal()) + 1);

export function solve(
  call: Call,
  options: Options,
  storage: Storage,
  nrhs: number,
  b: Reals,
  ldb: number,
): Info {
  const { triangle, operation, diagonal } = optionsOf(call, options);
  call.sizes({ ...storage.sizes, nrhs });
  const t = storage.stage(call.in, triangle, diagonal);
  const x = call.inOut.matrix({ b, ldb }, t.view.rows, nrhs);
  const info = singularity(t);
  if (info === 0) solveTriangularInPlace(operated(t, operation), x);
  return { info };
}

export function invert(call: Call, uplo: Uplo, diag: Diag, storage: Storage): Info {
  const [triangle, diagonal] = [triangleOf(call, uplo), diagonalOf(call, diag)];
  call.sizes(storage.sizes);
  const t = storage.stage(call.inOut, triangle, diagonal);
  const info = singularity(t);
  if (info === 0) invertLowerInPlace(triangle === "lower" ? t.view : t.view.reverse(), diagonal);
  return { info };
}

export function condition(
  call: Call,
  norm: ConditionNorm,
  uplo: Uplo,
  diag: Diag,
  storage: Storage,
): Condition {
  const [which, triangle, diagonal] = [
    conditionNormOf(call, norm),
    triangleOf(call, uplo),
    diagonalOf(call, diag),
  ];
  call.sizes(storage.sizes);
  const matrix = storage.stage(call.in, triangle, diagonal);
  return { rcond: conditionOf({ matrix, solve: triangularSolver(matrix) }, which), info: 0 };
}

/** Substitution is backward stable already, so nothing is refined. */
export function boundErrors(
  call: Call,
  options: Options,
  storage: Storage,
  nrhs: number,
  rest: SolutionArguments,
): Info {
  const { triangle, operation, diagonal } = optionsOf(call, options);
  call.sizes({ ...storage.sizes, nrhs });
  const matrix = storage.stage(call.in, triangle, diagonal);
  const solutions = stageSolutions(call, "bound", matrix.view.rows, nrhs, rest);
  refine(operatedSystem({ matrix, solve: triangularSolver(matrix) }, operation), solutions, call.machine, 0);
  return { info: 0 };
}

function offDiagonalSum(t: Structured, j: number): number {
  const column = t.above === 0 ? t.view.column(j, j + 1, endRow(t, j)) : t.view.column(j, firstRow(t, j), j);
  let sum = 0;
  for (let i = 0; i < column.rows; i++) sum += Math.abs(column.re(i)) + Math.abs(column.im(i));
  return sum;
}

/** The solve needs no column norms, so given ones are not used. */
export function solveSafely(
  call: Call,
  options: Options,
  normin: Normin,
  storage: Storage,
  x: Reals,
  cnorm: Reals,
): Scaled {
  const { triangle, operation, diagonal } = optionsOf(call, options);
  const given = call.letter({ normin }, "Y", "N") === "Y";
  call.sizes(storage.sizes);
  const t = storage.stage(call.in, triangle, diagonal);
  const vector = call.inOut.vector({ x }, t.view.rows);
  const norms = (given ? call.in : call.out).reals({ cnorm }, t.view.rows);
  if (!given) norms.set(norms.map((_, j) => offDiagonalSum(t, j)));
  const scale = solveTriangularSafely(operated(t, operation), vector, call.machine);
  return { scale: call.rounded(scale), info: 0 };
}
