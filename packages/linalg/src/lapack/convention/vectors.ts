// Matrices of vectors, which a job letter may leave unreferenced.
import { setIdentity } from "../../blas/entrywise.ts";
import type { View } from "../../core/view.ts";
import type { Call } from "./call.ts";
import type { Checks, Named } from "./checks.ts";
import type { Operand, Stager } from "./stager.ts";
import type { Letter } from "./types.ts";

/** No vectors, or vectors. */
export type VectorJob = Letter<"N" | "V">;
/** No vectors, vectors that start as the identity, or the caller's vectors, to be updated. */
export type BasisJob = Letter<"N" | "I" | "V">;

export const wantsVectors = (call: Checks, job: Named<string>): boolean => call.letter(job, "N", "V") === "V";

export const basisJobOf = (call: Checks, job: Named<string>): "N" | "I" | "V" =>
  call.letter(job, "N", "I", "V");

/** An n × m matrix of vectors, with no rows if the options leave it unreferenced. */
export const stageVectors = (stager: Stager, named: Operand, wanted: boolean, n: number, m = n): View =>
  stager.matrix(named, wanted ? n : 0, m);

/** Stages n × n vectors as a checked letter asks: none for N, the identity for I, and otherwise the caller's. */
export function stageBasis(call: Call, letter: string, named: Operand, n: number): View {
  const basis = stageVectors(letter === "I" ? call.out : call.inOut, named, letter !== "N", n);
  if (letter === "I") setIdentity(basis);
  return basis;
}
