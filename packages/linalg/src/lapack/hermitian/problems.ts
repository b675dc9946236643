// Stages the matrices of each kind of problem. A matrix that LAPACK calls destroyed is left as it was.
import { setIdentity } from "../../blas/entrywise.ts";
import { choleskyInPlace } from "../../cholesky/factor.ts";
import { uninitialised, type View } from "../../core/view.ts";
import { workingBand } from "../../hermitian/band.ts";
import { splitCholeskyInPlace, standardiseBand } from "../../hermitian/band-pair.ts";
import type { PairForm } from "../../hermitian/pair.ts";
import { type Reduction, reduceBand, reduceDense, reducePair } from "../../hermitian/reduction.ts";
import type { Call } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import { band, full, type Storage, stageLower } from "../convention/storage.ts";
import type { Uplo } from "../convention/types.ts";
import type { Problem } from "./driver.ts";

export function formOf(call: Call, itype: number): PairForm {
  call.within({ itype }, 1, 3);
  return (["Ax=λBx", "ABx=λx", "BAx=λx"] as const)[itype - 1];
}

export function denseProblem(storage: Storage, a: Operand): Problem {
  storage.call.needs(2 * storage.entries); // the reduction works on a copy
  const lower = stageLower(storage, storage.call.in, a);
  return { n: storage.n, reduce: () => reduceDense(lower) };
}

/** The packed and band drivers return T in A's place. */
function leavingTridiagonal({ bandwidth }: Storage, lower: View, reduction: Reduction): Reduction {
  const { d, e } = reduction.t;
  for (const [j, entry] of d.entries()) lower.setParts(j, j, entry, 0);
  // A diagonal matrix in band storage has no subdiagonal to write.
  for (const [j, entry] of e.entries()) if (bandwidth > 0) lower.setParts(j + 1, j, entry, 0);
  return reduction;
}

export function packedProblem(storage: Storage, ap: Operand): Problem {
  storage.call.needs(2 * storage.entries);
  const lower = stageLower(storage, storage.call.inOut, ap);
  return { n: storage.n, reduce: () => leavingTridiagonal(storage, lower, reduceDense(lower)) };
}

export function densePair(form: PairForm, storage: Storage, a: Operand, b: Operand): Problem {
  const { call, n } = storage;
  call.needs(3 * storage.entries);
  const [lower, l] = [stageLower(storage, call.in, a), stageLower(storage, call.inOut, b)];
  const reduce: Problem["reduce"] = () => {
    const failed = choleskyInPlace(l);
    return failed >= 0 ? failed : reducePair(lower, l, form);
  };
  return { n, reduce };
}

/** The identity, to gather a band's transformations in if they are `wanted`: in the caller's array, if there is one. */
export function startTransformation(call: Call, n: number, wanted: boolean, q?: Operand): View | undefined {
  const order = wanted ? n : 0;
  const view = q ? call.out.matrix(q, order, order) : uninitialised(order, order);
  setIdentity(view);
  return wanted ? view : undefined;
}

export function bandProblem(storage: Storage, ab: Operand, withVectors: boolean, q?: Operand): Problem {
  const { call, n, bandwidth } = storage;
  call.needs(2 * storage.entries + (withVectors ? n * n : 0));
  const lower = stageLower(storage, call.inOut, ab);
  const work = workingBand(lower, bandwidth, startTransformation(call, n, withVectors, q));
  return { n, reduce: () => leavingTridiagonal(storage, lower, reduceBand(work)) };
}

/** The storage of A and of B. */
export function bands(call: Call, uplo: Uplo, n: number, ka: number, kb: number): [a: Storage, b: Storage] {
  full(call, uplo, n);
  call.sizes({ ka });
  call.within({ kb }, 0, ka);
  return [band(call, uplo, n, ka), band(call, uplo, n, kb)];
}

export function bandPair(
  [a, b]: [Storage, Storage],
  ab: Operand,
  bb: Operand,
  withVectors: boolean,
  q?: Operand,
): Problem {
  const { call, n } = a;
  call.needs(2 * a.entries + b.entries + (withVectors ? n * n : 0));
  const [lower, s] = [stageLower(a, call.in, ab), stageLower(b, call.inOut, bb)];
  const work = workingBand(lower, a.bandwidth, startTransformation(call, n, withVectors, q));
  const reduce: Problem["reduce"] = () => {
    const failed = splitCholeskyInPlace(s, b.bandwidth);
    if (failed >= 0) return failed;
    standardiseBand(work, s, b.bandwidth);
    return reduceBand(work);
  };
  return { n, reduce };
}
