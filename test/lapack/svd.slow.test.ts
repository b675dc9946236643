// Orders that go deep into divide and conquer, and agreement with reference LAPACK where its test programs do not reach.
import { Matrix, svd } from "@argand/linalg";
import * as lapack from "@argand/linalg/lapack";
import { describe, expect, test } from "vitest";
import { bidiagonalOf, realArgument } from "../../packages/linalg/src/lapack/svd/testing/fields.ts";
import { solveSecular } from "../../packages/linalg/src/secular/solve.ts";
import { argument, precisions } from "../../packages/linalg/src/testing/border.ts";
import {
  adjoint,
  diagonalOf,
  identity,
  multiply,
  orthogonalityRatio,
  residualRatio,
} from "../../packages/linalg/src/testing/dense.ts";
import { graded, random, uniforms, withSingularValues } from "../../packages/linalg/src/testing/generate.ts";
import { openNative } from "./native.mjs";

const libraries = [openNative("reference"), lapack];
const N = 300;
const listOf = (f, length = N) => Float64Array.from({ length }, (_, i) => f(i));

function expectSvd(a, u, values, v) {
  const rebuilt = multiply(u, diagonalOf(values), adjoint(v));
  expect(Math.max(residualRatio(a, rebuilt), orthogonalityRatio(u), orthogonalityRatio(v))).toBeLessThan(30);
}

const expectSameValues = (expected, actual) =>
  expect(residualRatio(diagonalOf(expected), diagonalOf(actual))).toBeLessThan(1);

describe.each(
  Object.entries({
    clustered: listOf((i) => 3 - Math.floor(i / 100) - (i % 100) * 1e-14),
    "loosely clustered": listOf((i) => 1 - i * 1e-9),
    graded: graded(N, 1e20),
    repeated: listOf((i) => 4 - Math.floor(i / 60)),
    "evenly spaced": listOf((i) => N - i),
  }),
)("order 300 with %s singular values", (_, values) => {
  test("svd finds them and their vectors", () => {
    const a = withSingularValues(N, N, values);
    const result = svd(Matrix.fromColumnMajor(N, N, a.data));
    expectSvd(a, result.u, result.values, result.v);
    expectSameValues(values, result.values);
  });

  test("zgelsd gives the reference's rank and solution", () => {
    const [a, rcond] = [withSingularValues(N + 20, N, values), 0.011];
    const [theirs, ours] = libraries.map((library) => {
      const [factors, x] = [argument(a), argument(random(N + 20, 2))];
      const result = library.zgelsd(
        N + 20,
        N,
        2,
        factors.data,
        factors.ld,
        x.data,
        x.ld,
        new Float64Array(N),
        rcond,
      );
      return { result, x: multiply(identity(N, N + 20), x.read()) };
    });
    expect(ours.result).toEqual(theirs.result);
    expect(residualRatio(theirs.x, ours.x)).toBeLessThan(30);
  });
});

test.each(
  Object.entries({
    Toeplitz: [() => 1, () => 1],
    "glued Wilkinson": [(i) => Math.abs((i % 21) - 10) + 1, (i) => (i % 21 === 20 ? 1e-10 : 1)],
    "graded downward": [(i) => 2 ** -i, (i) => 2 ** -i],
    "graded upward": [(i) => 1.5 ** i, (i) => 1.5 ** i],
    "nearly diagonal": [() => 1, () => 1e-14],
    singular: [(i) => i % 7, () => 1],
  }),
)("dbdsdc and dbdsqr decompose a %s bidiagonal matrix of order 300", (_, [diagonal, above]) => {
  const [d, e, none] = [listOf(diagonal), listOf(above, N - 1), new Float64Array(0)];
  const methods = [
    (s, u, vt) =>
      lapack.dbdsdc("U", "I", N, s, e.slice(), u.data, u.ld, vt.data, vt.ld, none, new Int32Array(0)),
    (s, u, vt) => lapack.dbdsqr("U", N, N, N, 0, s, e.slice(), vt.data, vt.ld, u.data, u.ld, none, 1),
  ];
  for (const method of methods) {
    const [s, u, vt] = [d.slice(), realArgument(identity(N)), realArgument(identity(N))];
    expect(method(s, u, vt).info).toBe(0);
    expectSvd(bidiagonalOf(d, e), u.read(), s, adjoint(vt.read()));
  }
});

/** A consistent merge of n rows with a secular equation of order k, as columns in LAPACK's layout. */
function storedMerge(n, nl, k) {
  const next = uniforms(n + k);
  const { d, z, values } = solveSecular({
    d: listOf((i) => i, k),
    z: listOf(() => Math.sign(next()) + next() / 2, k),
    squared: true,
  });
  const lengths = values.map((value) =>
    Math.hypot(...z.map((weight, j) => weight / (d[j] ** 2 - value ** 2))),
  );
  const others = [...listOf((i) => i + 1, n)].filter((row) => row !== nl + 1).reverse();
  return {
    perm: [[0, ...others]],
    givcol: [
      [1, n],
      [n, nl + 2],
    ],
    givnum: [
      [0.6, -0.28],
      [0.8, 0.96],
    ],
    poles: [values, d],
    difl: [values.map((value, j) => value - d[j])],
    difr: [values.map((value, j) => value - (d[j + 1] ?? 0)), lengths],
    z: [z],
  };
}

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  /** Runs a job with both libraries, and expects the same matrices from each. */
  function expectSame(job) {
    const [theirs, ours] = libraries.map(job);
    for (const [i, matrix] of theirs.entries())
      expect(residualRatio(matrix, ours[i], { epsilon })).toBeLessThan(30);
  }

  /** Arrays with n rows, for merges on this many levels. */
  function tables(n, levels) {
    const [reals, integers] = [Type, Int32Array].map((Kind) => () => new Kind(2 * n * levels));
    const arrays = {
      perm: integers(),
      givcol: integers(),
      givnum: reals(),
      poles: reals(),
      difl: reals(),
      difr: reals(),
      z: reals(),
    };
    const store = (merge, level, start) => {
      for (const [name, columns] of Object.entries(merge))
        for (const [j, column] of columns.entries())
          arrays[name].set(column, (columns.length * level + j) * n + start);
    };
    return { ...arrays, store };
  }

  test.each([
    [12, 9],
    [9, 12],
  ])("labrd leaves the reference's A at %i × %i", (m, n) => {
    expectSame((library) => {
      const [a, x, y] = [random(m, n), random(m, 4), random(n, 4)].map((matrix) => argument(matrix, Type));
      const results = [4, 4, 8, 8].map((length) => new Type(length));
      library[`${prefix}labrd`](m, n, 4, a.data, a.ld, ...results, x.data, x.ld, y.data, y.ld);
      return [a.read(), ...results.map((list) => diagonalOf(list))];
    });
  });

  test.each(
    [0, 1].flatMap((icompq) => [0, 1].flatMap((sqre) => [1, 2, 5, 8].map((k) => ({ icompq, sqre, k })))),
  )("lals0 with icompq $icompq, sqre $sqre and k $k", ({ icompq, sqre, k }) => {
    const { perm, givcol, givnum, poles, difl, difr, z, store } = tables(8, 1);
    store(storedMerge(8, 3, k), 0, 0);
    expectSame((library) => {
      const [b, bx] = [0, 1].map(() => argument(random(8 + sqre, 2), Type));
      const merge = [perm, 2, givcol, 8, givnum, 8, poles, difl, difr, z, k, 0.8, -0.6];
      library[`${prefix}lals0`](icompq, 3, 4, sqre, 2, b.data, b.ld, bx.data, bx.ld, ...merge);
      return [b.read()];
    });
  });

  test.each([
    [0, 7],
    [1, 7],
    [0, 37],
    [1, 37],
    [0, 24],
    [1, 24],
  ])("lalsa with icompq %i at order %i", (icompq, n) => {
    const smlsiz = 5;
    const levels = Math.trunc(Math.log2(n / (smlsiz + 1))) + 1;
    const { perm, givcol, givnum, poles, difl, difr, z, store } = tables(n, levels);
    const [k, next] = [new Int32Array(n), uniforms(n)];
    const build = (level, place, start, rows) => {
      if (level === levels) return;
      const [nl, node] = [rows >> 1, 2 ** level - 1 + place];
      k[node] = rows - (node % 4);
      store(storedMerge(rows, nl, k[node]), level, start);
      build(level + 1, 2 * place + 1, start, nl);
      build(level + 1, 2 * place, start + nl + 1, rows - nl - 1);
    };
    build(0, 0, 0, n);
    const [u, vt, c, s] = [0, 1, 2, 3].map(() => Type.from({ length: n * (smlsiz + 1) }, next));
    const givptr = k.map((_, node) => (node + 2) % 3);
    expectSame((library) => {
      const [b, bx] = [0, 1].map(() => argument(random(n, 2), Type));
      const tree = [u, n, vt, k, difl, difr, z, poles, givptr, givcol, n, perm, givnum, c, s];
      library[`${prefix}lalsa`](icompq, smlsiz, n, 2, b.data, b.ld, bx.data, bx.ld, ...tree);
      return [bx.read()];
    });
  });
});
