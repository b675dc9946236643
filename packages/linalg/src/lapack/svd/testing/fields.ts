// The three kinds of routine (real, complex, single complex), and the ratios by which their results are judged.
import { argument } from "../../../testing/border.ts";
import { adjoint, dense, difference, identity, multiply, norm1 } from "../../../testing/dense.ts";
import * as lapack from "../../index.ts";

/** As `argument`, for a real routine. */
export function realArgument(a) {
  const pairs = argument(a);
  const data = pairs.data.filter((_, k) => k % 2 === 0);
  const read = () => {
    for (const [k, x] of data.entries()) pairs.data[2 * k] = x;
    return pairs.read();
  };
  return { data, ld: pairs.ld, read };
}

const DOUBLE = { Type: Float64Array, ulp: 2 ** -52, overflow: Number.MAX_VALUE, underflow: 2 ** -1022 };
const SINGLE = { Type: Float32Array, ulp: 2 ** -23, overflow: 2 ** 128, underflow: 2 ** -126 };

const { dgbbrd, dgebrd, dorgbr, dbdsqr, zgbbrd, zgebrd, zungbr, zbdsqr, cgbbrd, cgebrd, cungbr, cbdsqr } =
  lapack;

export const fields = [
  { name: "real", ...DOUBLE, isReal: true, gbbrd: dgbbrd, gebrd: dgebrd, ungbr: dorgbr, bdsqr: dbdsqr },
  { name: "complex", ...DOUBLE, gbbrd: zgbbrd, gebrd: zgebrd, ungbr: zungbr, bdsqr: zbdsqr },
  { name: "single complex", ...SINGLE, gbbrd: cgbbrd, gebrd: cgebrd, ungbr: cungbr, bdsqr: cbdsqr },
].map((field) => ({ ...field, stage: (a) => (field.isReal ? realArgument(a) : argument(a, field.Type)) }));

/** The m × n matrix with d on its diagonal and e above it, or below. */
export const bidiagonalOf = (d, e, uplo = "U", m = d.length, n = m) =>
  dense(m, n, (i, j) =>
    i === j ? d[i] : (uplo === "U" ? j - i : i - j) === 1 ? (e[Math.min(i, j)] ?? 0) : 0,
  );

/** ‖expected − actual‖₁ / (‖expected‖₁·order·ulp) */
export function ratio(expected, actual, order, ulp) {
  const error = norm1(difference(expected, actual));
  return error === 0 ? 0 : error / norm1(expected) / order / ulp;
}

/** ‖I − Qᴴ·Q‖₁ / (rows·ulp) */
export const departure = (q, ulp) => ratio(identity(q.columns), multiply(adjoint(q), q), q.rows, ulp);

/** Those of the numbered ratios that are not below the threshold. */
export const failures = (ratios, threshold) =>
  Object.entries(ratios).filter(([, value]) => !(value < threshold));
