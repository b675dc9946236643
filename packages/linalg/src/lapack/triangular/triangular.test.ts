import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import {
  adjoint,
  bandOf,
  dense,
  entry,
  identity,
  norm1,
  scaled,
  solutionRatio,
  sum,
  transpose,
} from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import { bandArgument, rounded } from "../general/testing/storage.ts";
import * as lapack from "../index.ts";

const operations = { N: (a) => a, T: transpose, C: adjoint };
const withDiagonal = (a, f) => dense(a.rows, a.rows, (i, j) => (i === j ? f(i) : entry(a, i, j)));

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  const names = {
    full: [`${prefix}trtrs`, `${prefix}trcon`, `${prefix}trrfs`, `${prefix}latrs`, `${prefix}trtri`],
    packed: [`${prefix}tptrs`, `${prefix}tpcon`, `${prefix}tprfs`, `${prefix}latps`, `${prefix}tptri`],
    band: [`${prefix}tbtrs`, `${prefix}tbcon`, `${prefix}tbrfs`, `${prefix}latbs`],
  };

  /** A triangle of `whole`, and its arguments, in which a unit diagonal is NaN. */
  function store(storage, whole, uplo, diag) {
    const n = whole.rows;
    const width = storage === "band" ? 3 : n;
    const [below, above] = uplo === "L" ? [width, 0] : [0, width];
    const part = rounded(bandOf(whole, below, above), Type);
    const [t, hidden] = diag === "U" ? [1, Number.NaN].map((x) => withDiagonal(part, () => x)) : [part, part];
    const isStored = (i, j) => (uplo === "L" ? i >= j : i <= j);
    if (storage === "packed")
      return {
        t,
        sizes: [n],
        held: [Type.from(hidden.data.filter((_, k) => isStored((k >> 1) % n, Math.floor(k / 2 / n))))],
      };
    const { data, ld } =
      storage === "band" ? bandArgument(hidden, below, above, Type) : argument(hidden, Type, isStored);
    return { t, sizes: storage === "band" ? [n, width] : [n], held: [data, ld] };
  }

  describe.each(Object.keys(names).flatMap((storage) => ["U", "L"].map((uplo) => [storage, uplo])))(
    "%s %s",
    (storage, uplo) => {
      const [trs, con, rfs, safely, tri] = names[storage].map((name) => lapack[name]);

      test.each([0, 1, 4, 17, 37].flatMap((n) => ["N", "U"].map((diag) => [n, diag])))(
        "order %i, diag %s: solves, bounds and inverts",
        (n, diag) => {
          const { t, sizes, held } = store(storage, sum(scaled(random(n, n), 0.3), identity(n)), uplo, diag);
          const b = argument(random(n, 2, 2), Type);
          for (const [trans, operate] of Object.entries(operations)) {
            const [x, ferr, berr] = [argument(b.read(), Type), new Type(2), new Type(2)];
            expect(trs(uplo, trans, diag, ...sizes, 2, ...held, x.data, x.ld)).toEqual({ info: 0 });
            expect(solutionRatio(operate(t), x.read(), b.read(), { epsilon })).toBeLessThan(30);
            if (n === 0) continue;
            x.data[0] += 0.01;
            rfs(uplo, trans, diag, ...sizes, 2, ...held, b.data, b.ld, x.data, x.ld, ferr, berr);
            expect([ferr[0] > 1e-4, berr[0] > 1e-4, ferr[1] < 1e4 * epsilon, berr[1] < 9 * epsilon]).toEqual([
              true,
              true,
              true,
              true,
            ]);
          }
          const inverse = argument(identity(n), Type);
          trs(uplo, "N", diag, ...sizes, n, ...held, inverse.data, inverse.ld);
          const size = norm1(t) * norm1(inverse.read()) || 1;
          expect(con("O", uplo, diag, ...sizes, ...held).rcond * size).toSatisfy(
            (ratio) => ratio > 0.99 && ratio < 6,
          );
          if (!tri) return;
          expect(tri(uplo, diag, n, ...held)).toEqual({ info: 0 });
          const expected = store(storage, inverse.read(), uplo, diag).held[0];
          expect([...held[0]]).toEqual(
            [...expected].map((x) => (Number.isNaN(x) ? x : expect.closeTo(x, prefix === "z" ? 12 : 4))),
          );
        },
      );

      const n = 12;
      const huge = prefix === "z" ? 2 ** 1000 : 2 ** 120;
      const growth = huge ** (1 / 8);
      test.each([
        ["plain", random(n, n), 1, (s) => s === 1],
        ["growing", withDiagonal(random(n, n), () => 1 / growth), 1, (s) => s > 0 && s < 1],
        ["huge", withDiagonal(scaled(random(n, n), growth), () => 1), 1, (s) => s > 0 && s < 1],
        ["overloaded", random(n, n), huge, (s) => s > 0 && s < 1],
        ["hopeless", withDiagonal(random(n, n), () => 1 / huge), 1, (s) => s === 0],
        ["singular", withDiagonal(random(n, n), (i) => i % 5), 1, (s) => s === 0],
      ])("a %s system is solved without overflow", (_kind, whole, size, isRight) => {
        const { t, sizes, held } = store(storage, whole, uplo, "N");
        for (const [trans, operate] of Object.entries(operations)) {
          const b = rounded(scaled(random(n, 1, 2), size), Type);
          const [x, cnorm] = [argument(b, Type), new Type(n)];
          const { scale } = safely(uplo, trans, "N", "N", ...sizes, ...held, x.data, cnorm);
          const unit = 1 / norm1(x.read());
          expect(scale).toSatisfy(isRight);
          expect(
            solutionRatio(operate(t), scaled(x.read(), unit), scaled(scaled(b, scale), unit), { epsilon }),
          ).toBeLessThan(30);
          expect(Math.max(...cnorm) / norm1(withDiagonal(t, () => 0))).toBeCloseTo(1, 5);
        }
      });

      test.each([0, Number.NaN, Number.POSITIVE_INFINITY])(
        "%d on the diagonal gives no positive rcond, and no hang",
        (bad) => {
          const { sizes, held } = store(
            storage,
            withDiagonal(random(n, n), (i) => (i === 2 ? bad : 1)),
            uplo,
            "N",
          );
          const ones = () => new Type(2 * n).fill(1);
          expect(con("I", uplo, "N", ...sizes, ...held).rcond > 0).toBe(false);
          expect(trs(uplo, "N", "N", ...sizes, 1, ...held, ones(), n).info).toBe(bad === 0 ? 3 : 0);
          expect(safely(uplo, "N", "N", "N", ...sizes, ...held, ones(), ones()).scale).toBe(
            bad === 0 ? 0 : 1,
          );
        },
      );
    },
  );
});
