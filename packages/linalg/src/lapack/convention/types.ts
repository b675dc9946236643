/** An array of the routine's precision. It holds real numbers, or complex ones as (re, im) pairs. */
export type Reals = Float64Array | Float32Array;

/** An option letter, in either case. */
export type Letter<Letters extends string> = Letters | Lowercase<Letters>;

/** The triangle that is stored: upper or lower. */
export type Uplo = Letter<"U" | "L">;
/** A itself (no transpose), its transpose, or its conjugate transpose. */
export type Trans = Letter<"N" | "T" | "C">;
/** A itself (no transpose), or its conjugate transpose. */
export type Adjoint = Letter<"N" | "C">;
/** A stored (non-unit) diagonal, or a unit one that is not read. */
export type Diag = Letter<"N" | "U">;
/** Multiplication from the left or from the right. */
export type Side = Letter<"L" | "R">;

/** `info` is 0 on success; otherwise it states a fact about the matrix, as in LAPACK's manual. */
export interface Info {
  info: number;
}
