import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import { solutionRatio } from "../../testing/dense.ts";
import { positiveDefinite, random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";

describe.each(precisions)("$prefix Cholesky", ({ prefix, Type, epsilon }) => {
  test.each(["U", "L"])("potrf and potrs solve from triangle %s alone", (uplo) => {
    const [a, b] = [positiveDefinite(30), random(30, 2)];
    const [factor, x] = [argument(a, Type, (i, j) => (uplo === "U" ? i <= j : i >= j)), argument(b, Type)];
    expect(lapack[`${prefix}potrf`](uplo, 30, factor.data, factor.ld)).toEqual({ info: 0 });
    factor.read();
    lapack[`${prefix}potrs`](uplo, 30, 2, factor.data, factor.ld, x.data, x.ld);
    expect(solutionRatio(a, x.read(), b, { epsilon })).toBeLessThan(30);
  });
});
