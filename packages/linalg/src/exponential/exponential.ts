// exp(A) = exp(A/2ˢ)^(2ˢ), with a Padé approximant for the inner exponential (Al-Mohy and Higham 2009).
import { balanceInPlace } from "../balance/balance.ts";
import { addScaled, copy, scale, scaleRows, setIdentity } from "../blas/entrywise.ts";
import { matrixNorm } from "../blas/norms.ts";
import { addProduct, product } from "../blas/product.ts";
import { largestPart } from "../blas/reductions.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View, zeros } from "../core/view.ts";
import { luInPlace } from "../lu/factor.ts";
import { solveLuInPlace } from "../lu/solve.ts";
import {
  abs1,
  type Complex,
  complex,
  isZero,
  minus,
  ONE,
  over,
  plus,
  times,
  timesReal,
} from "../scalar/complex.ts";
import { chooseScaling, type EvenPowers } from "./scaling.ts";

/** With a norm of at most 2 to this, A¹⁰ cannot overflow. */
const SAFE_BITS = 100;

/** Σ cₖ·A²ᵏ for up to seven coefficients, with at most one product. */
function evenPolynomial(coefficients: number[], powers: EvenPowers): View {
  const n = powers[0].rows;
  const low = uninitialised(n, n);
  setIdentity(low);
  scale(low, coefficients[0]);
  withScratch(() => {
    const high = zeros(n, n);
    for (let k = 1; k < coefficients.length; k++)
      addScaled(k <= 3 ? low : high, powers[(k - 1) % 3], coefficients[k]);
    if (coefficients.length > 4) addProduct(low, powers[2], high);
  });
  return low;
}

/** p(−A)⁻¹·p(A), the diagonal Padé approximant of this degree. */
function pade(a: View, powers: EvenPowers, degree: number): View {
  const p = [1];
  for (let k = 0; k < degree; k++) p.push((p[k] * (degree - k)) / ((2 * degree - k) * (k + 1)));
  const [even, oddOverA] = [0, 1].map((parity) =>
    evenPolynomial(
      p.filter((_, k) => k % 2 === parity),
      powers,
    ),
  );
  withScratch(() => {
    const odd = product(a, oddOverA);
    const [denominator, swaps] = [clone(even), new Int32Array(a.rows)];
    addScaled(denominator, odd, -1);
    addScaled(even, odd, 1);
    luInPlace(denominator, swaps);
    solveLuInPlace(denominator, swaps, even);
  });
  return even;
}

const exp = ({ re, im }: Complex): Complex => timesReal(complex(Math.cos(im), Math.sin(im)), Math.exp(re));
const sinh = ({ re, im }: Complex): Complex =>
  complex(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im));

/** (eˣ − eʸ)/(x − y), without cancellation when x is near y. */
function dividedDifference(x: Complex, y: Complex): Complex {
  const half = timesReal(minus(x, y), 0.5);
  if (abs1(half) > 1) return over(minus(exp(x), exp(y)), minus(x, y));
  return times(exp(plus(y, half)), isZero(half) ? ONE : over(sinh(half), half));
}

/** Sets the diagonal and superdiagonal of exp(factor·T) from their formulas, so that squaring cannot spoil them. */
function setExactDiagonals(x: View, t: View, factor: number): void {
  const at = (i: number, j: number): Complex => timesReal(t.get(i, j), factor);
  for (let i = 0; i < t.rows; i++) {
    x.set(i, i, exp(at(i, i)));
    if (i > 0) x.set(i - 1, i, times(at(i - 1, i), dividedDifference(at(i - 1, i - 1), at(i, i))));
  }
}

const isUpperTriangular = (a: View): boolean => matrixNorm(a.from(1), "max", { above: 0 }) === 0;

const halvingsForRange = (a: View): number =>
  Math.max(0, Math.ceil(Math.log2(largestPart(a)) + Math.log2(2 * a.rows) - SAFE_BITS));

/** exp(A/2ˢ), as a new matrix, and s. */
function scaledExponential(matrix: View): { x: View; halvings: number } {
  const a = clone(matrix);
  const early = halvingsForRange(a);
  scale(a, 2 ** -early);
  const a2 = product(a, a);
  const a4 = product(a2, a2);
  const powers = [a2, a4, product(a2, a4)] as const;
  const { degree, squarings } = chooseScaling(a, powers);
  scale(a, 2 ** -squarings);
  for (const [k, power] of powers.entries()) scale(power, 4 ** (-squarings * (k + 1)));
  return { x: pade(a, powers, degree), halvings: early + squarings };
}

function scaleAndSquare(a: View): View {
  const triangular = isUpperTriangular(a);
  const { x, halvings } = scaledExponential(a);
  for (let left = halvings; left >= 0; left--) {
    if (triangular) setExactDiagonals(x, a, 2 ** -left);
    if (left > 0) withScratch(() => copy(x, product(x, x)));
  }
  return x;
}

/** exp(A) for a finite A, which is overwritten. The result is not finite if it overflows. */
export function exponential(a: View): View {
  if (a.isEmpty) return a;
  if (isUpperTriangular(a)) return scaleAndSquare(a);
  if (isUpperTriangular(a.transpose())) return scaleAndSquare(a.transpose()).transpose();
  // Balancing can cost accuracy, so it is kept for a matrix whose small entries the halvings would wipe out.
  const { factors } = balanceInPlace(a, { permute: false, scale: halvingsForRange(a) > 0 });
  const x = scaleAndSquare(a);
  scaleRows(x, factors); // exp(D·B·D⁻¹) = D·exp(B)·D⁻¹
  scaleRows(
    x.transpose(),
    factors.map((d) => 1 / d),
  );
  return x;
}

/** A and its scaled copy, three powers, two polynomials, the odd part and the denominator. */
export const EXPONENTIAL_MATRICES = 9;
