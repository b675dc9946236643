import { describe, expect, test } from "vitest";
import { argument, precisions } from "../../testing/border.ts";
import {
  adjoint,
  bandOf,
  dense,
  diagonalOf,
  difference,
  entry,
  fromRows,
  identity,
  multiply,
  norm1,
  residualRatio,
  scaled,
  solutionRatio,
  submatrix,
  transpose,
} from "../../testing/dense.ts";
import { graded, random } from "../../testing/generate.ts";
import * as lapack from "../index.ts";
import { bandArgument, diagonalArgument, largestModulus, rounded } from "./testing/storage.ts";

const operations = { N: (a) => a, T: transpose, C: adjoint };
const flat = (...operands) => operands.flatMap(({ data, ld }) => [data, ld]);

/** Entries of a few bits, so that A·X is exact in either precision. */
const coarse = (a) => ({ ...a, data: a.data.map((x) => Math.round(64 * x) / 64) });

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  /** For each storage: the arguments that hold A, those for its factors, and the routines with their sizes bound. */
  const storages = {
    full: (a, n) => ({
      a,
      operands: [argument(a, Type), argument(a, Type)],
      names: [`${prefix}gesvx`, `${prefix}gerfs`],
      sizes: [n],
    }),
    band: (a, n) => ({
      a: bandOf(a, 2, 3),
      operands: [bandArgument(a, 2, 3, Type), bandArgument(a, 2, 3, Type, 2)],
      names: [`${prefix}gbsvx`, `${prefix}gbrfs`],
      sizes: [n, 2, 3],
    }),
    tridiagonal: (a, n) => ({
      a: bandOf(a, 1, 1),
      operands: [-1, 0, 1, -1, 0, 1, 2].map((k) => diagonalArgument(a, k, Type)),
      names: [`${prefix}gtsvx`, `${prefix}gtrfs`],
      sizes: [n],
    }),
  };

  function setUp(storage, matrix, trans, truth) {
    const n = matrix.rows;
    const { a, operands, names, sizes } = storages[storage](matrix, n);
    const isTridiagonal = storage === "tridiagonal";
    const held = [
      trans,
      ...sizes,
      2,
      ...(isTridiagonal ? operands.map(({ data }) => data) : flat(...operands)),
      new Int32Array(n),
    ];
    const [b, x] = [argument(multiply(operations[trans](a), truth), Type), argument(truth, Type)];
    const [r, c, ferr, berr] = [n, n, 2, 2].map((length) => new Type(length));
    const tail = [...flat(b, x), ferr, berr];
    return {
      operands,
      x,
      ferr,
      berr,
      drive: (fact, equed = "N") =>
        lapack[names[0]](fact, ...held, ...(isTridiagonal ? [] : [equed, r, c]), ...tail),
      refine: () => lapack[names[1]](...held, ...tail),
    };
  }

  function expectBounded({ x, ferr, berr, operands }, truth) {
    for (const operand of operands) operand.read();
    for (const j of [0, 1]) {
      const [found, wanted] = [x.read(), truth].map((m) => submatrix(m, 0, j, truth.rows, 1));
      expect(largestModulus(difference(found, wanted))).toBeLessThanOrEqual(
        ferr[j] * Math.SQRT2 * largestModulus(found),
      );
      expect(berr[j]).toBeLessThan(4 * epsilon);
    }
  }

  describe.each(Object.keys(storages))("%s storage", (storage) => {
    const cases = [0, 1, 2, 7, 35].flatMap((n) => Object.keys(operations).map((trans) => ({ n, trans })));
    test.each(cases)(
      "order $n, $trans: solves, bounds the error and mends a spoilt solution",
      ({ n, trans }) => {
        const truth = coarse(random(n, 2, 2));
        const system = setUp(storage, coarse(random(n, n)), trans, truth);
        const result = system.drive("N");
        expect(result.info).toBe(0);
        expectBounded(system, truth);
        expect(Math.max(...system.ferr)).toBeLessThan((100 * (n + 1) * epsilon) / result.rcond);
        expect(system.drive("F").rcond / result.rcond).toBeCloseTo(1, 3);
        system.x.data[0] += 0.25;
        system.refine();
        expectBounded(system, truth);
      },
    );

    test("the condition estimate does not depend on the scale, however extreme", () => {
      const rcondAt = (power) =>
        setUp(storage, scaled(coarse(random(9, 9)), 2 ** power), "N", random(9, 2)).drive("N").rcond;
      const extreme = prefix === "z" ? 1010 : 110;
      for (const power of [-extreme, extreme]) expect(rcondAt(power) / rcondAt(0)).toBeCloseTo(1, 6);
    });

    test("a zero pivot and a hopeless condition are told apart", () => {
      const drive = (last) => setUp(storage, diagonalOf([1, last, 1]), "N", random(3, 2)).drive("N");
      expect(drive(0)).toMatchObject({ info: 2, rcond: 0 });
      expect(drive(2 ** -60)).toMatchObject({ info: 4, rcond: 2 ** -60 });
    });

    test.each([Number.NaN, Number.POSITIVE_INFINITY])("%d in A is never reported as success", (bad) => {
      const a = random(6, 6);
      a.data[14] = bad;
      expect(setUp(storage, a, "N", random(6, 2)).drive("N").info).toBeGreaterThan(0);
    });
  });

  test.each(["full", "band"].flatMap((storage) => ["N", "C"].map((trans) => [storage, trans])))(
    "%s storage, %s: equilibration cures bad scaling",
    (storage, trans) => {
      const powers = diagonalOf(
        graded(9, prefix === "z" ? 2 ** 32 : 2 ** 16).map((x) => 2 ** Math.round(Math.log2(x))),
      );
      const inverse = dense(9, 9, (i, j) => (i === j ? 1 / entry(powers, i, i).re : 0));
      const truth = multiply(inverse, coarse(random(9, 2, 2)));
      const system = setUp(storage, multiply(powers, coarse(random(9, 9)), powers), trans, truth);
      expect(system.drive("N").info).toBe(10);
      expect(system.drive("E")).toMatchObject({ equed: "B", info: 0 });
      expectBounded(system, truth);
    },
  );

  test.each([
    [0, 1, 1],
    [1, 3, 0],
    [9, 0, 2],
    [9, 2, 0],
    [9, 12, 12],
    [40, 5, 3],
  ])("gbsv solves order %i with bandwidths %i and %i", (n, kl, ku) => {
    const [a, b] = [bandOf(random(n, n), kl, ku), random(n, 5, 2)];
    const [ab, x] = [bandArgument(a, kl, ku, Type, kl), argument(b, Type)];
    expect(lapack[`${prefix}gbsv`](n, kl, ku, 5, ...flat(ab), new Int32Array(n), ...flat(x))).toEqual({
      info: 0,
    });
    expect(norm1(ab.read())).not.toBeNaN();
    expect(solutionRatio(a, x.read(), b, { epsilon })).toBeLessThan(30);
  });

  test.each([0, 1, 2, 3, 40])("gtsv solves order %i", (n) => {
    const [a, b] = [bandOf(random(n, n), 1, 1), random(n, 2, 2)];
    const [diagonals, x] = [[-1, 0, 1].map((k) => diagonalArgument(a, k, Type)), argument(b, Type)];
    expect(lapack[`${prefix}gtsv`](n, 2, ...diagonals.map(({ data }) => data), ...flat(x))).toEqual({
      info: 0,
    });
    for (const diagonal of diagonals) diagonal.read();
    expect(solutionRatio(a, x.read(), b, { epsilon })).toBeLessThan(30);
  });

  test.each([0, 1, 8, 17, 45])("getri inverts order %i, and gecon is within a factor of 5", (n) => {
    const a = rounded(random(n, n), Type);
    const [lu, ipiv] = [argument(a, Type), new Int32Array(n)];
    lapack[`${prefix}getrf`](n, n, ...flat(lu), ipiv);
    const { rcond } = lapack[`${prefix}gecon`]("1", n, ...flat(lu), norm1(a));
    expect(lapack[`${prefix}getri`](n, ...flat(lu), ipiv)).toEqual({ info: 0 });
    const size = norm1(a) * norm1(lu.read());
    expect(residualRatio(identity(n), multiply(lu.read(), a), { size, epsilon })).toBeLessThan(30);
    expect(rcond * (size || 1)).toSatisfy((ratio) => ratio > 0.99 && ratio < 5);
  });

  test("geequb gives the nearest powers of two, and names a zero row or column", () => {
    const [r, c] = [new Type(2), new Type(2)];
    const run = (...rows) => lapack[`${prefix}geequb`](2, 2, ...flat(argument(fromRows(rows), Type)), r, c);
    expect(run([1000, 3], [{ re: 0.1, im: -0.02 }, 0])).toEqual({
      rowcnd: 2 ** -13,
      colcnd: 2 ** -8,
      amax: 1000,
      info: 0,
    });
    expect([...r, ...c]).toEqual([2 ** -10, 8, 1, 256]);
    expect([run([1, 1], [0, 0]).info, run([0, 1], [0, 1]).info]).toEqual([2, 3]);
  });

  test.each([`${prefix}lacn2`, `${prefix}lacon`])(
    "%s finds a dominant column by reverse communication",
    (name) => {
      const a = multiply(random(12, 12), diagonalOf(Array.from({ length: 12 }, (_, j) => (j === 7 ? 9 : 1))));
      const [v, x, isave] = [new Type(24), new Type(24), new Int32Array(3)];
      let state = lapack[name](12, v, x, 0, 0, isave);
      for (let products = 0; state.kase !== 0 && products < 11; products++) {
        x.set(multiply(state.kase === 1 ? a : adjoint(a), { rows: 12, columns: 1, data: x }).data);
        state = lapack[name](12, v, x, state.est, state.kase, isave);
      }
      const column = submatrix(a, 0, 7, 12, 1);
      const sum = column.data.reduce(
        (total, re, k) => (k % 2 ? total : total + Math.hypot(re, column.data[k + 1])),
        0,
      );
      expect(state).toEqual({ kase: 0, est: expect.closeTo(sum, 4) });
      expect(v).toEqual(Type.from(column.data));
    },
  );
});

const reals = (length) => new Float64Array(length).fill(1);

test.each([
  ["d", () => lapack.zgtsv(3, 1, reals(4), reals(5), reals(4), reals(6), 3)],
  ["du", () => lapack.zgtsv(3, 1, reals(4), reals(6), new Float32Array(4), reals(6), 3)],
  ["dl", () => lapack.zgtsv(2e9, 1, reals(4), reals(6), reals(4), reals(6), 3)],
  ["ipiv", () => lapack.zlaswp(1, reals(4), 2, 1, 1, Int32Array.of(3), 1)],
  ["ipiv", () => lapack.zgbtrs("N", 1, 0, 0, 1, reals(2), 1, Int32Array.of(2), reals(2), 1)],
  ["kase", () => lapack.zlacn2(2, reals(4), reals(4), 0, 1, Int32Array.of(2, 5, 0))],
  ["anorm", () => lapack.zgecon("1", 1, reals(2), 1, -1)],
])("an illegal %s is named", (name, run) => {
  expect(run).toThrow(expect.objectContaining({ argument: name }));
});
