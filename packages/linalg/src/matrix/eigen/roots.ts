import { withScratch } from "../../core/arena.ts";
import { zeros } from "../../core/view.ts";
import { ArgandError } from "../../errors.ts";
import { type Complex, complex, isFiniteComplex, isZero, negate, over } from "../../scalar/complex.ts";
import { narrow, type Wide, widen } from "../../scalar/wide.ts";
import { type MatrixLike, shapeOf } from "../matrix.ts";
import { stageFinite } from "../operands.ts";
import { solveEigenproblem } from "./eig.ts";

/** The most bits that an entry of the companion matrix may have. */
const SAFE_BITS = 1000;

/** log₂ of the roots' geometric mean, or more if dividing them by that would make a coefficient overflow. */
function typicalBits(monic: Wide[]): number {
  const degree = monic.length - 1;
  return monic.reduce(
    (most, { mantissa, exponent }, k) =>
      isZero(mantissa) ? most : Math.max(most, (exponent - SAFE_BITS) / k),
    monic[degree].exponent / degree,
  );
}

/** The roots of a polynomial whose first and last coefficients are not zero. */
function companionRoots(coefficients: Complex[]): Complex[] {
  const degree = coefficients.length - 1;
  if (degree === 0) return [];
  const wide = coefficients.map((c) => widen(c));
  const monic = wide.map(({ mantissa, exponent }) =>
    widen(over(mantissa, wide[0].mantissa), exponent - wide[0].exponent),
  );
  // Balancing cannot even out a long cycle, so the roots' size is shared along the subdiagonal here, in powers of two.
  const bits = typicalBits(monic);
  const level = (k: number): number => Math.round(k * bits);
  const shift = level(1);
  const companion = zeros(degree, degree);
  for (let j = 0; j < degree; j++) {
    const { mantissa, exponent } = monic[j + 1];
    companion.set(0, j, negate(narrow({ mantissa, exponent: exponent - level(j) - shift })));
    if (j > 0) companion.set(j, j - 1, complex(2 ** (level(j) - level(j - 1) - shift)));
  }
  return solveEigenproblem("roots", companion).map((y) => narrow(widen(y, shift)));
}

/**
 * The roots of c₀·xⁿ + c₁·xⁿ⁻¹ + … + cₙ, each as often as its multiplicity, in no particular order. Leading zeros
 * lower the degree. They are the eigenvalues of the balanced companion matrix (Edelman and Murakami 1995).
 */
export function roots(coefficients: MatrixLike): Complex[] {
  return withScratch(() => {
    const column = stageFinite("roots: the polynomial", coefficients);
    if (column.columns > 1)
      throw new ArgandError(
        "option",
        `roots: the coefficients must be a flat array, but are ${shapeOf(column)}.`,
      );
    const all = Array.from({ length: column.rows * column.columns }, (_, k) => column.get(k));
    const present = all.map((c) => !isZero(c));
    const [first, end] = [present.indexOf(true), present.lastIndexOf(true) + 1];
    if (first < 0)
      throw new ArgandError("model", "roots: every number is a root, since no coefficient differs from 0.");
    const found = companionRoots(all.slice(first, end));
    if (!found.every(isFiniteComplex))
      throw new ArgandError("model", "roots: a root overflows double precision.");
    return [...found, ...all.slice(end).map(() => complex(0))];
  });
}
