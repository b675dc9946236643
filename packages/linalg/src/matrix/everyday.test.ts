import { expect, test } from "vitest";
import {
  ArgandError,
  abs,
  angle,
  block,
  Complex,
  column,
  complex,
  diagonal,
  fromFunction,
  hadamard,
  hstack,
  imag,
  kron,
  lu,
  luSolve,
  Matrix,
  map,
  matrixPower,
  norm,
  real,
  row,
  solve,
  trace,
  vstack,
} from "../index.ts";
import { random } from "../testing/generate.ts";

const a = [
  [1, 2, 3],
  [4, 5, 6],
];
const z = [[complex(3, 4), -2]];
const fibonacci = [
  [1, 1],
  [1, 0],
];

test.each([
  [() => row(a, 1), [[4, 5, 6]]],
  [() => column(a, 2), [3, 6]],
  [() => block(a, [1], [1, 3]), [[5, 6]]],
  [() => block(a, [2]), Matrix.zeros(0, 3)],
  [() => diagonal(a), [1, 5]],
  [
    () => hstack([a, Matrix.zeros(2, 0), [7, 8]]),
    [
      [1, 2, 3, 7],
      [4, 5, 6, 8],
    ],
  ],
  [() => vstack([a, [[7, 8, 9]]]), [...a, [7, 8, 9]]],
  [() => fromFunction(2, 3, (i, j) => 3 * i + j + 1), a],
  [() => map(z, (w, i, j) => complex(w.im + i, j)), [[4, complex(0, 1)]]],
  [
    () => vstack([real(z), imag(z), abs(z), angle(z)]),
    [
      [3, -2],
      [4, 0],
      [5, 2],
      [Math.atan2(4, 3), Math.PI],
    ],
  ],
  [() => hadamard(z, [[complex(0, 1), 3]]), [[complex(-4, 3), -6]]],
  [
    () => kron([[1, 10]], a),
    [
      [1, 2, 3, 10, 20, 30],
      [4, 5, 6, 40, 50, 60],
    ],
  ],
  [() => kron([1, complex(0, 1)], [2, 3]), [2, 3, complex(0, 2), complex(0, 3)]],
  [() => matrixPower(fibonacci, 0), Matrix.identity(2)],
  [
    () => matrixPower(fibonacci, 10),
    [
      [89, 55],
      [55, 34],
    ],
  ],
  [
    () => matrixPower(fibonacci, -3),
    [
      [-1, 2],
      [2, -3],
    ],
  ],
  [() => matrixPower([complex(0, 1)], 2 ** 52 + 3), [complex(0, -1)]],
])("%s", (make, expected) => {
  expect(norm(make().minus(expected))).toBe(0);
});

test("trace", () => {
  expect([trace(a), trace(z), trace([])]).toEqual([complex(6), complex(3, 4), complex(0)]);
});

test.each([0, 1, 5, 40])("lu of order %i multiplies back, and solves as solve does", (n) => {
  const [m, b] = [Matrix.from(random(n, n)), random(n, 3, 2)];
  const factors = lu(m);
  const permuted = fromFunction(n, n, (i, j) => m.get(factors.permutation[i], j));
  expect(norm(factors.l.times(factors.u).minus(permuted))).toBeLessThan(1e-13);
  expect(luSolve(factors, b)).toEqual(solve(m, b));
});

test("complex arithmetic gives the values of Python's cmath", () => {
  const [x, y] = [complex(3, 4), complex(1, -2)];
  for (const [found, re, im] of [
    [Complex.plus(x, 1), 4, 4],
    [Complex.minus(x, y), 2, 6],
    [Complex.times(x, y), 11, -2],
    [Complex.over(x, y), -1, 2],
    [Complex.conjugate(x), 3, -4],
    [Complex.sqrt(-4), 0, 2],
    [Complex.exp(y), -1.1312043837568135, -2.4717266720048188],
    [Complex.log(x), 1.6094379124341003, 0.9272952180016122],
    [Complex.pow(complex(0, 1), complex(0, 1)), 0.20787957635076193, 0],
    [Complex.polar(Complex.abs(x), Complex.angle(x)), 3, 4],
  ])
    expect(found).toEqual({ re: expect.closeTo(re, 14), im: expect.closeTo(im, 14) });
  expect([Complex.log(0), Complex.exp(-Infinity), Complex.exp(1000)]).toEqual(
    [-Infinity, 0, Infinity].map((re) => complex(re)),
  );
});

test("parse reads back what format writes", () => {
  for (const w of [complex(0.1, -1 / 3), complex(-1e-300, 1e21), complex(Number.NaN, -Infinity), complex(0)])
    expect(Complex.parse(Complex.format(w))).toEqual(w);
  expect(Complex.format(complex(0.1, -1 / 3), { digits: 3 })).toBe("0.1-0.333i");
  expect(["(1.5-2j)", " 2∠90° ", "-i", "7"].map(Complex.parse)).toEqual([
    complex(1.5, -2),
    complex(0, 2),
    complex(0, -1),
    complex(7),
  ]);
});

test.each([
  ["has no row 2", () => row(a, 2)],
  ["has no column -1", () => column(a, -1)],
  ["at most 3, but is [1, 4]", () => block(a, [0], [1, 4])],
  ["rows must be [start, end]", () => block(a, 0, 1)],
  ["as in hstack([a, b])", () => hstack(Matrix.from(a), a)],
  ["matrix 1 is 1 × 2", () => vstack([a, z])],
  ["result at (0, 0) is undefined", () => map(a, () => {})],
  ["f must be a function", () => fromFunction(1, 1, 0)],
  ["B must be 2 × 3", () => hadamard(a, z)],
  ["past the limit", () => kron(Matrix.zeros(1e5, 1), Matrix.zeros(1, 1e5))],
  ["must be an integer", () => matrixPower(fibonacci, 0.5)],
  ["overflows", () => matrixPower(fibonacci, 1e4)],
  ["matrixPower: A is singular", () => matrixPower([0], -1)],
  ["lu: A is singular", () => lu([0])],
  ["that lu(a) gives", () => luSolve(fibonacci, [1, 2])],
  ["that lu(a) gives", () => luSolve({ ...lu(fibonacci), permutation: [0, 0] }, [1, 2])],
  ["must have 2 rows", () => luSolve(lu(fibonacci), [1])],
  ['not "1"', () => Complex.plus("1", 2)],
  ['not ""', () => Complex.parse("")],
  ['not "1+"', () => Complex.parse("1+")],
  ["digits must be", () => Complex.format(1, { digits: 0 })],
  ["options must be an object", () => Complex.format(1, 3)],
])("bad input is refused: %s", (message, run) => {
  expect(run).toThrow(ArgandError);
  expect(run).toThrow(message);
});
