import * as lapack from "@argand/linalg/lapack";
import { describe, expect, test } from "vitest";
import {
  entriesOf,
  expectEigenvectors,
  expectSameSet,
  expectSchurForm,
  problems,
} from "../../packages/linalg/src/schur/testing/problems.ts";
import { precisions } from "../../packages/linalg/src/testing/border.ts";
import { dense } from "../../packages/linalg/src/testing/dense.ts";
import { random, uniforms } from "../../packages/linalg/src/testing/generate.ts";
import { openNative } from "./native.mjs";

const reference = openNative("reference");

describe.each(precisions)("$prefix beside reference LAPACK", ({ prefix, Type, epsilon }) => {
  test.each([..."SB"])("gebal %s balances as the reference does", (job) => {
    for (let seed = 1; seed <= 200; seed++) {
      const [n, next] = [1 + (seed % 12), uniforms(seed)];
      const sizes = Array.from({ length: n }, () => 10 ** (4 * next()));
      const a = dense(n, n, (i, j) => ({ re: (next() * sizes[i]) / sizes[j], im: next() }));
      const [ours, theirs] = [lapack, reference].map((library) => {
        const [b, scale] = [Type.from(a.data), new Type(n)];
        return { ...library[`${prefix}gebal`](job, n, b, n, scale), b, scale };
      });
      expect(ours).toEqual(theirs);
    }
  });

  test("gebal isolates as many eigenvalues of a sparse matrix", () => {
    for (let seed = 1; seed <= 500; seed++) {
      const [n, next] = [1 + (seed % 12), uniforms(seed)];
      const a = dense(n, n, () => Number(next() > 0.6));
      const [ours, theirs] = [lapack, reference].map((library) =>
        library[`${prefix}gebal`]("P", n, Type.from(a.data), n, new Type(n)),
      );
      expect(ours).toEqual(theirs);
    }
  });

  test("geev finds the same eigenvalues of order 300", () => {
    const [n, a] = [300, random(300, 300)];
    const [ours, theirs] = [lapack, reference].map((library) => {
      const [w, v] = [new Type(2 * n), new Type(2 * n * n)];
      expect(library[`${prefix}geev`]("N", "V", n, Type.from(a.data), n, w, new Type(2), 1, v, n).info).toBe(
        0,
      );
      return { values: entriesOf({ rows: n, data: w }), vectors: { ...a, data: v } };
    });
    expectSameSet(ours.values, theirs.values, 30 * n * epsilon);
    expectEigenvectors(a, ours.values, ours.vectors, { epsilon });
  });
});

test.each(Object.entries(problems))(
  "zgees finds the Schur form of a %s matrix of order 250",
  (_kind, generate) => {
    const [n, a] = [250, generate(250)];
    const [t, z] = [0, 1].map(() => ({ ...a, data: a.data.slice() }));
    expect(lapack.zgees("V", "N", null, n, t.data, n, new Float64Array(2 * n), z.data, n).info).toBe(0);
    expectSchurForm(a, z, t);
  },
);
