// The generalised routines beside reference LAPACK, and at orders beyond those that its test programs reach.

import * as lapack from "@argand/linalg/lapack";
import { abs, minus, negate, over } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import {
  eigenRatio,
  expectEquivalent,
  hessenbergTriangular,
  operand,
  pairs,
  pencilOf,
  triangles,
} from "../../packages/linalg/src/lapack/generalized/testing/pairs.ts";
import { precisions } from "../../packages/linalg/src/testing/border.ts";
import { dense, entry, identity, submatrix } from "../../packages/linalg/src/testing/dense.ts";
import { random } from "../../packages/linalg/src/testing/generate.ts";
import { openNative } from "./native.mjs";

const libraries = [openNative("reference"), lapack];

test.each(Object.keys(pairs))("a %s pair of order 200 has a Schur form and eigenvectors", (kind) => {
  const pair = pairs[kind](200);
  const [schur, eigen] = [pencilOf(pair, Float64Array), pencilOf(pair, Float64Array)];
  expect(lapack.zgegs("V", "V", 200, ...schur.pair, ...schur.ratios, ...schur.bases).info).toBe(0);
  expectEquivalent(pair, schur, 2 ** -53);
  expect(lapack.zggev("N", "V", 200, ...eigen.pair, ...eigen.ratios, ...eigen.bases).info).toBe(0);
  expect(eigenRatio(pair, eigen.z.read(), eigen.ratio, 2 ** -53)).toBeLessThan(30);
});

test("zggev finds the reference's eigenvalues", () => {
  const [theirs, ours] = libraries.map((library) => {
    const pencil = pencilOf(pairs.random(150), Float64Array);
    library.zggev("N", "N", 150, ...pencil.pair, ...pencil.ratios, ...pencil.bases);
    return Array.from({ length: 150 }, (_, i) => over(...pencil.ratio(i))).sort((x, y) => x.re - y.re);
  });
  for (const [i, value] of theirs.entries())
    expect(abs(minus(value, ours[i])) / abs(value)).toBeLessThan(1e-10);
});

/** The matrix of (R, L) ↦ (A₁·R − L·A₂, B₁·R − L·B₂). */
function sylvesterMatrix(first, second) {
  const m = first[0].rows;
  const half = m * second[0].rows;
  const place = (k) => [Math.floor(k / half), k % m, Math.floor((k % half) / m)];
  return dense(2 * half, 2 * half, (row, column) => {
    const [[equation, i, j], [unknown, p, q]] = [place(row), place(column)];
    if (unknown === 0) return j === q ? entry(first[equation], i, p) : 0;
    return i === p ? negate(entry(second[equation], q, j)) : 0;
  });
}

/** 1/‖Z⁻¹‖ by the reference, in the 2-norm for ijob 4 and the 1-norm for ijob 5. */
function separation({ rows: n, data }, ijob) {
  const [[reference], inverse, values] = [libraries, identity(n).data, new Float64Array(n)];
  reference.zgesv(n, n, data, n, new Int32Array(n), inverse, n);
  if (ijob === 5) return 1 / reference.zlange("1", n, n, inverse, n);
  reference.zgesvd("N", "N", n, n, inverse, n, values, data, 1, data, 1);
  return 1 / values[0];
}

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  /** Expects `run` to give nearly the same numbers with both libraries. */
  function expectAlike(run) {
    const [theirs, ours] = libraries.map(run);
    expect(ours.length).toBe(theirs.length);
    for (const [i, value] of theirs.entries())
      expect(Math.abs(ours[i] - value)).toBeLessThan(Math.sqrt(epsilon) * (1 + Math.abs(value)));
  }

  test("a bulge moves as the reference moves it, within a window", () => {
    expectAlike((library) => {
      const pair = hessenbergTriangular(8);
      pair[1].data[2 * (4 + 8 * 3)] = 0.5;
      const [{ s, t }, q, z] = [pencilOf(pair, Type), operand(identity(4), Type), operand(identity(5), Type)];
      library[`${prefix}laqz1`](
        true,
        true,
        4,
        2,
        7,
        8,
        ...s.args,
        ...t.args,
        4,
        4,
        ...q.args,
        5,
        3,
        ...z.args,
      );
      return [s, t, q, z].flatMap((m) => [...m.read().data]);
    });
  });

  test("complete pivoting gives the reference's factors", () => {
    expectAlike((library) => {
      const [a, ipiv, jpiv] = [operand(random(7, 7), Type), new Int32Array(7), new Int32Array(7)];
      library[`${prefix}getc2`](7, ...a.args, ipiv, jpiv);
      return [...a.read().data, ...ipiv, ...jpiv];
    });
  });

  test.each([4, 5])(
    "with ijob %i a cluster has the reference's projections, and separations just above the true ones",
    (ijob) => {
      const [theirs, ours] = libraries.map((library) => {
        const [pencil, dif, select] = [
          pencilOf(triangles(6), Type),
          new Type(2),
          Int32Array.of(0, 1, 0, 0, 1, 0),
        ];
        const result = library[`${prefix}tgsen`](
          ijob,
          true,
          true,
          select,
          6,
          ...pencil.pair,
          ...pencil.ratios,
          ...pencil.bases,
          dif,
        );
        const block = (at, size) => [pencil.s, pencil.t].map((m) => submatrix(m.read(), at, at, size, size));
        const [first, second] = [block(0, 2), block(2, 4)];
        const excess = [sylvesterMatrix(first, second), sylvesterMatrix(second, first)].map(
          (z, k) => dif[k] / separation(z, ijob),
        );
        return { ...result, excess };
      });
      for (const side of ["pl", "pr"]) expect(ours[side] / theirs[side]).toBeCloseTo(1, 3);
      for (const excess of ours.excess) expect(excess > 0.999 && excess < 4).toBe(true);
    },
  );
});
