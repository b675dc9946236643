import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import { dense, entry } from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";

const ONE = { re: 1, im: 0 };

describe.each(precisions)("$prefix auxiliary routines", ({ prefix, Type }) => {
  const parts = { U: (i, j) => i <= j, l: (i, j) => i >= j, G: () => true };

  test.each(Object.entries(parts))("part %s is set, scaled and copied, and no more", (uplo, isUsed) => {
    const [a, b] = [1, 2].map((seed) => argument(random(4, 3, seed), Type, isUsed));
    lapack[`${prefix}laset`](uplo, 4, 3, { re: 0, im: 2 }, ONE, a.data, a.ld);
    lapack[`${prefix}lascl`](uplo, 0, 0, 2, 6, 4, 3, a.data, a.ld);
    lapack[`${prefix}lacpy`](uplo, 4, 3, a.data, a.ld, b.data, b.ld);
    expect(b.read()).toEqual(dense(4, 3, (i, j) => (i === j ? 3 : isUsed(i, j) ? { re: 0, im: 6 } : 0)));
  });

  test("norms read only the stored triangle", () => {
    const a = argument(
      dense(2, 2, (i, j) => (i === j ? 1 + i : { re: 3, im: 4 })),
      Type,
      (i, j) => i <= j,
    );
    const norms = (name, ...options) =>
      ["M", "1", "I", "F"].map((norm) => lapack[name](norm, ...options, 2, a.data, a.ld));
    expect(norms(`${prefix}lanhe`, "U")).toEqual([5, 7, 7, expect.closeTo(Math.sqrt(55), 6)]);
    expect(norms(`${prefix}lantr`, "U", "U", 2)).toEqual([5, 6, 6, expect.closeTo(Math.sqrt(27), 6)]);
    expect(norms(`${prefix}lange`, 2)).toEqual(Array(4).fill(Number.NaN));
  });

  test("a permutation is undone by going backward", () => {
    const [a, k] = [
      argument(
        dense(3, 1, (i) => i + 1),
        Type,
      ),
      Int32Array.of(3, 1, 2),
    ];
    lapack[`${prefix}lapmr`](true, 3, 1, a.data, a.ld, k);
    expect([0, 1, 2].map((i) => entry(a.read(), i).re)).toEqual([3, 1, 2]);
    lapack[`${prefix}lapmr`](false, 3, 1, a.data, a.ld, k);
    expect(a.read()).toEqual(dense(3, 1, (i) => i + 1));
  });

  test("an unused leading dimension may be anything", () => {
    const [none, column] = [new Type(0), new Type(4)];
    lapack[`${prefix}lacpy`]("A", -1, 5, none, 0, none, 0);
    lapack[`${prefix}laset`]("A", 2, 1, ONE, ONE, column, 1);
    expect([...column]).toEqual([1, 0, 1, 0]);
  });

  test.each([
    ["lacpy", "ldb", ["A", 2, 2, new Type(8), 2, new Type(8), 1]],
    ["lacpy", "m", ["A", 1.5, 2, new Type(8), 2, new Type(8), 2]],
    ["laset", "alpha", ["A", 2, 2, 0, ONE, new Type(8), 2]],
    ["lapmt", "k", [true, 2, 2, new Type(8), 2, Int32Array.of(2, 2)]],
    ["lapmt", "k", [true, 2, 2, new Type(8), 2, Int32Array.of(0, 1)]],
    ["larnv", "iseed", [1, new Int32Array(4), 1, new Type(2)]],
    ["lascl", "cfrom", ["G", 0, 0, 0, 1, 1, 1, new Type(2), 1]],
    ["lange", "norm", ["2", 1, 1, new Type(2), 1]],
  ])("%s refuses a bad %s", (name, argument, args) => {
    expect(() => lapack[prefix + name](...args)).toThrow(
      expect.objectContaining({ routine: prefix + name, argument }),
    );
  });
});

test("zladiv overflows only if the quotient does", () => {
  const most = Number.MAX_VALUE;
  expect(lapack.zladiv({ re: most, im: -most }, { re: 2, im: 2 })).toEqual({ re: 0, im: -most / 2 });
  for (const [size, part] of [
    [1e300, 5e-301],
    [1e-301, 5e300],
  ]) {
    const { re, im } = lapack.zladiv(ONE, { re: size, im: size });
    expect([re / part, im / part]).toEqual([expect.closeTo(1, 15), expect.closeTo(-1, 15)]);
  }
});

test.each([
  [2 ** -1074, 2 ** 1023],
  [2 ** 1023, 2 ** -1074],
  [2 ** -1074, 2 ** -30],
  [2 ** 600, -(2 ** -600)],
])("zlascl takes %d to %d, though their ratio is out of range", (from, to) => {
  const a = Float64Array.of(from, -from);
  lapack.zlascl("G", 0, 0, from, to, 1, 1, a, 1);
  expect([...a]).toEqual([to, -to]);
});

test.each([2 ** -1060, 1, 2 ** 1021])("zlassq adds squares of size %d", (size) => {
  const { scale, sumsq } = lapack.zlassq(1, Float64Array.of(3 * size, 4 * size), 1, size, 11);
  expect((scale / size) * Math.sqrt(sumsq)).toBeCloseTo(6, 14);
});

test("zlarnv follows the congruence, across batches and calls", () => {
  const [iseed, x] = [Int32Array.of(0, 0, 0, 1), new Float64Array(400)];
  lapack.zlarnv(1, iseed, 70, x);
  lapack.zlarnv(1, iseed, 130, x.subarray(140));
  expect(x).toEqual(x.map((_, i) => Number(BigInt.asUintN(48, 33952834046453n ** BigInt(i + 1))) / 2 ** 48));
});
