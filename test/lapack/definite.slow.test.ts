// Factors must be interchangeable with reference LAPACK's, at orders beyond those that its test programs reach.

import * as lapack from "@argand/linalg/lapack";
import { describe, expect, test } from "vitest";
import { indefinite } from "../../packages/linalg/src/bunch-kaufman/testing/generate.ts";
import { full } from "../../packages/linalg/src/lapack/definite/testing/stored.ts";
import { precisions } from "../../packages/linalg/src/testing/border.ts";
import { adjoint, dense, residualRatio, transpose } from "../../packages/linalg/src/testing/dense.ts";
import { openNative } from "./native.mjs";

const libraries = [openNative("reference"), lapack];

describe.each(["U", "L"])("triangle %s", (uplo) => {
  /** Expects the same result, pivots and factors from both libraries. Factors are sensitive, so √ε is close. */
  function expectSameFactors(a, { Type, epsilon }, run) {
    const [theirs, ours] = libraries.map((library) => {
      const [matrix, ipiv] = [full(a, Type, uplo), new Int32Array(a.rows)];
      return { result: run(library, [...matrix.args, ipiv]), ipiv, factors: matrix.read() };
    });
    expect([ours.result, ours.ipiv]).toEqual([theirs.result, theirs.ipiv]);
    expect(
      residualRatio(theirs.factors, ours.factors, { epsilon: Math.sqrt(epsilon) / a.rows }),
    ).toBeLessThan(1);
  }

  test.each([
    ["zhetrf", adjoint],
    ["zsytrf", transpose],
  ])("%s chooses the reference's pivots", (name, mirror) => {
    expectSameFactors(indefinite(200, mirror), precisions[0], (library, args) =>
      library[name](uplo, 200, ...args),
    );
  });

  describe.each(precisions)("$prefix", (precision) => {
    const { prefix, Type } = precision;

    test.each([
      [`${prefix}lahef`, adjoint],
      [`${prefix}lasyf`, transpose],
    ])("%s stops where the reference does", (name, mirror) => {
      for (const nb of [2, 7, 19, 20, 25]) {
        expectSameFactors(indefinite(20, mirror), precision, (library, args) =>
          library[name](uplo, 20, nb, ...args, new Type(2 * 20 * nb), 20),
        );
      }
    });
  });

  test.each([10, 70])("zpbtrf gives the reference's factor at bandwidth %i", (kd) => {
    const [n, diagonal] = [500, uplo === "U" ? kd : 0];
    const [theirs, ours] = libraries.map((library) => {
      const ab = dense(kd + 1, n, (i, j) =>
        i === diagonal ? 3 * kd : { re: Math.sin(i * j), im: Math.cos(i + j) },
      );
      expect(library.zpbtrf(uplo, n, kd, ab.data, kd + 1)).toEqual({ info: 0 });
      return ab;
    });
    expect(residualRatio(theirs, ours)).toBeLessThan(30);
  });
});
