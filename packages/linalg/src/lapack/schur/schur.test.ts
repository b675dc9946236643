import { describe, expect, test } from "vitest";
import { complex } from "../../scalar/complex.ts";
import {
  diagonalEntries,
  entriesOf,
  expectEigenvectors,
  expectSameSet,
  expectSchurForm,
  expectSimilar,
  hessenbergOf,
  minusShift,
} from "../../schur/testing/problems.ts";
import { argument, precisions } from "../../testing/border.ts";
import {
  adjoint,
  bandOf,
  dense,
  difference,
  entry,
  identity,
  multiply,
  norm1,
  residualRatio,
  submatrix,
  unitLowerOf,
  upperOf,
} from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";

const isHessenberg = (i, j) => i <= j + 1;
const flat = ({ data, ld }) => [data, ld];

describe.each(precisions)("$prefix eigenproblems", ({ prefix, Type, epsilon }) => {
  const none = new Type(0);
  const vector = (n) => ({ rows: n, columns: 1, data: new Type(2 * n) });

  test("gebal isolates and evens out by an exact similarity, which gebak undoes", () => {
    const [n, order, dense7] = [7, [3, 6, 0, 5, 1, 4, 2], random(7, 7)];
    // Triangular but for rows 2 to 5, then scaled and shuffled.
    const hidden = (i, j) =>
      i > j && (j < 2 || i > 5) ? 0 : Math.fround(entry(dense7, i, j).re) * 64 ** (i - j);
    const a = dense(n, n, (i, j) => hidden(order[i], order[j]));
    for (const job of "NPSB") {
      const [b, scale] = [argument(a, Type), new Type(n)];
      const { ilo, ihi } = lapack[`${prefix}gebal`](job, n, ...flat(b), scale);
      expect([ilo, ihi]).toEqual("PB".includes(job) ? [3, 6] : [1, 7]);
      const [left, right] = [..."LR"].map((side) => {
        const v = argument(identity(n), Type);
        lapack[`${prefix}gebak`](job, side, n, ilo, ihi, scale, n, ...flat(v));
        return v.read();
      });
      expect(norm1(difference(multiply(adjoint(left), a, right), b.read()))).toBe(0);
      if (job === "B") expect(norm1(submatrix(b.read(), 2, 2, 4, 4))).toBeLessThan(8);
    }
  });

  test("gebal counts the diagonal, and so leaves a nearly triangular matrix alone", () => {
    const a = dense(4, 4, (i, j) => (i === j ? i + 1 : j === i + 1 ? 1 : i === 3 && j === 0 ? 1e-30 : 0));
    const scale = new Type(4);
    lapack[`${prefix}gebal`]("B", 4, ...flat(argument(a, Type)), scale);
    expect([...scale]).toEqual([1, 1, 1, 1]);
  });

  test("gebak refuses a row number that is out of range", () => {
    expect(() => lapack[`${prefix}gebak`]("P", "R", 2, 1, 1, Type.of(1, 3), 1, new Type(4), 2)).toThrow(
      "scale must",
    );
  });

  test("gehd2 and unghr reduce a diagonal block", () => {
    const [n, full, tau] = [40, random(40, 40), new Type(78).fill(7)];
    const a = dense(n, n, (i, j) => (i > j && (j < 2 || i > 37) ? 0 : entry(full, i, j)));
    const h = argument(a, Type);
    lapack[`${prefix}gehd2`](n, 3, 38, ...flat(h), tau);
    expect([tau[3], tau[74]]).toEqual([7, 7]); // a caller may have reduced the other columns already
    const q = argument(h.read(), Type);
    lapack[`${prefix}unghr`](n, 3, 38, ...flat(q), tau);
    expectSimilar(a, q.read(), hessenbergOf(h.read()), { epsilon });
  });

  test.each([
    [`${prefix}lahr2`, false],
    [`${prefix}lahrd`, true],
  ])("%s reduces a panel", (name, updatesTop) => {
    const [n, k, nb, a] = [9, 3, 4, random(9, 7)];
    const [panel, y] = [argument(a, Type), argument(random(n, nb), Type)];
    const t = argument(identity(nb), Type, (i, j) => i <= j);
    lapack[name](n, k, nb, ...flat(panel), new Type(2 * nb), ...flat(t), ...flat(y));
    const v = unitLowerOf(submatrix(panel.read(), k, 0, n - k, nb));
    expect(
      residualRatio(multiply(submatrix(a, 0, 1, n, n - k), v, t.read()), y.read(), { epsilon }),
    ).toBeLessThan(30);
    const q = difference(identity(n - k), multiply(v, t.read(), adjoint(v)));
    const padded = (by) =>
      dense(n - k + by, n - k + by, (i, j) =>
        i < by || j < by ? Number(i === j) : entry(q, i - by, j - by),
      );
    const reduced = multiply(adjoint(padded(k)), a, padded(1));
    const wanted = dense(n, nb, (i, j) => entry(i < k && !updatesTop ? a : reduced, i, j));
    expect(
      residualRatio(wanted, bandOf(submatrix(panel.read(), 0, 0, n, nb), k, nb), { epsilon }),
    ).toBeLessThan(30);
  });

  /** A Hessenberg matrix and an identity, as the arguments of a QR step. */
  const step = (a) => [argument(a, Type, isHessenberg), argument(identity(a.rows), Type)];

  test.each([`${prefix}lahqr`, `${prefix}laqr0`, `${prefix}laqr4`])("%s finds a Schur form", (name) => {
    const [n, a, w] = [64, hessenbergOf(random(64, 64)), vector(64)];
    const [h, z] = step(a);
    expect(lapack[name](true, true, n, 1, n, ...flat(h), w.data, 1, n, ...flat(z))).toEqual({ info: 0 });
    expectSchurForm(a, z.read(), h.read(), { epsilon });
    expect(entriesOf(w)).toEqual(diagonalEntries(h.read()));
  });

  const shifts = dense(4, 1, (i) => complex(i - 1, 0.5));
  /** The first column of the product of A − s·I over the first `count` shifts. */
  const firstColumn = (a, count) =>
    multiply(
      ...entriesOf(shifts)
        .slice(0, count)
        .map((s) => minusShift(a, s)),
      identity(a.rows, 1),
    );
  const expectParallel = (x, y) => {
    const [top, other] = [x, y].map((each) => submatrix(each, 0, 0, 1, 1));
    expect(norm1(y)).toBeGreaterThan(0.1);
    expect(residualRatio(multiply(x, other), multiply(y, top), { epsilon })).toBeLessThan(30);
  };

  test.each([2, 3])("laqr1 starts a double shift of order %i", (n) => {
    const [a, v] = [random(n, n), vector(n)];
    lapack[`${prefix}laqr1`](n, ...flat(argument(a, Type)), entry(shifts, 0), entry(shifts, 1), v.data);
    expectParallel(firstColumn(a, 2), v);
  });

  test.each([2, 5, 45])("laqr5 makes the QR step of its shifts on order %i", (n) => {
    const a = hessenbergOf(random(n, n));
    const [h, z] = step(a);
    const unused = [none, 3, none, 8, 1, none, 1, 1, none, 8];
    lapack[`${prefix}laqr5`](
      true,
      true,
      1,
      n,
      1,
      n,
      4,
      Type.from(shifts.data),
      ...flat(h),
      1,
      n,
      ...flat(z),
      ...unused,
    );
    expectSimilar(a, z.read(), h.read(), { epsilon });
    expectParallel(firstColumn(a, 4), submatrix(z.read(), 0, 0, n, 1));
  });

  test.each([`${prefix}laqr2`, `${prefix}laqr3`])(
    "%s deflates where no subdiagonal entry is negligible",
    (name) => {
      const [n, nw, upper, sh] = [16, 10, upperOf(random(16, 16)), vector(16)];
      const a = dense(n, n, (i, j) => (i === j ? i + 1 : i === j + 1 ? 0.01 : entry(upper, i, j)));
      const [h, z] = step(a);
      const unused = [none, nw, nw, none, nw, nw, none, nw];
      const { ns, nd } = lapack[name](
        true,
        true,
        n,
        1,
        n,
        nw,
        ...flat(h),
        1,
        n,
        ...flat(z),
        sh.data,
        ...unused,
      );
      expect([nd > 0, ns > 0, ns + nd]).toEqual([true, true, nw]);
      expectSimilar(a, z.read(), h.read(), { epsilon });
      expect(norm1(submatrix(bandOf(h.read(), 1, -1), n - nd, 0, nd, n))).toBe(0);
      expect(entriesOf(sh).slice(n - nd)).toEqual(diagonalEntries(h.read()).slice(n - nd));
      const [window, w] = [argument(submatrix(a, n - nw, n - nw, nw, nw), Type), vector(nw)];
      lapack[`${prefix}hseqr`]("E", "N", nw, 1, nw, ...flat(window), w.data, none, 1);
      expectSameSet(entriesOf(sh).slice(n - nw), entriesOf(w), 100 * epsilon);
    },
  );

  test.each([
    [true, true],
    [true, false],
    [false, true],
    [false, false],
  ])("laein finds a vector (right %s, no start %s)", (right, noinit) => {
    const [n, a, w] = [9, hessenbergOf(random(9, 9)), vector(9)];
    const [h, v] = [argument(a, Type, isHessenberg), argument(random(n, 1), Type)];
    lapack[`${prefix}hseqr`]("E", "N", n, 1, n, ...flat(h), w.data, none, 1);
    const { re, im } = entry(w, 4);
    const outcome = lapack[`${prefix}laein`](
      right,
      noinit,
      n,
      ...flat(h),
      { re, im },
      v.data,
      none,
      n,
      10 * epsilon,
      0,
    );
    expect(outcome).toEqual({ info: 0 });
    expectEigenvectors(right ? a : adjoint(a), [complex(re, right ? im : -im)], v.read(), { epsilon });
    expect(
      lapack[`${prefix}laein`](right, noinit, n, ...flat(h), complex(50), v.data, none, n, 10 * epsilon, 0)
        .info,
    ).toBe(1);
  });

  test("gees lets select call the library, and writes nothing if it throws", () => {
    const [n, a] = [8, random(8, 8)];
    const [t, z, w] = [argument(a, Type), argument(a, Type), vector(n)];
    const run = (select) => lapack[`${prefix}gees`]("V", "S", select, n, ...flat(t), w.data, ...flat(z));
    const grow = (order) => lapack.zgetrf(order, 1, new Float64Array(2 * order), order, new Int32Array(1));
    expect(() => run(() => grow(-1))).toThrow();
    expect(t.read()).toEqual(argument(a, Type).read());
    expect(() => run(null)).toThrow("select must be a function");
    const { sdim } = run((value) => grow(500_000).info === 1 && value.re > 0);
    expectSchurForm(a, z.read(), t.read(), { epsilon });
    expect(entriesOf(w).map(({ re }) => re > 0)).toEqual(entriesOf(w).map((_, i) => i < sdim));
  });

  describe.each([Number.NaN, Number.POSITIVE_INFINITY])("with %d in the matrix", (bad) => {
    const n = 5;
    const a = () => [Type.from(random(n, n).data).fill(bad, 2 * n + 2, 2 * n + 3), n];
    const [out, all] = [() => new Type(2 * n * n), () => new Int32Array(n).fill(1)];

    test("the drivers report that nothing converged", () => {
      const outcomes = [
        lapack[`${prefix}geev`]("V", "V", n, ...a(), out(), ...a(), ...a()),
        lapack[`${prefix}geevx`]("B", "V", "V", "B", n, ...a(), out(), ...a(), ...a(), out(), out(), out()),
        lapack[`${prefix}gees`]("V", "N", null, n, ...a(), out(), ...a()),
        lapack[`${prefix}geesx`]("V", "S", () => true, "B", n, ...a(), out(), ...a()),
        lapack[`${prefix}hseqr`]("S", "I", n, 1, n, ...a(), out(), ...a()),
      ];
      expect(outcomes.map(({ info }) => info)).toEqual([n, n, n, n, n]);
    });

    test("the other routines return or refuse", () => {
      expect(lapack[`${prefix}gebal`]("B", n, ...a(), out()).info).toBe(0);
      expect(lapack[`${prefix}trevc`]("B", "A", all(), n, ...a(), ...a(), ...a(), n).m).toBe(n);
      expect(lapack[`${prefix}trsna`]("B", "A", all(), n, ...a(), ...a(), ...a(), out(), out(), n).m).toBe(n);
      expect(lapack[`${prefix}trsen`]("B", "V", all().fill(0, 0, 2), n, ...a(), ...a(), out()).m).toBe(3);
      expect(lapack[`${prefix}trsyl`]("N", "C", 1, n, n, ...a(), ...a(), ...a()).scale).toBeLessThanOrEqual(
        1,
      );
      const invert = () =>
        lapack[`${prefix}hsein`]("B", "N", "N", all(), n, ...a(), out(), ...a(), ...a(), n, all(), all());
      if (Number.isNaN(bad)) expect(invert).toThrow("h must not hold NaN");
      else expect(invert().info).toBeGreaterThan(0);
    });
  });
});
