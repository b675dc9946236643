import { describe, expect, test } from "vitest";
import { precisions } from "../../testing/border.ts";
import {
  adjoint,
  dense,
  difference,
  fromRows,
  multiply,
  norm1,
  residualRatio,
  scaled,
  solutionRatio,
  sum,
} from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import * as lapack from "./index.ts";
import { operand, triangles } from "./testing/pairs.ts";

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  function factored(a) {
    const [n, lu] = [a.rows, operand(a, Type)];
    const pivots = [new Int32Array(n), new Int32Array(n)];
    return { lu: lu.args, pivots, ...lapack[`${prefix}getc2`](n, ...lu.args, ...pivots) };
  }

  test.each([1, 2, 5, 20])("complete pivoting solves a system of order %i", (n) => {
    const [a, b] = [random(n, n), random(n, 1, 2)];
    const [{ lu, pivots, info }, x] = [factored(a), operand(b, Type)];
    expect([info, lapack[`${prefix}gesc2`](n, ...lu, x.data, ...pivots)]).toEqual([0, { scale: 1 }]);
    expect(solutionRatio(a, x.read(), b, { epsilon })).toBeLessThan(30);
  });

  test("a singular system is perturbed, and its solution is scaled to stay finite", () => {
    const { lu, pivots, info } = factored(dense(2, 2, () => 0));
    const x = new Type(4).fill(1e30);
    const { scale } = lapack[`${prefix}gesc2`](2, ...lu, x, ...pivots);
    expect([info, scale > 0 && scale < 1, x.every(Number.isFinite)]).toEqual([2, true, true]);
  });

  test.each([1, 2])("probe %i nearly attains the norm of the inverse", (ijob) => {
    const { lu, pivots } = factored(
      fromRows([
        [1, 1],
        [1, 1 + 2 ** -10],
      ]),
    ); // ‖Z⁻¹‖ is just over 2¹¹
    const x = new Type(4);
    const { rdsum, rdscal } = lapack[`${prefix}latdf`](ijob, 2, ...lu, x, 1, 0, ...pivots);
    expect((rdscal * Math.sqrt(rdsum)) / Math.hypot(...x)).toBeCloseTo(1, 5);
    expect(Math.hypot(...x) / (ijob === 1 ? Math.SQRT2 : 1) / 2 ** 11).toBeCloseTo(1, 2);
  });

  describe.each([`${prefix}tgsyl`, `${prefix}tgsy2`])("%s", (name) => {
    test.each(["N", "C"])("solves the equation %s", (trans) => {
      const [[a, d], [b, e], c, f] = [triangles(5), triangles(3, 7), random(5, 3, 3), random(5, 3, 4)];
      const staged = [a, b, c, d, e, f].map((m) => operand(m, Type));
      expect(lapack[name](trans, 0, 5, 3, ...staged.flatMap(({ args }) => args), 1, 0)).toMatchObject({
        scale: 1,
        info: 0,
      });
      const [r, l] = [staged[2].read(), staged[5].read()];
      const images =
        trans === "N"
          ? [difference(multiply(a, r), multiply(l, b)), difference(multiply(d, r), multiply(l, e))]
          : [
              sum(multiply(adjoint(a), r), multiply(adjoint(d), l)),
              scaled(sum(multiply(r, adjoint(b)), multiply(l, adjoint(e))), -1),
            ];
      for (const [k, side] of [c, f].entries())
        expect(
          residualRatio(side, images[k], { size: norm1(a) * (norm1(r) + norm1(l)), epsilon }),
        ).toBeLessThan(30);
    });

    test("reports a common eigenvalue", () => {
      const [a, d] = triangles(3);
      const args = [a, a, random(3, 3), d, d, random(3, 3)].flatMap((m) => operand(m, Type).args);
      expect(lapack[name]("N", 0, 3, 3, ...args, 1, 0).info).toBe(1);
    });
  });
});
