import { describe, expect, test } from "vitest";
import { abs, complex, conjugate, minus, negate, times } from "../../scalar/complex.ts";
import { precisions } from "../../testing/border.ts";
import {
  adjoint,
  dense,
  entry,
  fromRows,
  identity,
  multiply,
  orthogonalityRatio,
  residualRatio,
  scaled,
  solutionRatio,
  submatrix,
} from "../../testing/dense.ts";
import { random, withSingularValues } from "../../testing/generate.ts";
import * as lapack from "./index.ts";
import { operand } from "./testing/pairs.ts";

const ofRank = (m, n, rank, seed) => multiply(random(m, rank, seed), random(rank, n, seed + 1));

function operandsOf(a, b, Type) {
  const staged = [a, b, identity(a.rows), identity(b.rows), identity(a.columns)].map((m) => operand(m, Type));
  const argsOf = (some) => some.flatMap(({ args }) => args);
  return {
    pair: argsOf(staged.slice(0, 2)),
    bases: argsOf(staged.slice(2)),
    read: () => staged.map((m) => m.read()),
  };
}

function expectFactors(original, left, middle, right, epsilon) {
  if (original.data.length === 0) return;
  expect(residualRatio(original, multiply(left, middle, adjoint(right)), { epsilon })).toBeLessThan(30);
  for (const basis of [left, right]) expect(orthogonalityRatio(basis, { epsilon })).toBeLessThan(30);
}

/** Checks the whole decomposition, and returns the ranks. */
function decompose(routine, a, b, { Type, epsilon }) {
  const [m, p, n] = [a.rows, b.rows, a.columns];
  const { pair, bases, read } = operandsOf(a, b, Type);
  const [alpha, beta] = [new Type(n), new Type(n)];
  const { k, l, info } = routine("U", "V", "Q", m, n, p, ...pair, alpha, beta, ...bases, new Int32Array(n));
  const [top, bottom, u, v, q] = read();
  const r = dense(k + l, n, (i, j) =>
    j < n - k - l + i ? 0 : i < m ? entry(top, i, j) : entry(bottom, i - k, j),
  );
  expect(info).toBe(0);
  expectFactors(
    a,
    u,
    multiply(
      dense(m, k + l, (i, j) => (i === j ? alpha[j] : 0)),
      r,
    ),
    q,
    epsilon,
  );
  expectFactors(
    b,
    v,
    multiply(
      dense(p, k + l, (i, j) => (i + k === j ? beta[j] : 0)),
      r,
    ),
    q,
    epsilon,
  );
  for (let i = 0; i < k + l; i++) expect(Math.hypot(alpha[i], beta[i])).toBeCloseTo(1, 6);
  return [k, l];
}

test.each([
  [1e280, 1e280],
  [1e-280, 1e-280],
  [1e100, 1e-100],
  [1e-100, 1e100],
])("the GSVD of matrices of sizes %d and %d", (x, y) => {
  expect(
    decompose(lapack.zggsvd3, scaled(random(7, 6, 1), x), scaled(random(5, 6, 2), y), precisions[0]),
  ).toEqual([1, 5]);
});

describe.each(precisions)("$prefix", (precision) => {
  const { prefix, Type, epsilon } = precision;

  test.each([
    [random(0, 0), random(0, 0), [0, 0]],
    [random(0, 3), random(2, 3), [0, 2]],
    [random(3, 3), random(0, 3), [3, 0]],
    [random(3, 8, 1), random(7, 8, 2), [1, 7]],
    [ofRank(9, 8, 3, 1), ofRank(6, 8, 2, 3), [3, 2]],
    [ofRank(12, 12, 4, 1), random(12, 12, 3), [0, 12]],
    [random(6, 6), random(6, 6), [0, 6]],
    [random(40, 35, 1), random(36, 35, 2), [0, 35]],
  ])("the GSVD finds the ranks and multiplies back, case %#", (a, b, ranks) => {
    expect(decompose(lapack[`${prefix}ggsvd`], a, b, precision)).toEqual(ranks);
  });

  test("preprocessing and iteration give the singular values of A·B⁻¹", () => {
    const b = random(3, 3, 5);
    const a = multiply(withSingularValues(4, 3, [4, 2, 0.5]), b);
    for (const preprocess of [lapack[`${prefix}ggsvp`], lapack[`${prefix}ggsvp3`]]) {
      const { pair, bases, read } = operandsOf(a, b, Type);
      const tolerances = [30 * epsilon, 30 * epsilon];
      expect(preprocess("U", "V", "Q", 4, 3, 3, ...pair, ...tolerances, ...bases, new Type(6))).toEqual({
        k: 0,
        l: 3,
        info: 0,
      });
      const [top, bottom, u, v, q] = read();
      expectFactors(a, u, top, q, epsilon);
      expectFactors(b, v, bottom, q, epsilon);
      const [alpha, beta] = [new Type(3), new Type(3)];
      expect(
        lapack[`${prefix}tgsja`]("U", "V", "Q", 4, 3, 3, 0, 3, ...pair, ...tolerances, alpha, beta, ...bases)
          .info,
      ).toBe(0);
      expect([...alpha.map((x, i) => x / beta[i]).sort()]).toEqual(
        [0.5, 2, 4].map((x) => expect.closeTo(x, 4)),
      );
    }
  });

  test.each([true, false])(
    "two triangles (upper: %s) turn into the opposite ones, with parallel rows",
    (upper) => {
      const entries = [
        [2, complex(1, -3), -0.5],
        [0.25, complex(-1, 2), 3],
      ];
      const { csu, snu, csv, snv, csq, snq } = lapack[`${prefix}lags2`](upper, ...entries.flat());
      const turn = (c, s) =>
        fromRows([
          [c, s],
          [negate(conjugate(s)), c],
        ]);
      const [a, b] = [turn(csu, snu), turn(csv, snv)].map((left, k) => {
        const [f, g, h] = entries[k];
        return multiply(
          adjoint(left),
          fromRows([
            [f, upper ? g : 0],
            [upper ? 0 : g, h],
          ]),
          turn(csq, snq),
        );
      });
      const full = upper ? 1 : 0;
      const cross = minus(
        times(entry(a, full, 0), entry(b, full, 1)),
        times(entry(a, full, 1), entry(b, full, 0)),
      );
      for (const zero of [entry(a, 1 - full, full), entry(b, 1 - full, full), cross])
        expect(abs(zero)).toBeLessThan(100 * epsilon);
    },
  );

  test("the dependence of two vectors is their lesser singular value", () => {
    const data = Type.from(withSingularValues(5, 2, [3, 0.25]).data);
    expect(lapack[`${prefix}lapll`](5, data, 1, data.subarray(10), 1).ssmin).toBeCloseTo(0.25, 6);
  });

  test("constrained least squares meets its constraints, with a residual orthogonal to the free directions", () => {
    const [a, b, c, d] = [
      random(50, 40, 1),
      dense(9, 40, (i, j) => Number(i === j)),
      random(50, 1, 2),
      random(9, 1, 3),
    ];
    const x = { rows: 40, columns: 1, data: new Type(80) };
    const { info } = lapack[`${prefix}gglse`](
      50,
      40,
      9,
      ...operandsOf(a, b, Type).pair,
      Type.from(c.data),
      Type.from(d.data),
      x.data,
    );
    const free = adjoint(submatrix(a, 0, 9, 50, 31));
    expect(info).toBe(0);
    expect(solutionRatio(b, x, d, { epsilon })).toBeLessThan(30);
    expect(solutionRatio(multiply(free, a), x, multiply(free, c), { epsilon })).toBeLessThan(30);
  });

  test("the constrained problems say which factor is singular, and return on non-finite input", () => {
    const vectors = () => [0, 1, 2].map(() => new Type(4).fill(1));
    const [zero, full] = [scaled(identity(2), 0), identity(2)];
    const column = (m) => submatrix(m, 0, 0, 2, 1);
    const lse = (a, b) =>
      lapack[`${prefix}gglse`](2, 2, 1, ...operandsOf(a, adjoint(column(b)), Type).pair, ...vectors()).info;
    const glm = (a, b) =>
      lapack[`${prefix}ggglm`](2, 1, 2, ...operandsOf(column(a), b, Type).pair, ...vectors()).info;
    expect([lse(full, zero), lse(zero, full), glm(zero, full), glm(full, zero)]).toEqual([1, 2, 1, 2]);
    for (const bad of [Number.NaN, Infinity].map((x) => dense(2, 2, () => x))) {
      expect([lse(bad, full), glm(full, bad)]).toEqual([0, 0]);
      const { pair, bases } = operandsOf(bad, full, Type);
      expect(
        lapack[`${prefix}ggsvd3`](
          "U",
          "V",
          "Q",
          2,
          2,
          2,
          ...pair,
          new Type(2),
          new Type(2),
          ...bases,
          new Int32Array(2),
        ).info,
      ).toBe(1);
    }
  });
});
