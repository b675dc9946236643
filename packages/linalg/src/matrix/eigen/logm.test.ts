import { expect, test } from "vitest";
import { complex, expm, fromFunction, logm, Matrix, norm, sqrtm } from "../../index.ts";
import { random, unitary } from "../../testing/generate.ts";

const functions = { sqrtm, logm };
const distance = (x, y) => norm(x.minus(y)) / (norm(y) || 1);
const jordan = (n, value) => fromFunction(n, n, (i, j) => (i === j ? value : Number(j === i + 1)));
function disguised(a, seed = 1) {
  const q = Matrix.from(unitary(a.rows, seed));
  return q.times(a).times(q.adjoint());
}

// From SciPy 1.10, column by column.
test.each([
  [
    "sqrtm",
    [
      [complex(1, 2), 3],
      [complex(0, -1), 4],
    ],
    [
      1.34224826517212, 0.825327258957244, -0.0723114505769692, -0.277653861683259, 0.832961585049777,
      -0.216934351730908, 2.03058694906796, 0.0530851838598191,
    ],
  ],
  [
    "logm",
    [
      [complex(1, 2), 3],
      [complex(0, -1), 4],
    ],
    [
      0.987591833361672, 1.12740533628442, -0.163749419668624, -0.270768545175988, 0.812305635527965,
      -0.491248259005871, 1.47239862955239, 0.0946199869265711,
    ],
  ],
  [
    "sqrtm",
    [
      [1, 2],
      [3, 4],
    ],
    [
      0.553688567145911, 0.464394162839071, 1.21044109051982, -0.318639718149603, 0.806960727013216,
      -0.212426478766402, 1.76412965766574, 0.145754444689468,
    ],
  ],
  [
    "logm",
    [
      [1, 2],
      [3, 4],
    ],
    [
      -0.350439813998555, 2.39111795445173, 1.39402680855705, -1.64064325531366, 0.929351205704702,
      -1.0937621702091, 1.0435869945585, 0.750474699138069,
    ],
  ],
  [
    "sqrtm",
    [
      [3, 1],
      [-1, 1],
    ],
    [1.76776695296637, 0.0, -0.353553390593273, 0.0, 0.353553390593274, 0.0, 1.06066017177982, 0.0],
  ],
  [
    "logm",
    [
      [3, 1],
      [-1, 1],
    ],
    [1.19314718055994, 0.0, -0.5, 0.0, 0.5, 0.0, 0.193147180559945, 0.0],
  ],
  [
    "sqrtm",
    [
      [1, 1],
      [1e-17, 1.000000001],
    ],
    [1.0, 0.0, 5.00000009483805e-18, 0.0, 0.499999999875, 0.0, 1.0000000005, 0.0],
  ],
  [
    "logm",
    [
      [1, 1],
      [1e-17, 1.000000001],
    ],
    [-7.32295125680237e-18, 0.0, 1.00000000012756e-17, 0.0, 0.9999999995, 0.0, 1.00000007956332e-9, 0.0],
  ],
])("%s of %j is SciPy's", (name, a, data) => {
  expect([...functions[name](a).data]).toEqual(data.map((x) => expect.closeTo(x, 13)));
});

test.each([0, 1, 2, 17, 40])("squaring and expm undo them at order %i", (n) => {
  for (const size of [1, 1e300, 1e-300]) {
    const a = Matrix.from(random(n, n)).times(size);
    expect(distance(sqrtm(a).times(sqrtm(a)), a)).toBeLessThan(1e-13);
    expect(distance(expm(logm(a)), a)).toBeLessThan(size === 1 ? 1e-13 : 1e-11);
  }
});

test("a Jordan block gives the Taylor coefficients", () => {
  const toeplitz = (...terms) => fromFunction(3, 3, (i, j) => terms[j - i] ?? 0);
  expect(distance(sqrtm(jordan(3, 4)), toeplitz(2, 1 / 4, -1 / 64))).toBeLessThan(1e-15);
  expect(distance(logm(jordan(3, -2)), toeplitz(complex(Math.LN2, Math.PI), -1 / 2, -1 / 8))).toBeLessThan(
    1e-15,
  );
  expect(
    logm([
      [1, 1e100],
      [0, 1],
    ]).get(0, 1).re / 1e100,
  ).toBeCloseTo(1, 14);
});

test.each([2, -1, complex(0, 1), complex(-1, -0.05)])("a hidden Jordan block at %o is right", (value) => {
  for (const f of [sqrtm, logm])
    for (const n of [2, 3, 6])
      expect(distance(f(disguised(jordan(n, value), n)), disguised(f(jordan(n, value)), n))).toBeLessThan(
        1e-13,
      );
});

test("what has no answer, or none that rounding leaves, is refused", () => {
  const straddling = [
    [complex(-1, 1e-6), 1],
    [0, complex(-1, -1e-6)],
  ];
  for (const a of [jordan(2, 0), disguised(jordan(2, 0)), disguised(jordan(5, 0))]) {
    expect(() => sqrtm(a)).toThrow("defective");
    expect(() => logm(a)).toThrow("singular");
  }
  for (const f of [sqrtm, logm])
    for (const a of [jordan(2, 1e-6), Matrix.from(straddling)])
      expect(() => f(disguised(a))).toThrow("nearly defective");
});

test("a singular covariance has its Hermitian root", () => {
  const hidden = (...values) => disguised(Matrix.diagonal(values));
  expect(distance(sqrtm(hidden(0, 4, 0, 9, 0)), hidden(0, 2, 0, 3, 0))).toBeLessThan(1e-14);
  expect(sqrtm(Matrix.zeros(2, 2))).toEqual(Matrix.zeros(2, 2));
});

test("units do not matter", () => {
  const [d, inverse] = [1, -1].map((sign) => Matrix.diagonal([1, 1e20 ** sign, 1e-30 ** sign]));
  const a = Matrix.from(random(3, 3));
  for (const f of [sqrtm, logm])
    expect(distance(inverse.times(f(d.times(a).times(inverse))).times(d), f(a))).toBeLessThan(1e-13);
  expect(logm(Matrix.diagonal([1e200, 1e-200])).get(1, 1).re).toBeCloseTo(-200 * Math.LN10, 12);
});
