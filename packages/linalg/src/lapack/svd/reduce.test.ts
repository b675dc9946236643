import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import { adjoint, difference, identity, multiply, residualRatio, submatrix } from "../../testing/dense.ts";
import { random, shapesOf } from "../../testing/generate.ts";
import * as lapack from "../index.ts";
import { bidiagonalOf } from "./testing/fields.ts";

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  const expectClose = (expected, actual) =>
    expect(residualRatio(expected, actual, { epsilon })).toBeLessThan(30);
  const results = (k) => [k, k, 2 * k, 2 * k].map((length) => new Type(length));

  test.each(shapesOf([1, 6, 35]))(
    "gebd2 and unmbr give A = Q·B·Pᴴ at $m × $n, from either side",
    ({ m, n }) => {
      const [a, [d, e, tauq, taup]] = [random(m, n), results(Math.min(m, n))];
      const factors = argument(a, Type);
      lapack[`${prefix}gebd2`](m, n, factors.data, factors.ld, d, e, tauq, taup);
      const times = (vect, side, trans, matrix) => {
        const [c, [k, tau]] = [argument(matrix, Type), vect === "Q" ? [n, tauq] : [m, taup]];
        lapack[`${prefix}unmbr`](
          vect,
          side,
          trans,
          matrix.rows,
          matrix.columns,
          k,
          factors.data,
          factors.ld,
          tau,
          c.data,
          c.ld,
        );
        return c.read();
      };
      const b = bidiagonalOf(d, e, m >= n ? "U" : "L", m, n);
      expectClose(a, times("Q", "L", "N", times("P", "R", "C", b)));
      expectClose(b, times("Q", "L", "C", times("P", "R", "N", a)));
      expectClose(adjoint(a), times("P", "L", "N", times("Q", "R", "C", adjoint(b))));
      expectClose(adjoint(b), times("P", "L", "C", times("Q", "R", "N", adjoint(a))));
    },
  );

  test.each([
    [9, 7],
    [7, 9],
  ])("labrd's A − V·Yᴴ − X·Uᴴ continues the reduction of %i × %i", (m, n) => {
    const [nb, k] = [3, Math.min(m, n)];
    const [whole, part, x, y] = [random(m, n), random(m, n), identity(m, nb), identity(n, nb)].map((a) =>
      argument(a, Type),
    );
    const [expected, first, later] = [results(k), results(nb), results(k - nb)];
    lapack[`${prefix}gebrd`](m, n, whole.data, whole.ld, ...expected);
    lapack[`${prefix}labrd`](m, n, nb, part.data, part.ld, ...first, x.data, x.ld, y.data, y.ld);
    const below = (a) => submatrix(a.read(), nb, 0, a.ld - 1 - nb, nb);
    const updates = [
      multiply(below(part), adjoint(below(y))),
      multiply(below(x), submatrix(part.read(), 0, nb, nb, n - nb)),
    ];
    const rest = argument(updates.reduce(difference, submatrix(part.read(), nb, nb, m - nb, n - nb)), Type);
    lapack[`${prefix}gebrd`](m - nb, n - nb, rest.data, rest.ld, ...later);
    const joined = (i) => [...first[i], ...later[i]];
    expectClose(bidiagonalOf(expected[0], expected[1]), bidiagonalOf(joined(0), joined(1)));
  });
});
