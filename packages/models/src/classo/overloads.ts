// The types by which a call says that it has several responses.
import type { Complex } from "@argand/linalg";
import type { MatrixInput } from "@argand/tables";

export type CbindFormula = `cbind(${string}`;

/** A formula of the type `any` is taken to have one response. */
export type ValueOf<Formula> = unknown extends Formula ? Complex : Complex[];

/** A matrix's type does not tell its width, so this overload is only for calls with the type argument `Complex[]`. */
export type StatedModel<Value> = [Value] extends [never] ? never : string | MatrixInput;
