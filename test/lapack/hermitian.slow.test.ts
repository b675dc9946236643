// The routines whose outputs are conventions, rather than equations, against reference LAPACK.

import { describe, expect, test } from "vitest";
import { bandStorage } from "../../packages/linalg/src/hermitian/testing/problems.ts";
import * as lapack from "../../packages/linalg/src/lapack/hermitian/index.ts";
import { precisions } from "../../packages/linalg/src/testing/border.ts";
import { identity } from "../../packages/linalg/src/testing/dense.ts";
import {
  hermitianPart,
  positiveDefinite,
  random,
  uniforms,
} from "../../packages/linalg/src/testing/generate.ts";
import { openNative } from "./native.mjs";

const reference = openNative("reference");

const numbersIn = (value) =>
  typeof value === "object" ? Object.values(value).flatMap(numbersIn) : [Number(value)];

describe.each(precisions)("$prefix beside the reference", ({ prefix, Type, epsilon }) => {
  /** Compares what is returned, and the arguments that `pick` chooses. */
  function expectSame(name, args, pick = (all) => all) {
    const [ours, theirs] = [lapack, reference].map((library) => {
      const copies = args.map((arg) => (ArrayBuffer.isView(arg) ? arg.slice() : arg));
      const result = library[name](...copies) ?? {};
      const fields = Object.keys(result)
        .sort()
        .map((key) => result[key]);
      return numbersIn([fields, pick(copies).filter(ArrayBuffer.isView)]);
    });
    expect(ours).toHaveLength(theirs.length);
    const differs = (x, k) => !(Math.abs(x - theirs[k]) <= 1e3 * epsilon * Math.max(1, Math.abs(x)));
    expect(ours.flatMap((x, k) => (differs(x, k) ? [{ k, ours: x, theirs: theirs[k] }] : []))).toEqual([]);
  }
  const reals = (length) => new Type(length);

  test.each(["U", "L"])("the reductions store triangle %s alike", (uplo) => {
    const [a, b] = [Type.from(hermitianPart(random(9, 9)).data), Type.from(positiveDefinite(9).data)];
    expectSame(`${prefix}hetd2`, [uplo, 9, a, 9, reals(9), reals(8), reals(16)]);
    expectSame(`${prefix}latrd`, [uplo, 9, 4, a, 9, reals(8), reals(16), reals(72), 9], (args) =>
      args.slice(0, 7),
    );
    for (const itype of [1, 2]) expectSame(`${prefix}hegs2`, [itype, uplo, 9, a, 9, b, 9]);
    for (const kd of [2, 3]) {
      const ab = Type.from(bandStorage(positiveDefinite(9), uplo, kd).data, (x) => x || 0);
      expectSame(`${prefix}pbstf`, [uplo, 9, kd, ab, kd + 1]);
    }
  });

  test("laesy agrees, on both sides of its threshold", () => {
    const next = uniforms(1);
    const entry = () => ({ re: Math.fround(next()), im: Math.fround(next()) });
    for (let trial = 0; trial < 20; trial++) expectSame(`${prefix}laesy`, [entry(), entry(), entry()]);
    for (const offset of [2 ** -14, 2 ** -17]) {
      const args = [
        { re: 2 + offset, im: 0 },
        { re: 0, im: 1 },
        { re: 0, im: 0 },
      ];
      const [ours, theirs] = [lapack, reference].map((library) => library[`${prefix}laesy`](...args).evscal);
      expect(Math.hypot(ours.re, ours.im)).toBeCloseTo(Math.hypot(theirs.re, theirs.im), 1);
    }
  });

  test.each([
    [1, 10, 0],
    [3, 8, 0],
    [3, 8, 5],
  ])("lar1v agrees on rows %i to %i with twist %i", (b1, bn, r) => {
    const next = uniforms(2);
    const [d, l] = [reals(10).map(() => 2 + next()), reals(9).map(next)];
    const factors = [d, l, l.map((x, i) => x * d[i]), l.map((x, i) => x * x * d[i])];
    expectSame(`${prefix}lar1v`, [
      10,
      b1,
      bn,
      1.75,
      ...factors,
      1e-30,
      1e-2,
      reals(20),
      true,
      r,
      new Int32Array(2),
    ]);
  });

  test.each([0.5, -0.5])("laed8 deflates and orders alike for ρ = %d", (rho) => {
    const [d, z] = [Type.of(4, 1, 2, 2, 3, 5), Type.of(0, 0.6, 0.8, 0.6, 0, 0.8)];
    const [q, integers] = [Type.from(identity(6).data), (length) => new Int32Array(length)];
    const lists = [
      integers(6),
      integers(6),
      Int32Array.of(2, 3, 1, 1, 2, 3),
      integers(6),
      integers(12),
      reals(12),
    ];
    const documented = ([, , q, , d, , , , dlamda, q2, , w, ...rest]) => [
      q.subarray(36),
      d.subarray(3),
      dlamda.subarray(0, 3),
      q2.subarray(0, 36),
      w.subarray(0, 3),
      ...rest,
    ];
    expectSame(
      `${prefix}laed8`,
      [6, 6, q, 6, d, rho, 3, z, reals(6), reals(72), 6, reals(6), ...lists],
      documented,
    );
  });
});
