import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import {
  adjoint,
  bandOf,
  dense,
  entry,
  identity,
  multiply,
  residualRatio,
  scaled,
  submatrix,
  sum,
  unitLowerOf,
  upperOf,
} from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";

describe.each(precisions)("$prefix orthogonal factorizations", ({ prefix, Type, epsilon }) => {
  const expectClose = (expected, actual) =>
    expect(residualRatio(expected, actual, { epsilon })).toBeLessThan(30);

  /** Runs a routine whose arguments end with a matrix and perhaps `more`, and gives that matrix. */
  function run(name, before, a, ...more) {
    const result = argument(a, Type);
    lapack[name](...before, result.data, result.ld, ...more);
    return result.read();
  }

  /** Checks a routine that multiplies by Q, whose own arguments are `held`, from each side. */
  function expectProducts(name, q, held) {
    const [n, c] = [q.rows, random(q.rows, q.rows, 2)];
    const products = { LN: [q, c], LC: [adjoint(q), c], RN: [c, q], RC: [c, adjoint(q)] };
    for (const [[side, trans], pair] of Object.entries(products))
      expectClose(multiply(...pair), run(name, [side, trans, n, n, ...held], c));
  }

  const families = [
    ["geqrf", "qr", (q, f) => [q, upperOf(f)]],
    ["geqrfp", "qr", (q, f) => [q, upperOf(f)]],
    ["gelqf", "lq", (q, f) => [bandOf(f, f.rows, 0), q]],
    ["geqlf", "ql", (q, f) => [q, bandOf(f, f.rows, 0)]],
    ["gerqf", "rq", (q, f) => [upperOf(f), q]],
  ];
  describe.each([1, 8, 9, 35])("of order %i", (n) => {
    test.each(families)(
      "%s multiplies back, and its Q is the same formed or applied",
      (name, family, parts) => {
        const [a, tau] = [random(n, n), new Type(2 * n)];
        const factors = run(prefix + name, [n, n], a, tau);
        const q = run(`${prefix}ung${family}`, [n, n, n], factors, tau);
        expectClose(a, multiply(...parts(q, factors)));
        expectProducts(`${prefix}unm${family}`, q, [n, Type.from(factors.data), n, tau]);
      },
    );

    test("the compact form is I − V·T·Vᴴ, whatever the block size", () => {
      const [a, t, nb] = [random(n, n), argument(identity(n), Type, (i, j) => i <= j), Math.min(n, 4)];
      const factors = run(`${prefix}geqrt3`, [n, n], a, t.data, t.ld);
      const v = unitLowerOf(factors);
      const q = sum(identity(n), scaled(multiply(v, t.read(), adjoint(v)), -1));
      expectClose(a, multiply(q, upperOf(factors)));
      const blocks = new Type(2 * nb * n).fill(Number.NaN);
      const blocked = run(`${prefix}geqrt`, [n, n, nb], a, blocks, nb);
      expectProducts(`${prefix}gemqrt`, q, [n, nb, Type.from(blocked.data), n, blocks, nb]);
    });
  });

  test.each([0, 1e-25, 1e-9, 1e-4, 1])("geqrfp keeps R's diagonal positive over tails of size %d", (size) => {
    const diagonal = [3, -2, { re: 1, im: 1e-12 }, { re: 0, im: -1 }];
    const a = sum(
      dense(4, 4, (i, j) => (i === j ? diagonal[i] : 0)),
      scaled(random(4, 4), size),
    );
    const tau = new Type(8);
    const factors = run(`${prefix}geqrfp`, [4, 4], a, tau);
    expectClose(a, multiply(run(`${prefix}ungqr`, [4, 4, 4], factors, tau), upperOf(factors)));
    for (let i = 0; i < 4; i++)
      expect([Math.sign(entry(factors, i, i).re), entry(factors, i, i).im]).toEqual([1, 0]);
  });

  test.each([
    [0, 3],
    [4, 4],
    [1, 2],
    [32, 40],
    [33, 34],
    [70, 80],
  ])("a trapezoid of %i × %i is (R 0)·Z", (m, n) => {
    const [a, tau] = [upperOf(random(m, n)), new Type(2 * m)];
    const factors = argument(a, Type, (i, j) => i <= j);
    lapack[`${prefix}tzrzf`](m, n, factors.data, factors.ld, tau);
    const held = [m, n - m, factors.data, factors.ld, tau];
    const z = run(`${prefix}unmrz`, ["L", "N", n, n, ...held], identity(n));
    expectClose(a, multiply(submatrix(factors.read(), 0, 0, m, m), submatrix(z, 0, 0, m, n)));
    expectClose(identity(n), multiply(z, adjoint(z)));
    expectProducts(`${prefix}unmrz`, z, held);
  });

  test("tprfb applies I − Vᴴ·T·V, for V an identity beside a pentagon", () => {
    const [k, m, n, l] = [3, 5, 4, 2];
    const [v, t] = [
      argument(random(k, m), Type, (i, j) => j - i <= m - l),
      argument(random(k, k, 2), Type, (i, j) => i <= j),
    ];
    const [c, pentagon] = [random(k + m, n, 3), v.read()];
    const whole = dense(k, k + m, (i, j) => (j < k ? Number(i === j) : entry(pentagon, i, j - k)));
    const expected = sum(c, scaled(multiply(adjoint(whole), t.read(), whole, c), -1));
    const top = argument(submatrix(c, 0, 0, k, n), Type);
    const before = ["L", "N", "F", "R", m, n, k, l, v.data, v.ld, t.data, t.ld, top.data, top.ld];
    expectClose(submatrix(expected, k, 0, m, n), run(`${prefix}tprfb`, before, submatrix(c, k, 0, m, n)));
    expectClose(submatrix(expected, 0, 0, k, n), top.read());
  });
});
