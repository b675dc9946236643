import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import { adjoint, multiply, residualRatio, upperOf } from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";

describe.each(precisions)("$prefix QR", ({ prefix, Type, epsilon }) => {
  test("geqrf, ungqr and unmqr agree on one Q", () => {
    const [n, a, c] = [35, random(35, 35), random(35, 35, 2)];
    const [factors, tau] = [argument(a, Type), new Type(2 * n)];
    lapack[`${prefix}geqrf`](n, n, factors.data, factors.ld, tau);
    const formed = argument(factors.read(), Type);
    lapack[`${prefix}ungqr`](n, n, n, formed.data, formed.ld, tau);
    const q = formed.read();
    expect(residualRatio(a, multiply(q, upperOf(factors.read())), { epsilon })).toBeLessThan(30);
    const products = { LN: [q, c], LC: [adjoint(q), c], RN: [c, q], RC: [c, adjoint(q)] };
    for (const [[side, trans], pair] of Object.entries(products)) {
      const result = argument(c, Type);
      lapack[`${prefix}unmqr`](side, trans, n, n, n, factors.data, factors.ld, tau, result.data, result.ld);
      expect(residualRatio(multiply(...pair), result.read(), { epsilon })).toBeLessThan(30);
    }
  });
});
