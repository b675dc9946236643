import { makeHeadroom } from "../blas/range.ts";
import { withScratch } from "../core/arena.ts";
import { ArgandError } from "../errors.ts";
import { luInPlace } from "../lu/factor.ts";
import { abs, type Complex, complex, isFiniteComplex, negate, ONE, times } from "../scalar/complex.ts";
import { narrow, type Wide, widen } from "../scalar/wide.ts";
import type { MatrixLike } from "./matrix.ts";
import { stageSquare } from "./operands.ts";
import { overflow } from "./results.ts";

/** The product of the pivots of an LU factorization, with a sign for each exchange of rows. */
function determinant(name: string, source: MatrixLike): Wide {
  return withScratch(() => {
    const a = stageSquare(`${name}: A`, source);
    const swaps = new Int32Array(a.rows);
    let total = widen(ONE);
    for (let j = 0; j < a.columns; j++)
      total = widen(ONE, total.exponent - Math.round(Math.log2(makeHeadroom(a.column(j)))));
    luInPlace(a, swaps);
    for (let j = 0; j < a.columns; j++) {
      const pivot = widen(swaps[j] === 0 ? a.get(j, j) : negate(a.get(j, j)));
      total = widen(times(total.mantissa, pivot.mantissa), total.exponent + pivot.exponent);
    }
    const { re, im } = total.mantissa;
    if (!isFiniteComplex(total.mantissa)) throw overflow(`${name}: the factorization of A`);
    return { mantissa: complex(re + 0, im + 0), exponent: total.exponent }; // adding 0 turns −0 into 0
  });
}

/** The determinant of a square matrix. Where it would overflow, or underflow to 0, use `logDet`. */
export function det(a: MatrixLike): Complex {
  const value = narrow(determinant("det", a));
  if (isFiniteComplex(value)) return value;
  throw new ArgandError("model", "det: the result overflows double precision. logDet gives its logarithm.");
}

/** The principal logarithm of the determinant: `re` is log |det A|, −∞ if that is 0, and `im` is its angle, from −π to π. */
export function logDet(a: MatrixLike): Complex {
  const { mantissa, exponent } = determinant("logDet", a);
  return complex(Math.log(abs(mantissa)) + exponent * Math.LN2, Math.atan2(mantissa.im, mantissa.re));
}
