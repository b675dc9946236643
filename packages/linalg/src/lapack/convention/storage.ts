// The three ways to store one triangle of a Hermitian or symmetric matrix. A routine's name picks one, and hands it
// to a body that serves them all.
import type { Symmetry } from "../../blas/symmetry.ts";
import type { View } from "../../core/view.ts";
import { mirrored, type Structured } from "../../linear-system/structured.ts";
import type { Call } from "./call.ts";
import type { Named } from "./checks.ts";
import { asLower, type Triangle, triangleOf } from "./options.ts";
import type { Operand, Stager } from "./stager.ts";
import type { Reals, Uplo } from "./types.ts";

export interface Storage {
  readonly call: Call;
  readonly triangle: Triangle;
  readonly symmetry: Symmetry;
  readonly n: number;
  /** How many diagonals are stored beside the main one. */
  readonly bandwidth: number;
  /** How many entries a staged matrix takes. */
  readonly entries: number;
  stage(stager: Stager, a: Operand): View;
}

export function full(call: Call, uplo: Uplo, n: number, symmetry: Symmetry = "hermitian"): Storage {
  const triangle = triangleOf(call, uplo);
  call.sizes({ n });
  return {
    call,
    triangle,
    symmetry,
    n,
    bandwidth: n,
    entries: n * n,
    stage: (stager, a) => stager.triangle(a, triangle, n),
  };
}

export function packed(call: Call, uplo: Uplo, n: number, symmetry: Symmetry = "hermitian"): Storage {
  const storage = full(call, uplo, n, symmetry);
  return { ...storage, stage: (stager, ap) => stager.packed(ap as Named<Reals>, storage.triangle, n) };
}

export function band(
  call: Call,
  uplo: Uplo,
  n: number,
  kd: number,
  symmetry: Symmetry = "hermitian",
): Storage {
  const storage = full(call, uplo, n, symmetry);
  call.sizes({ kd });
  const [below, above] = storage.triangle === "lower" ? [kd, 0] : [0, kd];
  const shape = { rows: n, columns: n, below, above };
  return { ...storage, bandwidth: kd, entries: (kd + 1) * n, stage: (stager, ab) => stager.band(ab, shape) };
}

/** Stages the matrix A itself, as against its factors. */
export function stageMatrix(storage: Storage, stager: Stager, a: Operand): Structured {
  return mirrored(storage.stage(stager, a), storage.triangle, storage.symmetry, storage.bandwidth);
}

/** Stages the stored triangle as a lower one. */
export const stageLower = (storage: Storage, stager: Stager, a: Operand): View =>
  asLower(storage.stage(stager, a), storage.triangle);
