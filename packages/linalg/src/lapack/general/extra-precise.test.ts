// Integer systems, whose right-hand sides are exact and whose solutions are known exactly.
import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import {
  adjoint,
  dense,
  diagonalOf,
  entry,
  fromRows,
  identity,
  multiply,
  scaled,
  sum,
  transpose,
  unitLowerOf,
} from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";

const integers = (m, n, size, seed) => {
  const a = random(m, n, seed);
  return { ...a, data: a.data.map((x) => Math.round(size * x)) };
};

/** 3·L·U for unit triangles of Gaussian integers: the larger they are, the worse the condition. */
const illConditioned = (n, size) =>
  scaled(multiply(unitLowerOf(integers(n, n, size, 1)), transpose(unitLowerOf(integers(n, n, size, 2)))), 3);

/** The solution is numerators/3, which no floating-point number equals. */
function thirds(a, numerators) {
  const product = multiply(a, numerators);
  return { ...product, data: product.data.map((x) => x / 3) };
}

/** |x − k/3|, with the difference formed in integers. */
const distance = (x, k) =>
  Math.abs(Number(3n * BigInt(Math.round(x * 2 ** 100)) - BigInt(k) * 2n ** 100n)) / 3 / 2 ** 100;

function errorsOf(x, numerators) {
  const pairs = Array.from({ length: x.rows }, (_, i) => [entry(x, i), entry(numerators, i)]);
  const errors = pairs.map(([z, k]) => Math.hypot(distance(z.re, k.re), distance(z.im, k.im)));
  const sizes = pairs.map(([z]) => Math.hypot(z.re, z.im));
  return {
    normwise: Math.max(...errors) / Math.max(...sizes),
    componentwise: Math.max(...errors.map((error, i) => error / sizes[i])),
  };
}

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  const n = 8;
  const [a, leastCondition] = prefix === "z" ? [illConditioned(n, 10), 1e12] : [illConditioned(n, 2), 1e4];
  const numerators = sum(
    integers(n, 1, 20, 3),
    dense(n, 1, () => 31),
  );

  function solve(matrix, b, { fact = "N", trans = "N", params = [] } = {}) {
    const [stored, factors, side, x] = [matrix, matrix, b, b].map((m) => argument(m, Type));
    const order = matrix.rows;
    const [r, c, berr, normwise, componentwise] = [order, order, 1, 3, 3].map((length) => new Type(length));
    const settings = Type.from(params);
    const result = lapack[`${prefix}gesvxx`](
      fact,
      trans,
      order,
      1,
      stored.data,
      stored.ld,
      factors.data,
      factors.ld,
      new Int32Array(order),
      "N",
      r,
      c,
      side.data,
      side.ld,
      x.data,
      x.ld,
      berr,
      3,
      normwise,
      componentwise,
      settings.length,
      settings,
    );
    return { ...result, x: x.read(), berr: berr[0], normwise, componentwise, settings };
  }

  function factored(matrix, b) {
    const [stored, lu, side, x] = [matrix, matrix, b, b].map((m) => argument(m, Type));
    const ipiv = new Int32Array(matrix.rows);
    lapack[`${prefix}gesv`](matrix.rows, 1, lu.data, lu.ld, ipiv, x.data, x.ld);
    return {
      x,
      held: [stored.data, stored.ld, lu.data, lu.ld, ipiv],
      sides: [side.data, side.ld, x.data, x.ld],
    };
  }

  function expectGuaranteed({ x, normwise, componentwise, berr, info }) {
    const errors = errorsOf(x, numerators);
    expect([info, normwise[0], componentwise[0]]).toEqual([0, 1, 1]);
    expect(errors.componentwise).toBeLessThan(2 * epsilon);
    for (const bounds of [normwise, componentwise])
      expect(bounds[1]).toSatisfy((bound) => bound >= errors.componentwise && bound < 11 * epsilon);
    expect(berr).toSatisfy((error) => error > 0 && error < 2 * epsilon);
  }

  test.each([
    ["N", "N", (m) => m],
    ["E", "T", transpose],
    ["E", "C", adjoint],
  ])("gesvxx(%s, %s) is right to the last digit", (fact, trans, operate) => {
    const result = solve(operate(a), thirds(a, numerators), { fact, trans });
    expect(1 / result.rcond).toBeGreaterThan(leastCondition);
    expectGuaranteed(result);
  });

  test("gesvxx keeps its precision near underflow and overflow", () => {
    for (const power of prefix === "z" ? [-1015, 1000] : [-120, 100])
      expectGuaranteed(solve(scaled(a, 2 ** power), scaled(thirds(a, numerators), 2 ** power)));
  });

  test("gesvxx equilibrates exactly, and bounds the solution of the unscaled system", () => {
    const powers = (step) => diagonalOf(Array.from({ length: n }, (_, i) => 2 ** (step * i)));
    const result = solve(multiply(powers(5), a, powers(-1)), multiply(powers(5), thirds(a, numerators)), {
      fact: "E",
    });
    expect(result.equed).toBe("B");
    expectGuaranteed({ ...result, x: multiply(powers(-1), result.x) });
  });

  test("gerfsx and la_gerfsx_extended mend a solution with few right digits", () => {
    const [none, berr, normwise, componentwise] = [0, 1, 3, 3].map((length) => new Type(length));
    const first = factored(a, thirds(a, numerators));
    first.x.data[0] += 0.5;
    const { info } = lapack[`${prefix}gerfsx`](
      "N",
      "N",
      n,
      1,
      ...first.held,
      none,
      none,
      ...first.sides,
      berr,
      3,
      normwise,
      componentwise,
      0,
      none,
    );
    expectGuaranteed({ x: first.x.read(), normwise, componentwise, berr: berr[0], info });

    const { x, held, sides } = factored(a, thirds(a, numerators));
    x.data[0] += 0.5;
    const [errorsN, errorsC] = [Type.of(7, 7, 7), Type.of(7, 7, 7)];
    lapack[`${prefix}la_gerfsx_extended`](
      214,
      111,
      n,
      1,
      ...held,
      false,
      none,
      ...sides,
      berr,
      2,
      errorsN,
      errorsC,
      none,
      none,
      none,
      none,
      1,
      10,
      0.5,
      0.25,
      false,
    );
    expect(errorsOf(x.read(), numerators).componentwise).toBeLessThan(2 * epsilon);
    for (const errors of [errorsN, errorsC])
      expect([errors[0], errors[1] < 2 * epsilon, errors[2]]).toEqual([7, true, 7]);
  });

  test.runIf(prefix === "z")("gesv, and refinement cut short, fall far short on the same system", () => {
    expect(errorsOf(factored(a, thirds(a, numerators)).x.read(), numerators).normwise).toBeGreaterThan(1e-8);
    const { x, info, normwise, settings } = solve(a, thirds(a, numerators), { params: [-1, 1, 0] });
    expect([info, normwise[0], ...settings]).toEqual([n + 1, 0, 1, 1, 0]);
    expect(errorsOf(x, numerators).normwise).toBeLessThan(normwise[1]);
  });

  test("a trusted bound holds at every condition, and a hopeless system is not trusted", () => {
    const results = [1, 2, 3, 4, 6, 9, 11, 13, 16, 24, 40]
      .map((size) => illConditioned(n, size))
      .map((m) => solve(m, thirds(m, numerators)));
    for (const { x, normwise, componentwise } of results) {
      if (normwise[0]) expect(errorsOf(x, numerators).normwise).toBeLessThan(normwise[1]);
      if (componentwise[0]) expect(errorsOf(x, numerators).componentwise).toBeLessThan(componentwise[1]);
    }
    expect([results[0].info, results.at(-1).info, results.at(-1).normwise[1]]).toEqual([0, n + 1, 1]);
  });

  test("gesvxx reports empty, singular and non-finite systems", () => {
    expect(solve(identity(0), random(0, 1))).toMatchObject({ info: 0, rcond: 1 });
    expect(solve(diagonalOf([1, 0]), random(2, 1))).toMatchObject({ info: 2, rcond: 0 });
    for (const bad of [Number.NaN, Number.POSITIVE_INFINITY]) {
      expect(solve(diagonalOf([1, bad]), random(2, 1), { fact: "E" }).info).toBe(3);
      expect(solve(identity(2), fromRows([[1], [bad]])).info).toBe(3);
    }
  });

  test("la_gercond_c and la_gercond_x give Skeel's condition", () => {
    // For A = [1 4; 0 2], |A⁻¹|·|A| = [1 8; 0 1], and for Aᵀ it is [1 0; 4 1].
    const { held } = factored(
      fromRows([
        [1, 4],
        [0, 2],
      ]),
      random(2, 1),
    );
    const byC = (trans, c) =>
      1 / lapack[`${prefix}la_gercond_c`](trans, 2, ...held, Type.from(c), c.length > 0);
    const asReturned = (condition) => expect.closeTo(1 / Type.of(1 / condition)[0], 12);
    expect([byC("N", []), byC("T", []), byC("N", [1, 4])]).toEqual([9, 5, 3].map(asReturned));
    expect(1 / lapack[`${prefix}la_gercond_x`]("N", 2, ...held, Type.of(0, 1, -2, 0))).toEqual(
      asReturned(17),
    );
  });

  test("la_gerpvgrw sees Wilkinson's matrix double in each column", () => {
    const wilkinson = dense(6, 6, (i, j) => (j === 5 || i === j ? 1 : i > j ? -1 : 0));
    const held = factored(wilkinson, random(6, 1)).held.slice(0, 4);
    expect([6, 5].map((columns) => lapack[`${prefix}la_gerpvgrw`](6, columns, ...held))).toEqual([1 / 32, 1]);
  });

  test("la_geamv sums sizes, and lifts only what may have underflowed", () => {
    const tiny = prefix === "z" ? 2 ** -1022 : 2 ** -126;
    const { data, ld } = argument(
      fromRows([
        [{ re: 1, im: -2 }, -3],
        [0, tiny],
        [0, 0],
      ]),
      Type,
    );
    const y = Type.of(Number.NaN, 9, Number.NaN, 9, Number.NaN);
    lapack[`${prefix}la_geamv`](111, 3, 2, 2, data, ld, Type.of(0, -1, tiny, 0), 1, 0, y, -2);
    expect([...y]).toEqual([0, 9, 3 * tiny, 9, 6]);
    const sums = Type.of(-1, 2);
    lapack[`${prefix}la_geamv`](113, 3, 2, 1, data, ld, Type.of(5, 5, 0, 0, 2, 0), -1, 10, sums, 1);
    expect([...sums]).toEqual([16, 26]);
  });
});
