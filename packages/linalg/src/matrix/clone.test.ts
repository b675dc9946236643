import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { expect, test } from "vitest";
import * as linalg from "../index.ts";
import { positiveDefinite, random } from "../testing/generate.ts";

const { Matrix } = linalg;
const [a, column] = [positiveDefinite(3), random(3, 1)].map(({ rows, columns, data }) =>
  Matrix.fromColumnMajor(rows, columns, data),
);

function posted(value) {
  const { port1, port2 } = new MessageChannel();
  port1.postMessage(value);
  const { message } = receiveMessageOnPort(port2);
  port1.close();
  return message;
}

const revived = (value) =>
  value?.data
    ? Matrix.from(value)
    : value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).map(([key, field]) => [key, revived(field)]))
      : value;

const { ArgandError, Complex, complex, fromFunction, setThreads, Matrix: _, ...functions } = linalg;
const calls = {
  ...functions,
  map: (b) => linalg.map(b, (z) => z.im),
  from: Matrix.from,
  fromDiagonal: Matrix.diagonal,
  times: (b) => a.times(b),
  plus: (b) => a.plus(b),
  minus: (b) => a.minus(b),
};
const OPERANDS = {
  solve: [a, column],
  lstsq: [a, column],
  sylvester: [a, a, a],
  roots: [column],
  row: [a, 1],
  column: [a, 1],
  block: [a, [1], [0, 2]],
  hstack: [[a, column]],
  vstack: [[a, a]],
  hadamard: [a, a],
  kron: [a, column],
  matrixPower: [a, -3],
  luSolve: [linalg.lu(a), column],
  fromDiagonal: [column],
};
const cases = [
  ...Object.keys(calls).map((name) => [name, OPERANDS[name] ?? [a]]),
  ...["eig", "eigenvalues", "eigh", "hermitianEigenvalues"].map((name) => [name, [a, a.times(a)]]),
];

test.each(cases)("%s takes clones, leaves them alone, and its result crosses whole", (name, operands) => {
  const clones = posted(operands);
  const expected = calls[name](...operands);
  expect(calls[name](...clones)).toStrictEqual(expected);
  expect(clones).toStrictEqual(posted(operands));
  expect(revived(posted(expected))).toStrictEqual(expected);
});

test("a clone keeps empty shapes and entries that are not finite", () => {
  for (const matrix of [Matrix.zeros(0, 3), Matrix.zeros(3, 0), Matrix.from([NaN, -Infinity, -0])])
    expect(Matrix.from(posted(matrix))).toStrictEqual(matrix);
  expect(() => linalg.norm(posted(Matrix.from([1, NaN])))).toThrow("has NaN at (1, 0)");
});

test.each([
  [{ rows: 2, columns: 2, data: new Float64Array(4) }, /Float64Array of 8 numbers/],
  [{ rows: 1, columns: 1, data: new Float32Array(2) }, /Float64Array of 2 numbers/],
  [{ rows: -1, columns: -1, data: new Float64Array(2) }, /integers of at least 0/],
  [{ rows: 1, columns: 1, data: new Float64Array(0) }, /after a transfer/],
])("fields that disagree are refused: %#", (fields, message) => {
  expect(() => Matrix.from(fields)).toThrow(message);
  expect(() => linalg.det(fields)).toThrow(message);
});
