import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import { adjoint, dense, diagonalOf, identity, multiply, residualRatio } from "../../testing/dense.ts";
import { random, uniforms } from "../../testing/generate.ts";
import * as lapack from "../index.ts";
import { compactLength } from "./compact.ts";
import { bidiagonalOf, departure, ratio, realArgument } from "./testing/fields.ts";

const [ULP, NONE] = [2 ** -52, new Float64Array(0)];

/** U or V, by the rules that docs/lapack-differences.md states. */
function expand(q, iq, isLeft) {
  const n = iq.length;
  const x = Array.from(iq, (_, j) => Array.from(iq, (_, i) => Number(i === j)));
  const combination = (columns, weights) =>
    x[0].map((_, i) => columns.reduce((sum, column, a) => sum + column[i] * weights[a], 0));
  let position = 0;
  const take = (count, width) =>
    Array.from({ length: count }, () => Array.from({ length: width }, () => q[position++]));
  for (let record = 0; record < n; record++) {
    const [[r, k]] = take(1, 2);
    const [rotations, entries] = [take(r, 4), take(k, 5)];
    for (const [i, j, c, s] of rotations.filter(([i]) => !isLeft || i !== entries[0][0])) {
      const pair = [x[i - 1], x[j - 1]];
      [x[i - 1], x[j - 1]] = [combination(pair, [c, s]), combination(pair, [-s, c])];
    }
    const columns = entries.map(([column]) => x[column - 1]);
    for (const [column, , , origin, offset] of entries) {
      const p = entries[origin - 1][1];
      const w = entries.map(([, d, z], a) =>
        isLeft && a === 0 ? -1 : ((isLeft ? d : 1) * z) / ((d - p) * (d + p) - offset),
      );
      const length = Math.hypot(...w);
      x[column - 1] = combination(
        columns,
        w.map((entry) => entry / length),
      );
    }
  }
  return dense(n, n, (i, j) => x[iq[j] - 1][i]);
}

function expectSvd(b, u, s, v) {
  const ratios = [
    ratio(b, multiply(u, diagonalOf(s), adjoint(v)), s.length, ULP),
    departure(u, ULP),
    departure(v, ULP),
  ];
  expect(Math.max(...ratios)).toBeLessThan(20);
}

function expectCompactSvd(uplo, d, e) {
  const n = d.length;
  const [s, q, iq] = [Float64Array.from(d), new Float64Array(compactLength(n)), new Int32Array(n)];
  expect(lapack.dbdsdc(uplo, "P", n, s, Float64Array.from(e), NONE, 1, NONE, 1, q, iq).info).toBe(0);
  expectSvd(bidiagonalOf(d, e, uplo), expand(q, iq, uplo === "U"), s, expand(q, iq, uplo === "L"));
}

describe("dbdsdc's compact form", () => {
  test.each([0, 1, 2, 3, 26, 53])("holds the vectors at n = %i", (n) => {
    const next = uniforms(n);
    for (const uplo of "UL")
      expectCompactSvd(uplo, Array.from({ length: n }, next), Array.from({ length: n - 1 }, next));
  });

  test("fits the length that LAPACK's manual asks for", () => {
    for (let n = 1; n < 2 ** 24; n = Math.ceil(n * 1.05))
      expect(compactLength(n)).toBeLessThanOrEqual(n * (61 + 8 * Math.trunc(Math.log2(n / 26))));
  });
});

test("both methods decompose matrices of zeros, ties, near ties and wide ranges", () => {
  const entry = fc.constantFrom(
    0,
    1,
    1,
    -1,
    2,
    1 + ULP,
    1 + 1e-14,
    1e-8,
    1e-15,
    -3e-16,
    1e-30,
    1e-170,
    1e-310,
  );
  const rows = fc.array(fc.tuple(entry, entry), { minLength: 1, maxLength: 34, size: "max" });
  const property = fc.property(rows, fc.constantFrom(1, 1e300), (pairs, size) => {
    const n = pairs.length + 1;
    const [d, e] = [[size, ...pairs.map(([x]) => x * size)], pairs.map(([, x]) => x * size)];
    expectCompactSvd("U", d, e);
    const [s, u, vt] = [Float64Array.from(d), realArgument(identity(n)), realArgument(identity(n))];
    const { info } = lapack.dbdsqr(
      "U",
      n,
      n,
      n,
      0,
      s,
      Float64Array.from(e),
      vt.data,
      vt.ld,
      u.data,
      u.ld,
      NONE,
      1,
    );
    expect(info).toBe(0);
    expectSvd(bidiagonalOf(d, e), u.read(), s, adjoint(vt.read()));
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test.each([Number.NaN, Number.POSITIVE_INFINITY])("the bidiagonal routines report %d in info", (bad) => {
  const n = 40;
  const b = () => [new Float64Array(n).fill(1), new Float64Array(n).fill(1).fill(bad, 7, 8)];
  const room = () => new Float64Array(2 * n * n);
  expect(lapack.zbdsqr("U", n, n, n, 0, ...b(), room(), n, room(), n, NONE, 1).info).toBeGreaterThan(0);
  expect(lapack.zlalsd("U", 25, n, 1, ...b(), room(), n, -1).info).toBeGreaterThan(0);
  for (const compq of "NPI")
    expect(
      lapack.dbdsdc("U", compq, n, ...b(), room(), n, room(), n, room(), new Int32Array(n)).info,
    ).toBeGreaterThan(0);
});

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  test.each([
    ["U", 1],
    ["L", 9],
    ["U", 40],
    ["L", 40],
  ])("lalsd solves a system with triangle %s and order %i", (uplo, n) => {
    const next = uniforms(n);
    const [d, e] = [Type.from({ length: n }, () => 3 + next()), Type.from({ length: n - 1 }, next)];
    const [matrix, b] = [bidiagonalOf(d, e, uplo), random(n, 3)];
    const x = argument(b, Type);
    expect(lapack[`${prefix}lalsd`](uplo, 25, n, 3, d, e, x.data, x.ld, -1)).toEqual({ rank: n, info: 0 });
    expect(residualRatio(b, multiply(matrix, x.read()), { epsilon })).toBeLessThan(30);
  });

  test("lalsd leaves out the values up to rcond times the largest", () => {
    const [d, b] = [Type.of(1, 4, 2), Type.of(1, 1, 1, 1, 1, 1)];
    expect(lapack[`${prefix}lalsd`]("U", 25, 3, 1, d, new Type(2), b, 3, 0.25).rank).toBe(2);
    expect([...d, ...b]).toEqual([4, 2, 1, 0, 0, 0.25, 0.25, 0.5, 0.5]);
  });
});
