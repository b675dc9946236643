import { describe, expect, test } from "vitest";
import { denseTridiagonal } from "../../hermitian/testing/problems.ts";
import { complex, conjugate, negate } from "../../scalar/complex.ts";
import { argument, precisions } from "../../testing/border.ts";
import {
  adjoint,
  dense,
  diagonalOf,
  entry,
  fromRows,
  identity,
  multiply,
  norm1,
  orthogonalityRatio,
  residualRatio,
  submatrix,
  transpose,
} from "../../testing/dense.ts";
import { unitary } from "../../testing/generate.ts";
import { families, glued } from "../../tridiagonal/testing/matrices.ts";
import * as lapack from "./index.ts";

describe.each(precisions)("$prefix tridiagonal routines", ({ prefix, Type, epsilon }) => {
  const typed = ({ d, e }) => [Type.from(d), Type.from(e)];
  const columns = (n, m = n) => argument(identity(n, m), Type);

  function expectEigenpairs(a, values, z) {
    const ratio = residualRatio(multiply(a, z), multiply(z, diagonalOf(values)), { size: norm1(a), epsilon });
    expect(ratio).toBeLessThan(30);
    expect(orthogonalityRatio(z, { epsilon })).toBeLessThan(30);
  }

  test.each([`${prefix}steqr`, `${prefix}stedc`, `${prefix}pteqr`])(
    "%s multiplies Z by the eigenvectors",
    (name) => {
      const [[d, e], q] = [typed(families.toeplitz(40)), unitary(40)];
      const [a, z] = [multiply(q, denseTridiagonal(d, e), adjoint(q)), argument(q, Type)];
      expect(lapack[name]("V", 40, d, e, z.data, z.ld)).toEqual({ info: 0 });
      expectEigenpairs(a, d, z.read());
    },
  );

  test("laed0 does so for a tall Q", () => {
    const [[d, e], q] = [typed(families.random(30)), submatrix(unitary(35), 0, 0, 35, 30)];
    const [a, z] = [multiply(q, denseTridiagonal(d, e), adjoint(q)), argument(q, Type)];
    expect(lapack[`${prefix}laed0`](35, 30, d, e, z.data, z.ld, new Type(0), 30)).toEqual({ info: 0 });
    expectEigenpairs(a, d, z.read());
  });

  test.each([0, 1e-6])(
    "stegr selects from Wilkinson matrices glued by %d, and gives the supports",
    (glue) => {
      const [d, e] = typed(glued(63, 21, glue));
      const [w, z, isuppz] = [new Type(40), columns(63, 40), new Int32Array(80)];
      expect(lapack[`${prefix}stegr`]("V", "I", 63, d, e, 0, 0, 20, 59, 0, w, z.data, z.ld, isuppz)).toEqual({
        m: 40,
        info: 0,
      });
      const vectors = z.read();
      const supported = dense(63, 40, (i, k) =>
        i + 1 >= isuppz[2 * k] && i < isuppz[2 * k + 1] ? entry(vectors, i, k) : 0,
      );
      expectEigenpairs(denseTridiagonal(d, e), w, supported);
      if (glue === 0) expect(isuppz[1] - isuppz[0]).toBeLessThan(21);
    },
  );

  test("stein lists a value that is no eigenvalue, and refuses blocks that do not fit", () => {
    const [d, e] = typed({ d: [2, 2, 7], e: [1, 0] });
    const [z, ifail] = [columns(3), new Int32Array(3)];
    const stein = (w, iblock, isplit) =>
      lapack[`${prefix}stein`](
        3,
        d,
        e,
        3,
        Type.from(w),
        Int32Array.from(iblock),
        Int32Array.from(isplit),
        z.data,
        z.ld,
        ifail,
      );
    expect(stein([1, 3, 7], [1, 1, 2], [2, 3])).toEqual({ info: 0 });
    expectEigenpairs(denseTridiagonal(d, e), [1, 3, 7], z.read());
    expect([stein([1, 2.5, 7], [1, 1, 2], [2, 3]).info, ...ifail]).toEqual([1, 2, 0, 0]);
    expect(() => stein([1, 3, 7], [1, 1, 2], [2, 4])).toThrow("isplit");
    expect(() => stein([1, 3, 7], [1, 1, 1], [2, 3])).toThrow("iblock");
  });

  test.each([Number.NaN, Number.POSITIVE_INFINITY])("each reports %d through info", (bad) => {
    const [[d, e], z, integers] = [
      typed(families.toeplitz(30)),
      columns(30),
      () => new Int32Array(60).fill(1),
    ];
    e[4] = bad;
    for (const name of ["steqr", "stedc", "pteqr"])
      expect(lapack[prefix + name]("I", 30, d.slice(), e, z.data, z.ld).info).toBeGreaterThan(0);
    for (const range of "AVI")
      expect(
        lapack[`${prefix}stegr`]("V", range, 30, d, e, 0, 1, 1, 2, 0, d.slice(), z.data, z.ld, integers())
          .info,
      ).toBeGreaterThan(0);
    expect(
      lapack[`${prefix}stein`](30, d, e, 1, d, integers(), Int32Array.of(30), z.data, z.ld, integers()).info,
    ).toBe(1);
  });

  const triples = [
    [2, complex(1, -3), -5],
    [1e-3, complex(0, 1e-9), 4],
    [3, complex(0), 3],
    [0, complex(1e30, 1e30), 0],
    [1, complex(0), -2],
  ];

  test.each(triples)("laev2 diagonalises [%d %j; · %d]", (a, b, c) => {
    const { rt1, rt2, cs1, sn1 } = lapack[`${prefix}laev2`](complex(a), b, complex(c));
    expect(Math.abs(rt1)).toBeGreaterThanOrEqual(Math.abs(rt2) * (1 - 4 * epsilon));
    expectEigenpairs(
      fromRows([
        [a, b],
        [conjugate(b), c],
      ]),
      [rt1, rt2],
      fromRows([
        [cs1, negate(conjugate(sn1))],
        [sn1, cs1],
      ]),
    );
  });

  test.each(triples)("laesy diagonalises [%d + i %j; · %d]", (a, b, c) => {
    const { rt1, rt2, cs1, sn1 } = lapack[`${prefix}laesy`](complex(a, 1), b, complex(c));
    const v = fromRows([
      [cs1, negate(sn1)],
      [sn1, cs1],
    ]);
    const rebuilt = multiply(v, diagonalOf([rt1, rt2]), transpose(v));
    expect(
      residualRatio(
        fromRows([
          [complex(a, 1), b],
          [b, c],
        ]),
        rebuilt,
        { epsilon },
      ),
    ).toBeLessThan(30);
  });

  test("laesy gives no vectors for a defective matrix", () => {
    expect(lapack[`${prefix}laesy`](complex(1), complex(0, 1), complex(-1)).evscal).toEqual(complex(0));
  });
});
