import { describe, expect, test } from "vitest";
import { SMALL_PENCIL } from "../../generalized/qz/iterate.ts";
import { abs, conjugate, minus, over } from "../../scalar/complex.ts";
import { precisions } from "../../testing/border.ts";
import { adjoint, entry, fromRows, multiply } from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import * as lapack from "./index.ts";
import {
  eigenRatio,
  expectEquivalent,
  extremePairs,
  hessenbergTriangular,
  pairs,
  pencilOf,
  triangles,
} from "./testing/pairs.ts";

const quotientAt = ({ s, t }, i) => over(entry(s.read(), i, i), entry(t.read(), i, i));

function expectEigenvectors(pair, pencil, epsilon) {
  expect(eigenRatio(pair, pencil.z.read(), pencil.ratio, epsilon)).toBeLessThan(30);
  expect(
    eigenRatio(pair.map(adjoint), pencil.q.read(), (j) => pencil.ratio(j).map(conjugate), epsilon),
  ).toBeLessThan(30);
}

describe.each(Object.entries({ ...pairs, ...extremePairs }))("a %s pair", (_, generate) => {
  test.each([0, 1, 2, 7, SMALL_PENCIL, SMALL_PENCIL + 9])(
    "of order %i has a Schur form and eigenvectors",
    (n) => {
      const pair = generate(n);
      const [schur, eigen, values] = [0, 1, 2].map(() => pencilOf(pair, Float64Array));
      expect(lapack.zgges("V", "V", "N", null, n, ...schur.pair, ...schur.ratios, ...schur.bases)).toEqual({
        sdim: 0,
        info: 0,
      });
      if (n > 0) expectEquivalent(pair, schur, 2 ** -53);
      expect(schur.ratios[1].every((part, k) => (k % 2 ? part === 0 : part >= 0))).toBe(true);
      expect(lapack.zggev("V", "V", n, ...eigen.pair, ...eigen.ratios, ...eigen.bases)).toEqual({ info: 0 });
      expectEigenvectors(pair, eigen, 2 ** -53);
      lapack.zggev("N", "N", n, ...values.pair, ...values.ratios, ...values.bases);
      expect(values.ratios).toEqual(eigen.ratios);
    },
  );
});

test("a selection may call the library, and if it throws nothing is written", () => {
  const [n, pair] = [6, pairs.random(6)];
  const sort = (pencil, select) =>
    lapack.zgges("V", "V", "S", select, n, ...pencil.pair, ...pencil.ratios, ...pencil.bases);
  const pencil = pencilOf(pair, Float64Array);
  expect(() =>
    sort(pencil, () => {
      throw new Error("mine");
    }),
  ).toThrow("mine");
  expect(pencil.s.read()).toEqual(pair[0]);
  const { sdim, info } = sort(pencil, (alpha, beta) => {
    const inner = pencilOf(pairs.random(9), Float64Array);
    lapack.zggev("V", "V", 9, ...inner.pair, ...inner.ratios, ...inner.bases);
    return abs(alpha) < abs(beta);
  });
  expect([info, sdim > 0 && sdim < n]).toEqual([0, true]);
  for (let i = 0; i < n; i++) expect(abs(quotientAt(pencil, i)) < 1).toBe(i < sdim);
  expectEquivalent(pair, pencil, 2 ** -53);
});

test("reordering keeps an infinite eigenvalue exact", () => {
  const [a, b] = triangles(5);
  b.data.fill(0, -2);
  const pencil = pencilOf([a, b], Float64Array);
  expect(lapack.ztgexc(true, true, 5, ...pencil.pair, ...pencil.bases, 5, 1)).toEqual({ ilst: 1, info: 0 });
  expect(abs(entry(pencil.t.read(), 0, 0))).toBe(0);
  expectEquivalent([a, b], pencil, 2 ** -53);
});

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  const none = [new Type(0), 1];

  test("the older drivers solve the same problems", () => {
    const pair = pairs.random(5);
    const [schur, eigen] = [pencilOf(pair, Type), pencilOf(pair, Type)];
    expect(lapack[`${prefix}gegs`]("V", "V", 5, ...schur.pair, ...schur.ratios, ...schur.bases)).toEqual({
      info: 0,
    });
    expectEquivalent(pair, schur, epsilon);
    expect(lapack[`${prefix}gegv`]("V", "V", 5, ...eigen.pair, ...eigen.ratios, ...eigen.bases)).toEqual({
      info: 0,
    });
    expectEigenvectors(pair, eigen, epsilon);
  });

  test("balancing recovers the eigenvalues of a badly scaled pair", () => {
    const spread = [
      [1e-12, 0],
      [0, 1e12],
    ];
    const pair = [
      [
        [1, 2],
        [3, 2],
      ],
      [
        [2, 1],
        [1, 1],
      ],
    ].map((m) => multiply(...[spread, m, spread].map(fromRows)));
    const pencil = pencilOf(pair, Type);
    const outputs = [0, 1, 2, 3].map(() => new Type(2));
    const { info } = lapack[`${prefix}ggevx`](
      "B",
      "V",
      "V",
      "B",
      2,
      ...pencil.pair,
      ...pencil.ratios,
      ...pencil.bases,
      ...outputs,
    );
    const values = [0, 1].map((i) => over(...pencil.ratio(i)).re).sort((x, y) => x - y);
    expect(info).toBe(0);
    expect(values).toEqual([expect.closeTo(-2, 5), expect.closeTo(2, 5)]); // det(A − λ·B) = λ² − 4
  });

  test("one exchange swaps two eigenvalues", () => {
    const pair = triangles(5);
    const pencil = pencilOf(pair, Type);
    const before = quotientAt(pencil, 1);
    expect(lapack[`${prefix}tgex2`](true, true, 5, ...pencil.pair, ...pencil.bases, 2)).toEqual({ info: 0 });
    expect(abs(minus(quotientAt(pencil, 2), before))).toBeLessThan(100 * epsilon * abs(before));
    expectEquivalent(pair, pencil, epsilon);
  });

  test("the multishift iteration gives a Schur form", () => {
    const [n, pair] = [70, hessenbergTriangular(70)];
    const pencil = pencilOf(pair, Type);
    expect(
      lapack[`${prefix}laqz0`]("S", "I", "V", n, 1, n, ...pencil.pair, ...pencil.ratios, ...pencil.bases, 0),
    ).toEqual({ info: 0 });
    expectEquivalent(pair, pencil, epsilon);
  });

  test.each([1, 3, 5])("a bulge in column %i moves down by one", (k) => {
    const pair = hessenbergTriangular(6);
    pair[1].data[2 * (k + 6 * (k - 1))] = 0.5;
    const pencil = pencilOf(pair, Type);
    const chase = (at) =>
      lapack[`${prefix}laqz1`](
        true,
        true,
        at,
        1,
        6,
        6,
        ...pencil.pair,
        6,
        1,
        ...pencil.q.args,
        6,
        1,
        ...pencil.z.args,
      );
    for (let at = k; at < 6; at++) {
      chase(at);
      expect(abs(entry(pencil.t.read(), at, at - 1))).toBe(0);
    }
    expectEquivalent(pair, pencil, epsilon, 1);
  });

  test.each([1, 8, 40])(
    "early deflation in a window of %i, and a sweep with its shifts, make progress",
    (nw) => {
      const [n, pair] = [30, hessenbergTriangular(30)];
      const pencil = pencilOf(pair, Type);
      let end = n;
      for (let round = 0; round < 30 && end === n; round++) {
        const { ns, nd } = lapack[`${prefix}laqz2`](
          true,
          true,
          true,
          n,
          1,
          n,
          nw,
          ...pencil.pair,
          ...pencil.bases,
          ...pencil.ratios,
          ...none,
          ...none,
          0,
        );
        expect(ns + nd).toBe(Math.min(nw, n));
        end -= nd;
        const shifts = pencil.ratios.map((data) => data.subarray(2 * (end - ns)));
        if (nd === 0)
          lapack[`${prefix}laqz3`](
            true,
            true,
            true,
            n,
            1,
            n,
            ns,
            2 * ns,
            ...shifts,
            ...pencil.pair,
            ...pencil.bases,
            ...none,
            ...none,
          );
      }
      expect(end).toBeLessThan(n);
      for (let i = Math.max(end, 1); i < n; i++) expect(abs(entry(pencil.s.read(), i, i - 1))).toBe(0);
      expect(pencil.ratio(n - 1)).toEqual([pencil.s, pencil.t].map((m) => entry(m.read(), n - 1, n - 1)));
      expectEquivalent(pair, pencil, epsilon, 1);
    },
  );

  test.each([Number.NaN, Infinity])("every driver reports %d in either matrix", (bad) => {
    for (const side of [0, 1]) {
      const run = (name, ...options) => {
        const pair = [random(4, 4, 1), random(4, 4, 2)];
        pair[side].data[8] = bad;
        const { pair: args, ratios, bases } = pencilOf(pair, Type);
        const outputs = [0, 1, 2, 3].map(() => new Type(4));
        return lapack[prefix + name](...options, ...args, ...ratios, ...bases, ...outputs).info;
      };
      expect(run("ggev", "V", "V", 4)).toBe(4);
      expect(run("ggevx", "B", "V", "V", "B", 4)).toBe(4);
      expect(run("ggesx", "V", "V", "S", () => true, "B", 4)).toBe(4);
      expect(run("hgeqz", "S", "I", "I", 4, 1, 4)).toBe(4);
    }
  });
});
