// Matrices made an entry at a time. Like the methods of `Matrix`, these let NaN and infinity through.
import { ArgandError } from "../errors.ts";
import { type Complex, abs as modulus, times } from "../scalar/complex.ts";
import { arg } from "../scalar/elementary.ts";
import { type Entry, isEntry } from "./entries.ts";
import { Matrix, type MatrixLike, shapeOf } from "./matrix.ts";
import { readOperand } from "./operands.ts";
import { shown } from "./options.ts";

function tabulate(
  name: string,
  rows: number,
  columns: number,
  entry: (i: number, j: number) => Entry,
): Matrix {
  const result = Matrix.zeros(rows, columns);
  for (let j = 0, k = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++) {
      const z = entry(i, j);
      if (!isEntry(z))
        throw new ArgandError(
          "data",
          `${name}: f must return a number or { re, im }, but its result at (${i}, ${j}) is ${shown(z)}.`,
        );
      result.data[k++] = typeof z === "number" ? z : z.re;
      result.data[k++] = typeof z === "number" ? 0 : z.im;
    }
  }
  return result;
}

function requireFunction(name: string, f: unknown): void {
  if (typeof f !== "function")
    throw new ArgandError("option", `${name}: f must be a function, but is ${shown(f)}.`);
}

/** An operand's shape, and its entries with no check of their indices. */
function reader(name: string, source: MatrixLike) {
  const { rows, columns, data } = readOperand(name, source);
  const at = (i: number, j: number): Complex => ({
    re: data[2 * (i + j * rows)],
    im: data[2 * (i + j * rows) + 1],
  });
  return { rows, columns, at };
}

function mapped(name: string, a: MatrixLike, f: (z: Complex, i: number, j: number) => Entry): Matrix {
  const { rows, columns, at } = reader(`${name}: A`, a);
  return tabulate(name, rows, columns, (i, j) => f(at(i, j), i, j));
}

/** The matrix with entries f(i, j). They are asked for column by column. */
export function fromFunction(rows: number, columns: number, f: (i: number, j: number) => Entry): Matrix {
  requireFunction("fromFunction", f);
  return tabulate("fromFunction", rows, columns, f);
}

/** The matrix with entries f(aᵢⱼ, i, j). */
export function map(a: MatrixLike, f: (z: Complex, i: number, j: number) => Entry): Matrix {
  requireFunction("map", f);
  return mapped("map", a, f);
}

/** The real part of each entry. */
export const real = (a: MatrixLike): Matrix => mapped("real", a, (z) => z.re);
/** The imaginary part of each entry, as a real number. */
export const imag = (a: MatrixLike): Matrix => mapped("imag", a, (z) => z.im);
/** The modulus of each entry. */
export const abs = (a: MatrixLike): Matrix => mapped("abs", a, modulus);
/** The angle of each entry, above −π and at most π. */
export const angle = (a: MatrixLike): Matrix => mapped("angle", a, arg);

/** The entrywise product of two matrices of one shape. */
export function hadamard(a: MatrixLike, b: MatrixLike): Matrix {
  const [left, right] = [reader("hadamard: A", a), reader("hadamard: B", b)];
  if (left.rows !== right.rows || left.columns !== right.columns)
    throw new ArgandError(
      "option",
      `hadamard: B must be ${shapeOf(left)}, as A is, but is ${shapeOf(right)}.`,
    );
  return tabulate("hadamard", left.rows, left.columns, (i, j) => times(left.at(i, j), right.at(i, j)));
}

/** The Kronecker product, whose block (i, j) is aᵢⱼ·B. */
export function kron(a: MatrixLike, b: MatrixLike): Matrix {
  const [left, { rows, columns, at }] = [reader("kron: A", a), reader("kron: B", b)];
  return tabulate("kron", left.rows * rows, left.columns * columns, (i, j) =>
    times(left.at(Math.floor(i / rows), Math.floor(j / columns)), at(i % rows, j % columns)),
  );
}
