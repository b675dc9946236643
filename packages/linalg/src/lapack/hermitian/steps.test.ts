import { describe, expect, test } from "vitest";
import { denseTridiagonal } from "../../hermitian/testing/problems.ts";
import { argument, precisions } from "../../testing/border.ts";
import {
  dense,
  diagonalOf,
  identity,
  multiply,
  orthogonalityRatio,
  residualRatio,
  submatrix,
  sum,
  transpose,
} from "../../testing/dense.ts";
import { families, glued } from "../../tridiagonal/testing/matrices.ts";
import * as lapack from "./index.ts";

const oneTo = (length) => Int32Array.from({ length }, (_, i) => i + 1);

describe.each(precisions)("$prefix steps", ({ prefix, Type, epsilon }) => {
  function expectDecomposition(a, values, z) {
    expect(residualRatio(a, multiply(z, diagonalOf(values), transpose(z)), { epsilon })).toBeLessThan(30);
    expect(orthogonalityRatio(z, { epsilon })).toBeLessThan(30);
  }

  test.each([families.random(16), glued(16, 4, 1e-3)])(
    "laed7 merges a tree of sixteen leaves",
    ({ d, e }) => {
      const values = Type.from(d, (entry, i) => entry - Math.abs(e[i - 1] ?? 0) - Math.abs(e[i] ?? 0));
      const [q, qstore, qptr] = [argument(identity(16), Type), new Type(257).fill(1), oneTo(32)];
      const [prmptr, perm, givptr, givcol] = [32, 64, 32, 128].map((length) =>
        new Int32Array(length).fill(1),
      );
      const [stored, indxq] = [
        [qstore, qptr, prmptr, perm, givptr, givcol, new Type(128)],
        new Int32Array(16),
      ];
      for (let level = 1, n = 2; n <= 16; level++, n *= 2) {
        for (let start = 0; start < 16; start += n) {
          const part = [
            values.subarray(start),
            q.data.subarray(2 * start * q.ld),
            q.ld,
            e[start + n / 2 - 1],
            indxq,
          ];
          expect(lapack[`${prefix}laed7`](n, n / 2, 16, 4, level, start / n, ...part, ...stored)).toEqual({
            info: 0,
          });
        }
      }
      expectDecomposition(denseTridiagonal(d, e), values, q.read());
      expect(Type.from(indxq, (j) => values[j - 1])).toEqual(values.slice().sort());
    },
  );

  test("laed8 leaves a smaller problem with the same matrix", () => {
    const [d, z] = [Type.of(1, 2, 4, 2, 3, 5), Type.of(0.6, 0.8, 0, 0.6, 0, 0.8)];
    const a = dense(6, 6, (i, j) => 0.5 * z[i] * z[j] + (i === j ? d[i] : 0));
    const [q, q2] = [argument(identity(6), Type), argument(identity(6), Type)];
    const [dlamda, w, givnum] = [new Type(6), new Type(6), new Type(12)];
    const [indxp, indx, perm, givcol] = [6, 6, 6, 12].map((length) => new Int32Array(length));
    const lists = [indxp, indx, Int32Array.of(1, 2, 3, 1, 2, 3), perm, givcol, givnum];
    const result = lapack[`${prefix}laed8`](
      6,
      6,
      q.data,
      q.ld,
      d,
      0.5,
      3,
      z,
      dlamda,
      q2.data,
      q2.ld,
      w,
      ...lists,
    );
    expect(result).toEqual({ k: 3, rho: 1, givptr: 1, info: 0 });
    const [kept, deflated] = [submatrix(q2.read(), 0, 0, 6, 3), submatrix(q.read(), 0, 3, 6, 3)];
    const secular = dense(3, 3, (i, j) => w[i] * w[j] + (i === j ? dlamda[i] : 0));
    const rebuilt = sum(
      multiply(kept, secular, transpose(kept)),
      multiply(deflated, diagonalOf(d.subarray(3)), transpose(deflated)),
    );
    expect(residualRatio(a, rebuilt, { epsilon })).toBeLessThan(30);
  });

  // The second difference matrix has dᵢ = (i + 1)/i, lᵢ = −1/dᵢ, and eigenvalues 2 − 2·cos(kπ/(n + 1)).
  const n = 12;
  const d = Type.from(oneTo(n), (i) => (i + 1) / i);
  const l = d.map((pivot) => -1 / pivot);
  const exact = Type.from(oneTo(n), (k) => 2 - 2 * Math.cos((k * Math.PI) / (n + 1)));

  test("lar1v solves (L·D·Lᵀ − λ·I)·z = γ·eᵣ and counts the eigenvalues below λ", () => {
    const [z, isuppz, lambda] = [
      argument(
        dense(n, 1, () => 0),
        Type,
      ),
      new Int32Array(2),
      exact[4] + 0.01,
    ];
    const result = lapack[`${prefix}lar1v`](
      n,
      1,
      n,
      lambda,
      d,
      l,
      d.map(() => -1),
      l.map(Math.abs),
      1e-30,
      0,
      z.data,
      true,
      0,
      isuppz,
    );
    const shifted = denseTridiagonal(
      d.map(() => 2 - lambda),
      l.map(() => -1),
    );
    const expected = dense(n, 1, (i) => (i + 1 === result.r ? result.mingma : 0));
    expect(residualRatio(expected, multiply(shifted, z.read()), { size: n, epsilon })).toBeLessThan(30);
    expect([result.negcnt, ...isuppz]).toEqual([5, 1, n]);
    expect(lambda + result.rqcorr).toBeCloseTo(exact[4], 3);
  });

  test("larrv refines rough eigenvalues, adds the shift, and finds the vectors", () => {
    const [w, werr, z] = [
      exact.map((value) => value + 1e-4),
      exact.map(() => 2e-4),
      argument(identity(n), Type),
    ];
    const factors = [d, l.map((entry, i) => (i === n - 1 ? 3 : entry)), 1e-30, Int32Array.of(n)];
    const estimates = [w, werr, new Type(n), new Int32Array(n).fill(1), oneTo(n), new Type(2 * n)];
    const { info } = lapack[`${prefix}larrv`](
      n,
      0,
      4,
      ...factors,
      n,
      1,
      n,
      1e-3,
      0,
      0,
      ...estimates,
      z.data,
      z.ld,
      new Int32Array(2 * n),
    );
    expect(info).toBe(0);
    expectDecomposition(
      denseTridiagonal(
        d.map(() => 5),
        l.map(() => -1),
      ),
      w,
      z.read(),
    );
  });
});
