import { describe, expect, test } from "vitest";
import { CACHED_ORDER } from "../../core/view.ts";
import { REDUCTION_BLOCK } from "../../hermitian/reduce.ts";
import {
  bandStorage,
  denseTridiagonal,
  fromBandStorage,
  inTriangle,
  packedStorage,
} from "../../hermitian/testing/problems.ts";
import { argument, precisions } from "../../testing/border.ts";
import {
  adjoint,
  bandOf,
  dense,
  difference,
  entry,
  identity,
  lowerOf,
  multiply,
  orthogonalityRatio,
  residualRatio,
  submatrix,
  sum,
} from "../../testing/dense.ts";
import { hermitianPart, positiveDefinite, random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";

const cases = precisions.flatMap((precision) => ["U", "L"].map((uplo) => ({ ...precision, uplo })));

describe.each(cases)("$prefix reductions from triangle $uplo", ({ prefix, Type, epsilon, uplo }) => {
  const expectClose = (expected, actual) =>
    expect(residualRatio(expected, actual, { epsilon })).toBeLessThan(30);
  const triangle = (a) => argument(a, Type, inTriangle(uplo));
  const vectorsFor = (n) => [new Type(n), new Type(n), new Type(2 * n)];
  const whole = (stored) => sum(stored, adjoint(difference(stored, bandOf(stored, 0, 0))));

  function reduced(name, a) {
    const n = a.rows;
    const [stored, [d, e, tau], q] = [triangle(a), vectorsFor(n), argument(a, Type)];
    lapack[name](uplo, n, stored.data, stored.ld, d, e, tau);
    q.data.set(argument(stored.read(), Type).data);
    lapack[`${prefix}ungtr`](uplo, n, q.data, q.ld, tau);
    return { stored, tau, t: denseTridiagonal(d, e), q: q.read() };
  }

  test.each([0, 1, 2, 3, CACHED_ORDER, CACHED_ORDER + 1, CACHED_ORDER + REDUCTION_BLOCK + 3])(
    "A = Q·T·Qᴴ at order %i",
    (n) => {
      const a = hermitianPart(random(n, n));
      for (const name of [`${prefix}hetrd`, `${prefix}hetd2`]) {
        const { t, q } = reduced(name, a);
        expectClose(a, multiply(q, t, adjoint(q)));
        expect(orthogonalityRatio(q, { epsilon })).toBeLessThan(30);
      }
    },
  );

  test.each(["LN", "LC", "RN", "RC"])("unmtr and upmtr multiply by Q as %s", ([side, trans]) => {
    const a = hermitianPart(random(12, 12));
    const { stored, tau, q } = reduced(`${prefix}hetrd`, a);
    const [ap, [d, e, packedTau]] = [Type.from(packedStorage(a, uplo)), vectorsFor(12)];
    lapack[`${prefix}hptrd`](uplo, 12, ap, d, e, packedTau);
    const c = side === "L" ? random(12, 7) : random(7, 12);
    const [x, y] = [argument(c, Type), argument(c, Type)];
    lapack[`${prefix}unmtr`](side, uplo, trans, c.rows, c.columns, stored.data, stored.ld, tau, x.data, x.ld);
    lapack[`${prefix}upmtr`](side, uplo, trans, c.rows, c.columns, ap, packedTau, y.data, y.ld);
    const factor = trans === "N" ? q : adjoint(q);
    for (const result of [x, y])
      expectClose(side === "L" ? multiply(factor, c) : multiply(c, factor), result.read());
  });

  test("latrd's V and W update the rest of A to a similar matrix", () => {
    const [n, nb] = [9, 3];
    const a = hermitianPart(random(n, n));
    const [stored, w, [, e, tau]] = [triangle(a), argument(random(n, nb), Type), vectorsFor(n)];
    lapack[`${prefix}latrd`](uplo, n, nb, stored.data, stored.ld, e, tau, w.data, w.ld);
    const [panel, rest] = uplo === "L" ? [0, nb] : [n - nb, 0];
    const v = submatrix(stored.read(), rest, panel, n - nb, nb);
    const update = multiply(v, adjoint(submatrix(w.read(), rest, 0, n - nb, nb)));
    const remaining = difference(submatrix(a, rest, rest, n - nb, n - nb), sum(update, adjoint(update)));
    const { t } = reduced(`${prefix}hetrd`, a);
    const tOfRest = reduced(`${prefix}hetrd`, remaining).t;
    expect(residualRatio(submatrix(t, rest, rest, n - nb, n - nb), tOfRest, { epsilon })).toBeLessThan(30);
    const edge = uplo === "L" ? nb - 1 : n - nb - 1;
    expect(e[edge]).toBeCloseTo(entry(t, edge + 1, edge).re, 5);
  });

  test.each([0, 1, 2, 5, 20])("hbtrd reduces a band of %i diagonals and updates X", (kd) => {
    const [a, x] = [bandOf(hermitianPart(random(14, 14)), kd, kd), random(14, 14, 2)];
    const [ab, q, [d, e]] = [argument(bandStorage(a, uplo, kd), Type), argument(x, Type), vectorsFor(14)];
    lapack[`${prefix}hbtrd`]("U", uplo, 14, kd, ab.data, ab.ld, d, e, q.data, q.ld);
    expectClose(multiply(x, a, adjoint(x)), multiply(q.read(), denseTridiagonal(d, e), adjoint(q.read())));
    expectClose(denseTridiagonal(d, e), fromBandStorage(ab.read(), uplo));
  });

  test.each([1, 2, 3])("hegst, hegs2 and hpgst transform by B's factor for type %i", (itype) => {
    const [a, l] = [hermitianPart(random(19, 19)), lowerOf(positiveDefinite(19))];
    const factor = uplo === "L" ? l : adjoint(l);
    for (const name of [`${prefix}hegst`, `${prefix}hegs2`]) {
      const [c, b, cp] = [triangle(a), triangle(factor), Type.from(packedStorage(a, uplo))];
      lapack[name](itype, uplo, 19, c.data, c.ld, b.data, b.ld);
      if (itype === 1) expectClose(a, multiply(l, whole(c.read()), adjoint(l)));
      else expectClose(multiply(adjoint(l), a, l), whole(c.read()));
      lapack[`${prefix}hpgst`](itype, uplo, 19, cp, Type.from(packedStorage(factor, uplo)));
      expect(cp).toEqual(Type.from(packedStorage(c.read(), uplo)));
    }
  });

  test.each([
    [17, 0, 0],
    [17, 1, 1],
    [17, 3, 3],
    [18, 5, 2],
    [17, 4, 0],
    [3, 6, 5],
  ])("pbstf and hbgst keep order %i within bands of %i and %i", (n, ka, kb) => {
    const [a, b] = [bandOf(hermitianPart(random(n, n, 2)), ka, ka), bandOf(positiveDefinite(n), kb, kb)];
    const [ab, bb] = [argument(bandStorage(a, uplo, ka), Type), argument(bandStorage(b, uplo, kb), Type)];
    expect(lapack[`${prefix}pbstf`](uplo, n, kb, bb.data, bb.ld)).toEqual({ info: 0 });
    const [both, split] = [fromBandStorage(bb.read(), uplo), (n + kb) >> 1];
    const s = dense(n, n, (i, j) => ((i < split ? j >= i && j < split : j <= i) ? entry(both, i, j) : 0));
    expectClose(b, multiply(adjoint(s), s));
    const x = argument(a, Type);
    lapack[`${prefix}hbgst`]("V", uplo, n, ka, kb, ab.data, ab.ld, bb.data, bb.ld, x.data, x.ld);
    expectClose(multiply(adjoint(x.read()), a, x.read()), fromBandStorage(ab.read(), uplo));
    expectClose(identity(n), multiply(adjoint(x.read()), b, x.read()));
  });
});
