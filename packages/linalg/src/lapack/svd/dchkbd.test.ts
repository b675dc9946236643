// The checks that LAPACK's manual describes for its test program DCHKBD: sixteen types of matrix and nineteen ratios.
// Ratios 15 to 19 are of `dbdsdc`, which has no complex counterpart.
import { describe, expect, test } from "vitest";
import { adjoint, diagonalOf, identity, multiply, submatrix } from "../../testing/dense.ts";
import { uniforms } from "../../testing/generate.ts";
import { dbdsdc } from "../index.ts";
import { bidiagonalOf, departure, failures, fields, ratio } from "./testing/fields.ts";
import { matrixTypes, randomIn } from "./testing/matrix-types.ts";

/** LAPACK's input file for this program allows 50. */
const THRESHOLD = 30;
const NRHS = 2;
const shapes = [
  [0, 0],
  [0, 2],
  [3, 0],
  [1, 1],
  [1, 3],
  [3, 1],
  [2, 2],
  [3, 3],
  [10, 16],
  [16, 10],
  [30, 27],
  [26, 31],
];

/** A = Q·B·Pᴴ, with Q square. */
function reduce({ gebrd, ungbr, stage, Type }, a) {
  const { rows: m, columns: n } = a;
  const k = Math.min(m, n);
  const [d, e, tauq, taup] = [k, Math.max(0, k - 1), 2 * k, 2 * k].map((length) => new Type(length));
  const factors = stage(a);
  gebrd(m, n, factors.data, factors.ld, d, e, tauq, taup);
  const [q, pt] = [multiply(factors.read(), identity(n, m)), submatrix(factors.read(), 0, 0, k, n)].map(
    stage,
  );
  ungbr("Q", m, m, n, q.data, q.ld, tauq);
  ungbr("P", k, n, m, pt.data, pt.ld, taup);
  return { b: { d, e, uplo: m >= n ? "U" : "L" }, wholeQ: q.read(), pt: pt.read() };
}

/** The values, with `u`·U, Vᵀ·`vt` and Uᵀ·`c`. */
function iterate({ bdsqr, stage }, { d, e, uplo }, ...operands) {
  const [s, [u, vt, c]] = [d.slice(), operands.map(stage)];
  const counts = [operands[1].columns, operands[0].rows, operands[2].columns];
  const { info } = bdsqr(uplo, d.length, ...counts, s, e.slice(), vt.data, vt.ld, u.data, u.ld, c.data, c.ld);
  expect(info).toBe(0);
  return { s, u: u.read(), vt: vt.read(), z: c.read() };
}

function divide({ stage }, { d, e, uplo }, compq) {
  const [s, u, vt] = [d.slice(), stage(identity(d.length)), stage(identity(d.length))];
  const unused = [new Float64Array(0), new Int32Array(0)];
  expect(dbdsdc(uplo, compq, d.length, s, e.slice(), u.data, u.ld, vt.data, vt.ld, ...unused).info).toBe(0);
  return { s, u: u.read(), vt: vt.read() };
}

const disorder = (s, ulp) => (s.every((value, i) => value >= (s[i + 1] ?? 0)) ? 0 : 1 / ulp);
const disagreement = (s1, s2, ulp) =>
  Math.max(0, ...s1.map((value, i) => (value === s2[i] ? 0 : Math.abs(value - s2[i]) / s1[0] / ulp)));

/** How many singular values are below x > 0, by the Sturm sequence of [0 B; Bᵀ 0], which is relatively accurate. */
function countBelow({ d, e }, x) {
  let [pivot, negatives] = [-x, 1];
  for (let k = 0; k < 2 * d.length - 1; k++) {
    const coupling = (k % 2 ? e : d)[k >> 1];
    pivot = -x - (coupling / pivot) * coupling || -Number.MIN_VALUE;
    if (pivot < 0) negatives++;
  }
  return negatives - d.length;
}

/** 0 if each value is within `THRESHOLD` ulp of its own size, or within underflow, of the true one. */
function inaccuracy(b, s, { ulp, underflow }) {
  const isAccurate = (value, i) => {
    const [margin, smaller] = [THRESHOLD * ulp * value + underflow / ulp, s.length - 1 - i];
    return (
      countBelow(b, value + margin) > smaller && (value <= margin || countBelow(b, value - margin) <= smaller)
    );
  };
  return s.every(isAccurate) ? 0 : 2 * THRESHOLD;
}

/** Ratios 4 to 10, and for real routines 15 to 19. */
function bidiagonalRatios(field, b, y) {
  const [k, { ulp }] = [b.d.length, field];
  const matrix = bidiagonalOf(b.d, b.e, b.uplo);
  const { s, u, vt, z } = iterate(field, b, identity(k), identity(k), y);
  const ratios = {
    4: ratio(matrix, multiply(u, diagonalOf(s), vt), k, ulp),
    5: ratio(y, multiply(u, z), Math.max(k, NRHS), ulp),
    6: departure(u, ulp),
    7: departure(adjoint(vt), ulp),
    8: disorder(s, ulp),
    9: disagreement(s, iterate(field, b, identity(0, k), identity(k, 0), identity(k, 0)).s, ulp),
    10: inaccuracy(b, s, field),
  };
  if (!field.isReal) return ratios;
  const divided = divide(field, b, "I");
  return {
    ...ratios,
    15: ratio(matrix, multiply(divided.u, diagonalOf(divided.s), divided.vt), k, ulp),
    16: departure(divided.u, ulp),
    17: departure(adjoint(divided.vt), ulp),
    18: disorder(divided.s, ulp),
    19: disagreement(divided.s, divide(field, b, "N").s, ulp),
  };
}

function ratiosOf(field, a) {
  const [{ rows: m, columns: n }, { ulp }] = [a, field];
  const k = Math.min(m, n);
  const { b, wholeQ, pt } = reduce(field, a);
  const q = submatrix(wholeQ, 0, 0, m, k);
  const y = multiply(adjoint(q), randomIn(field, m, NRHS, 5));
  const { s, u, vt, z } = iterate(field, b, q, pt, y);
  return {
    1: ratio(a, multiply(q, bidiagonalOf(b.d, b.e, b.uplo), pt), Math.max(m, n), ulp),
    2: departure(wholeQ, ulp),
    3: departure(adjoint(pt), ulp),
    ...bidiagonalRatios(field, b, y),
    11: ratio(a, multiply(u, diagonalOf(s), vt), Math.max(m, n), ulp),
    12: ratio(multiply(q, y), multiply(u, z), Math.max(m, NRHS), ulp), // X's part in the range of Q
    13: departure(u, ulp),
    14: departure(adjoint(vt), ulp),
  };
}

describe.each(fields)("$name bidiagonal SVD", (field) => {
  test.each(matrixTypes)("type $number, $name", ({ generate }) => {
    for (const [m, n] of shapes) {
      const ratios = ratiosOf(field, generate(field, m, n, m, n));
      expect(Object.keys(ratios)).toHaveLength(field.isReal ? 19 : 14);
      expect(failures(ratios, THRESHOLD), `${m} × ${n}`).toEqual([]);
    }
  });

  test("type 16, bidiagonal with entries from ulp² to ulp⁻²", () => {
    for (const [m, n] of shapes) {
      const [k, next] = [Math.min(m, n), uniforms(m + n)];
      const entries = (length) => field.Type.from({ length }, () => field.ulp ** (2 * next()));
      const b = { d: entries(k), e: entries(k - 1), uplo: m >= n ? "U" : "L" };
      expect(
        failures(bidiagonalRatios(field, b, randomIn(field, k, NRHS, 5)), THRESHOLD),
        `${m} × ${n}`,
      ).toEqual([]);
    }
  });
});
