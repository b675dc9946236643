import { copy } from "../../blas/entrywise.ts";
import { matrixNorm, type Norm } from "../../blas/norms.ts";
import { largestPart, sumOfSquares } from "../../blas/reductions.ts";
import type { Symmetry } from "../../blas/symmetry.ts";
import type { View } from "../../core/view.ts";
import { general, mirrored, type Structured, zeroBand } from "../../linear-system/structured.ts";
import { hypot } from "../../scalar/complex.ts";
import { powerOfTwoNear } from "../../scalar/machine.ts";
import { type Call, double, single } from "../convention/call.ts";
import { type Shape, whole } from "../convention/layout.ts";
import { countOf, stageLoosely, wholeOf } from "../convention/loose.ts";
import { diagonalOf, type Triangle, triangleOf } from "../convention/options.ts";
import type { Operand } from "../convention/stager.ts";
import type { Diag, Letter, Reals, Uplo } from "../convention/types.ts";

/** The largest modulus (M), the 1-norm (1 or O), the ∞-norm (I), or the Frobenius norm (F or E). */
type NormLetter = Letter<"M" | "1" | "O" | "I" | "F" | "E">;

const NORMS = { M: "max", 1: "one", O: "one", I: "infinity", F: "frobenius", E: "frobenius" } as const;

/** Makes a norm routine from a function that checks and stages the arguments after `norm`. */
function normOf<Args extends unknown[]>(stage: (call: Call, ...args: Args) => Structured) {
  return (call: Call, norm: NormLetter, ...args: Args): number => {
    const kind: Norm = NORMS[call.letter({ norm }, "M", "1", "O", "I", "F", "E")];
    const matrix = stage(call, ...args);
    return matrixNorm(matrix.view, kind, matrix);
  };
}

function square(call: Call, n: number): Shape {
  const order = countOf(call, { n });
  return whole(order, order);
}

/** One side of a shape: the diagonal, unless it is a unit one, and `width` others. */
function half(shape: Shape, triangle: Triangle, unit = false, width = shape.rows + shape.columns): Shape {
  const edge = unit ? -1 : 0;
  return triangle === "lower"
    ? { ...shape, below: width, above: edge }
    : { ...shape, below: edge, above: width };
}

const shaped = (view: View, { below, above }: Shape): Structured => ({
  ...general(view, Math.max(below, 0), Math.max(above, 0)),
  unit: below < 0 || above < 0,
});

const lange = /* @__PURE__ */ normOf((call, m: number, n: number, a: Reals, lda: number) =>
  general(stageLoosely(call.in, { a, lda }, wholeOf(call, m, n))),
);
/** A norm of a general matrix. */
export const zlange = /* @__PURE__ */ double("zlange", lange);
/** {@link zlange} in single precision. */
export const clange = /* @__PURE__ */ single("clange", lange);

const lanhs = /* @__PURE__ */ normOf((call, n: number, a: Reals, lda: number) =>
  general(stageLoosely(call.in, { a, lda }, { ...square(call, n), below: 1 }), 1),
);
/** A norm of an upper Hessenberg matrix. */
export const zlanhs = /* @__PURE__ */ double("zlanhs", lanhs);
/** {@link zlanhs} in single precision. */
export const clanhs = /* @__PURE__ */ single("clanhs", lanhs);

const langb = /* @__PURE__ */ normOf((call, n: number, kl: number, ku: number, ab: Reals, ldab: number) => {
  const shape = { ...square(call, n), below: kl, above: ku };
  call.sizes({ kl, ku });
  return shaped(call.in.band({ ab, ldab }, shape), shape);
});
/** A norm of a band matrix. */
export const zlangb = /* @__PURE__ */ double("zlangb", langb);
/** {@link zlangb} in single precision. */
export const clangb = /* @__PURE__ */ single("clangb", langb);

const stageInto = (call: Call, diagonal: View, named: Operand): void =>
  copy(diagonal, call.in.vector(named, diagonal.rows));

const langt = /* @__PURE__ */ normOf((call, n: number, dl: Reals, d: Reals, du: Reals) => {
  const matrix = zeroBand(countOf(call, { n }), 1, 1);
  stageInto(call, matrix.view.diagonal(-1), { dl });
  stageInto(call, matrix.view.diagonal(), { d });
  stageInto(call, matrix.view.diagonal(1), { du });
  return matrix;
});
/** A norm of a tridiagonal matrix. */
export const zlangt = /* @__PURE__ */ double("zlangt", langt);
/** {@link zlangt} in single precision. */
export const clangt = /* @__PURE__ */ single("clangt", langt);

const lanht = /* @__PURE__ */ normOf((call, n: number, d: Reals, e: Reals) => {
  const { view } = zeroBand(countOf(call, { n }), 1, 0);
  for (const [i, value] of call.in.reals({ d }, view.rows).entries()) view.setParts(i, i, value, 0);
  stageInto(call, view.diagonal(-1), { e });
  return mirrored(view, "lower", "hermitian", 1);
});
/** A norm of a Hermitian tridiagonal matrix. */
export const zlanht = /* @__PURE__ */ double("zlanht", lanht);
/** {@link zlanht} in single precision. */
export const clanht = /* @__PURE__ */ single("clanht", lanht);

const fullMirrored = (symmetry: Symmetry) =>
  normOf((call, uplo: Uplo, n: number, a: Reals, lda: number) => {
    const triangle = triangleOf(call, uplo);
    return mirrored(stageLoosely(call.in, { a, lda }, half(square(call, n), triangle)), triangle, symmetry);
  });

const lanhe = /* @__PURE__ */ fullMirrored("hermitian");
/** A norm of a Hermitian matrix. */
export const zlanhe = /* @__PURE__ */ double("zlanhe", lanhe);
/** {@link zlanhe} in single precision. */
export const clanhe = /* @__PURE__ */ single("clanhe", lanhe);

const lansy = /* @__PURE__ */ fullMirrored("symmetric");
/** A norm of a symmetric matrix. */
export const zlansy = /* @__PURE__ */ double("zlansy", lansy);
/** {@link zlansy} in single precision. */
export const clansy = /* @__PURE__ */ single("clansy", lansy);

const packedMirrored = (symmetry: Symmetry) =>
  normOf((call, uplo: Uplo, n: number, ap: Reals) => {
    const triangle = triangleOf(call, uplo);
    return mirrored(call.in.packed({ ap }, triangle, countOf(call, { n })), triangle, symmetry);
  });

const lanhp = /* @__PURE__ */ packedMirrored("hermitian");
/** A norm of a packed Hermitian matrix. */
export const zlanhp = /* @__PURE__ */ double("zlanhp", lanhp);
/** {@link zlanhp} in single precision. */
export const clanhp = /* @__PURE__ */ single("clanhp", lanhp);

const lansp = /* @__PURE__ */ packedMirrored("symmetric");
/** A norm of a packed symmetric matrix. */
export const zlansp = /* @__PURE__ */ double("zlansp", lansp);
/** {@link zlansp} in single precision. */
export const clansp = /* @__PURE__ */ single("clansp", lansp);

const bandMirrored = (symmetry: Symmetry) =>
  normOf((call, uplo: Uplo, n: number, k: number, ab: Reals, ldab: number) => {
    const triangle = triangleOf(call, uplo);
    const shape = half(square(call, n), triangle, false, k);
    call.sizes({ k });
    return mirrored(call.in.band({ ab, ldab }, shape), triangle, symmetry, k);
  });

const lanhb = /* @__PURE__ */ bandMirrored("hermitian");
/** A norm of a Hermitian band matrix. */
export const zlanhb = /* @__PURE__ */ double("zlanhb", lanhb);
/** {@link zlanhb} in single precision. */
export const clanhb = /* @__PURE__ */ single("clanhb", lanhb);

const lansb = /* @__PURE__ */ bandMirrored("symmetric");
/** A norm of a symmetric band matrix. */
export const zlansb = /* @__PURE__ */ double("zlansb", lansb);
/** {@link zlansb} in single precision. */
export const clansb = /* @__PURE__ */ single("clansb", lansb);

const lantr = /* @__PURE__ */ normOf(
  (call, uplo: Uplo, diag: Diag, m: number, n: number, a: Reals, lda: number) => {
    const [triangle, diagonal] = [triangleOf(call, uplo), diagonalOf(call, diag)];
    const shape = half(wholeOf(call, m, n), triangle, diagonal === "unit");
    return shaped(stageLoosely(call.in, { a, lda }, shape), shape);
  },
);
/** A norm of a triangular or trapezoidal matrix. */
export const zlantr = /* @__PURE__ */ double("zlantr", lantr);
/** {@link zlantr} in single precision. */
export const clantr = /* @__PURE__ */ single("clantr", lantr);

const lantp = /* @__PURE__ */ normOf((call, uplo: Uplo, diag: Diag, n: number, ap: Reals) => {
  const [triangle, diagonal] = [triangleOf(call, uplo), diagonalOf(call, diag)];
  const shape = half(square(call, n), triangle, diagonal === "unit");
  return shaped(call.in.packed({ ap }, triangle, shape.rows, diagonal), shape);
});
/** A norm of a packed triangular matrix. */
export const zlantp = /* @__PURE__ */ double("zlantp", lantp);
/** {@link zlantp} in single precision. */
export const clantp = /* @__PURE__ */ single("clantp", lantp);

const lantb = /* @__PURE__ */ normOf(
  (call, uplo: Uplo, diag: Diag, n: number, k: number, ab: Reals, ldab: number) => {
    const [triangle, diagonal] = [triangleOf(call, uplo), diagonalOf(call, diag)];
    const shape = half(square(call, n), triangle, diagonal === "unit", k);
    call.sizes({ k });
    return shaped(call.in.band({ ab, ldab }, shape), shape);
  },
);
/** A norm of a triangular band matrix. */
export const zlantb = /* @__PURE__ */ double("zlantb", lantb);
/** {@link zlantb} in single precision. */
export const clantb = /* @__PURE__ */ single("clantb", lantb);

function lassq(
  call: Call,
  n: number,
  x: Reals,
  incx: number,
  scale: number,
  sumsq: number,
): { scale: number; sumsq: number } {
  const vector = call.in.vector({ x, incx }, countOf(call, { n }));
  call.reals({ scale, sumsq });
  const largest = largestPart(vector);
  if (largest === 0 || Number.isNaN(scale * sumsq)) return { scale, sumsq };
  if (!Number.isFinite(largest)) return { scale: 1, sumsq: largest };
  const [unit, earlier] = [powerOfTwoNear(largest), sumsq === 0 ? 0 : scale];
  const top = Math.max(earlier, largest);
  const kept = earlier === top ? sumsq : sumsq * (earlier / top) * (earlier / top);
  return { scale: top, sumsq: kept + sumOfSquares(vector, 1 / unit) * (unit / top) ** 2 };
}
/** Adds Σ|xᵢ|² to scale²·sumsq, and returns the total in that form, without overflow. */
export const zlassq = /* @__PURE__ */ double("zlassq", lassq);
/** {@link zlassq} in single precision. */
export const classq = /* @__PURE__ */ single("classq", lassq);

const sum1 = (call: Call, n: number, cx: Reals, incx: number): number =>
  matrixNorm(call.in.vector({ cx, incx }, countOf(call, { n })), "one");
/** The sum of the moduli of a vector's entries. */
export const dzsum1 = /* @__PURE__ */ double("dzsum1", sum1);
/** {@link dzsum1} in single precision. */
export const scsum1 = /* @__PURE__ */ single("scsum1", sum1);

function imax1(call: Call, n: number, zx: Reals, incx: number): number {
  const length = countOf(call, { n });
  if (length === 0 || incx <= 0) return 0;
  const x = call.in.vector({ zx, incx }, length);
  let [best, largest] = [0, hypot(x.re(0), x.im(0))];
  for (let i = 1; i < length; i++) {
    const size = hypot(x.re(i), x.im(i));
    if (size > largest) [best, largest] = [i, size];
  }
  return best + 1;
}
/** The number of a vector's first entry of largest modulus, or 0 if there is none. */
export const izmax1 = /* @__PURE__ */ double("izmax1", imax1);
/** {@link izmax1} in single precision. */
export const icmax1 = /* @__PURE__ */ single("icmax1", imax1);
