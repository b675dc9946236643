import { Matrix, norm } from "@argand/linalg";
import { expect, test } from "vitest";
import { seededRandom } from "../probability/random.ts";
import { cpca } from "./cpca.ts";

function random(rows, columns, unit = 1) {
  const { normal } = seededRandom(rows);
  return Matrix.fromColumnMajor(
    rows,
    columns,
    new Float64Array(2 * rows * columns).map(() => unit * (3 + normal())),
  );
}

const shapes = [
  [3, 1],
  [40, 5],
  [5, 40],
  [90, 35],
];

test.each(shapes.flatMap((shape) => [1e-100, 1, 1e100].map((unit) => [...shape, unit])))(
  "%d × %d in units of %d is its scores times its loadings",
  (rows, columns, unit) => {
    for (const standardize of [false, true]) {
      const x = random(rows, columns, unit);
      const result = cpca(x, { standardize });
      const [scores, loadings] = [result.scores(), result.loadings].map((list) => Matrix.from(list));
      const centres = Matrix.from(Array(rows).fill(result.center));
      const rebuilt = scores.times(loadings).times(Matrix.diagonal(result.scale)).plus(centres);
      expect(norm(rebuilt.minus(x)) / norm(x)).toBeLessThan(1e-14);
      const covariance = scores
        .adjoint()
        .times(scores)
        .times(1 / (rows - 1));
      expect(norm(covariance.minus(Matrix.diagonal(result.variances))) / result.variances[0]).toBeLessThan(
        1e-13,
      );
      if (standardize) expect(result.variances.reduce((a, b) => a + b)).toBeCloseTo(columns, 10);
      for (const row of result.loadings)
        expect(row).toContainEqual({ re: expect.closeTo(norm(row, "max"), 12), im: 0 });
    }
  },
);

test("new rows are scored by name, and an incomplete one is null", () => {
  const result = cpca({ a: [1, 2, 3, null], b: ["2i", "4i", "6i", "1"] }, { components: 1 });
  const near = (re, im) => ({ re: expect.closeTo(re, 12), im: expect.closeTo(im, 12) });
  expect(result.loadings).toEqual([[near(0, -1 / Math.sqrt(5)), near(2 / Math.sqrt(5), 0)]]);
  expect(result.scores({ b: ["6i", "0"], a: [3, null] })).toEqual([[near(0, Math.sqrt(5))], null]);
  expect(result.warnings).toEqual(["Left out 1 row with a missing value."]);
  expect(() => result.scores({ a: [1] })).toThrow('no column "b"');
});

test("dropped components still count in the shares, and the result is plain data", () => {
  const result = cpca(random(40, 5), { components: 2 });
  expect(result.shares).toEqual(cpca(random(40, 5)).shares.slice(0, 2));
  expect(structuredClone(result)).toEqual(result);
  expect(String(result)).toContain("40 rows, 5 series");
});

test.each([
  [{ a: [1, 2, 4], b: [7, 7, 7] }, {}, '"b" is constant'],
  [random(4, 9), { components: 4 }, "at most 3"],
  [random(4, 2, 1e200), {}, "beyond double precision"],
  [Matrix.zeros(3, 2001), {}, "at most 2,000 series"],
])("refusal %#", (data, options, message) => {
  expect(() => cpca(data, options)).toThrow(message);
});
