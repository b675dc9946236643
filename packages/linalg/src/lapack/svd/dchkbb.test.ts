// The checks that LAPACK's manual describes for its test program DCHKBB: fifteen types of matrix and four ratios.
import { describe, expect, test } from "vitest";
import { adjoint, dense, entry, multiply } from "../../testing/dense.ts";
import { bidiagonalOf, departure, failures, fields, ratio } from "./testing/fields.ts";
import { matrixTypes, randomIn } from "./testing/matrix-types.ts";

/** As in LAPACK's input file for this program. */
const THRESHOLD = 20;
const NRHS = 2;
const shapes = [
  [0, 0],
  [0, 2],
  [3, 0],
  [1, 1],
  [1, 4],
  [4, 1],
  [2, 2],
  [3, 3],
  [11, 11],
  [13, 7],
  [7, 13],
];
const bands = [
  [0, 0],
  [0, 1],
  [1, 0],
  [0, 3],
  [3, 0],
  [2, 3],
  [16, 16],
];

/** Band storage, with NaN in its unused corners. */
function bandStorage(a, kl, ku) {
  return dense(kl + ku + 1, a.columns, (row, j) => {
    const i = row + j - ku;
    return i >= 0 && i < a.rows ? entry(a, i, j) : Number.NaN;
  });
}

function reduce({ gbbrd, stage, Type }, vect, a, kl, ku, c) {
  const { rows: m, columns: n } = a;
  const square = (order) => dense(order, order, () => 7);
  const [ab, q, pt, y] = [bandStorage(a, kl, ku), square(m), square(n), c].map(stage);
  const [d, e] = [new Type(Math.min(m, n)), new Type(Math.max(0, Math.min(m, n) - 1))];
  const { info } = gbbrd(
    vect,
    m,
    n,
    c.columns,
    kl,
    ku,
    ab.data,
    ab.ld,
    d,
    e,
    q.data,
    q.ld,
    pt.data,
    pt.ld,
    y.data,
    y.ld,
  );
  expect(info).toBe(0);
  return { b: bidiagonalOf(d, e, "U", m, n), q: q.read(), pt: pt.read(), y: y.read() };
}

function ratiosOf(field, a, kl, ku) {
  const [{ rows: m, columns: n }, { ulp }] = [a, field];
  const c = randomIn(field, m, NRHS, 5);
  const { b, q, pt, y } = reduce(field, "B", a, kl, ku, c);
  return {
    1: ratio(a, multiply(q, b, pt), Math.max(m, n), ulp),
    2: departure(q, ulp),
    3: departure(adjoint(pt), ulp),
    4: ratio(y, multiply(adjoint(q), c), Math.max(m, NRHS), ulp),
  };
}

describe.each(fields)("$name band reduction", (field) => {
  test.each(matrixTypes)("type $number, $name", ({ generate }) => {
    for (const [m, n] of shapes) {
      for (const [kl, ku] of bands) {
        const ratios = ratiosOf(field, generate(field, m, n, kl, ku), kl, ku);
        expect(failures(ratios, THRESHOLD), `${m} × ${n}, kl ${kl}, ku ${ku}`).toEqual([]);
      }
    }
  });

  test("each factor alone is the same, and the other's array is left alone", () => {
    const [a, c] = [matrixTypes[12].generate(field, 9, 12, 2, 1), randomIn(field, 9, 0, 1)];
    const [both, onlyQ, onlyP, neither] = [..."BQPN"].map((vect) => reduce(field, vect, a, 2, 1, c));
    expect(onlyQ).toEqual({ ...both, pt: neither.pt });
    expect(onlyP).toEqual({ ...both, q: neither.q });
    expect(neither).toEqual({ ...both, q: dense(9, 9, () => 7), pt: dense(12, 12, () => 7) });
  });
});
