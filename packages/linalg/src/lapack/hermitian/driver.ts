// The one driver behind every Hermitian eigenvalue routine: a problem in any storage, a job, and where results go.
import { fill } from "../../blas/entrywise.ts";
import type { RealView } from "../../core/real-view.ts";
import type { Reduction } from "../../hermitian/reduction.ts";
import { byDivideAndConquer } from "../../tridiagonal/divide.ts";
import { type Selection, tridiagonalEigen } from "../../tridiagonal/eigen.ts";
import { byBisection } from "../../tridiagonal/inverse-iteration.ts";
import { byRepresentations } from "../../tridiagonal/robust.ts";
import { columnOf, type Method } from "../../tridiagonal/tridiagonal.ts";
import type { Call } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import type { Info, Letter, Reals } from "../convention/types.ts";
import { type VectorJob, wantsVectors } from "../convention/vectors.ts";

/** All eigenvalues, those with values in (vl, vu], or those with indices from il to iu. */
export type Range = Letter<"A" | "V" | "I">;

/** `m` eigenvalues were selected. */
export interface Selected extends Info {
  m: number;
}

export interface Problem {
  readonly n: number;
  /** Or the index of the pivot that shows B not to be definite. */
  reduce(): Reduction | number;
}

export interface Job {
  readonly method: Method;
  readonly withVectors: boolean;
  readonly selection: Selection;
}

export interface Results {
  readonly w: Reals;
  readonly z: Operand;
  readonly ifail?: Int32Array;
  readonly isuppz?: Int32Array;
}

/** A vector's first and last nonzero rows, counting from 1. */
export function supportOf(z: Float64Array): number[] {
  let [first, last] = [1, z.length];
  while (first < last && z[first - 1] === 0) first++;
  while (first < last && z[last - 1] === 0) last--;
  return [first, last];
}

export function writeSupports(isuppz: Int32Array, vectors: RealView): void {
  for (let k = 0; k < vectors.columns; k++) isuppz.set(supportOf(columnOf(vectors, k)), 2 * k);
}

/** If the matrix is not finite, the results are NaN and `info` is their count, or 1 if there are none. */
export function drive(
  call: Call,
  { n, reduce }: Problem,
  job: Job,
  { w, z, ifail, isuppz }: Results,
): Selected {
  const { method, withVectors, selection } = job;
  const rows = withVectors ? n : 0;
  call.out.matrix(z, rows, 0); // checks the leading dimension before any work
  const reduction = reduce();
  if (typeof reduction === "number") return { m: 0, info: n + reduction + 1 };
  const { values, vectors, converged } = tridiagonalEigen(reduction.t, method, withVectors, selection);
  const m = values.length;
  call.out.reals({ w }, m).set(values);
  const columns = call.out.matrix(z, rows, m);
  if (vectors) reduction.expand(columns, vectors);
  else fill(columns, Number.NaN);
  if (withVectors && ifail)
    call.out.integers({ ifail }, m).set(values.map((_, k) => (converged ? 0 : k + 1)));
  if (vectors && isuppz) writeSupports(call.out.integers({ isuppz }, 2 * m), vectors);
  return { m, info: converged ? 0 : Math.max(1, m) };
}

/** The vectors, and half as much for the tridiagonal matrix's real ones. */
export const vectorEntries = (n: number, count: number): number => 1.5 * n * count;

/** Whether a routine that finds every eigenvalue is to find the vectors too, which then need room. */
export function wantsAllVectors(call: Call, jobz: VectorJob, n: number): boolean {
  const withVectors = wantsVectors(call, { jobz });
  if (withVectors) call.needs(vectorEntries(n, n));
  return withVectors;
}

/** Finds every eigenvalue, by the given method. */
export function driveAll(
  call: Call,
  problem: Problem,
  method: Method,
  withVectors: boolean,
  results: Results,
): Info {
  return { info: drive(call, problem, { method, withVectors, selection: "all" }, results).info };
}

/** The arguments that follow the matrices in a routine that selects eigenvalues. */
type RangeArguments = [
  vl: number,
  vu: number,
  il: number,
  iu: number,
  abstol: number,
  w: Reals,
  z: Reals,
  ldz: number,
];
export type ExpertArguments = [...RangeArguments, ifail: Int32Array];
export type RobustArguments = [...RangeArguments, isuppz: Int32Array];

/** The options that come before the matrices. */
interface RangeOptions {
  readonly withVectors: boolean;
  readonly range: "A" | "V" | "I";
}

export function rangeOptions(
  call: Call,
  jobz: VectorJob,
  letter: Range,
  n: number,
  [, , il, iu]: ExpertArguments,
): RangeOptions {
  const withVectors = wantsVectors(call, { jobz });
  const range = call.letter({ range: letter }, "A", "V", "I");
  // How many eigenvalues lie between two values is not known before the work is done.
  const count = range === "A" ? n : range === "I" && il >= 1 && iu <= n ? iu - il + 1 : 0;
  if (withVectors) call.needs(vectorEntries(n, count));
  return { withVectors, range };
}

function selectionOf(
  call: Call,
  n: number,
  { range }: RangeOptions,
  [vl, vu, il, iu]: ExpertArguments,
): Selection {
  if (range === "A") return "all";
  if (range === "V") {
    call.reals({ vl, vu });
    call.require({ vu }, n === 0 || vl < vu, "exceed vl");
    return { low: vl, high: vu };
  }
  call.within({ il }, 1, Math.max(1, n));
  call.within({ iu }, Math.min(n, il), n);
  return { first: il - 1, end: iu };
}

/** Bisection always runs to full accuracy, so all that a positive `abstol` does is to ask for it on a whole spectrum. */
export function driveExpert(
  call: Call,
  problem: Problem,
  options: RangeOptions,
  rest: ExpertArguments,
): Selected {
  const [, , , , abstol, w, z, ldz, ifail] = rest;
  const selection = selectionOf(call, problem.n, options, rest);
  call.reals({ abstol });
  const method = selection === "all" && !(abstol > 0) ? byDivideAndConquer : byBisection;
  return drive(
    call,
    problem,
    { method, withVectors: options.withVectors, selection },
    { w, z: { z, ldz }, ifail },
  );
}

export function driveRobust(
  call: Call,
  problem: Problem,
  options: RangeOptions,
  rest: RobustArguments,
): Selected {
  const [, , , , , w, z, ldz, isuppz] = rest;
  const selection = selectionOf(call, problem.n, options, rest);
  return drive(
    call,
    problem,
    { method: byRepresentations, withVectors: options.withVectors, selection },
    { w, z: { z, ldz }, isuppz },
  );
}
