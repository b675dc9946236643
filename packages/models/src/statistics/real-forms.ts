import { ArgandError, type Complex, complex, Matrix, type MatrixLike } from "@argand/linalg";
import { shapeOf } from "@argand/linalg/views";
import type { ColumnInput } from "@argand/tables";
import { toComplexes } from "../estimate/parts.ts";
import { largestPart, readValues } from "./values.ts";

/** How far, relative to the largest entry, rounding may take a block from the form [a −b; b a]. */
const BLOCK_TOLERANCE = 1e-8;

function realMatrix(x: MatrixLike, caller: string): Matrix {
  const matrix = Matrix.from(x);
  if (matrix.data.every((part, at) => at % 2 === 0 || part === 0)) return matrix;
  throw new ArgandError("data", `${caller} takes real numbers, but some have an imaginary part.`);
}

/** A row [re, im] for each value. A missing value is two NaNs. */
export const complex2vec = (x: ColumnInput): [number, number][] =>
  toComplexes(readValues(x)).map(({ re, im }) => [re, im]);

/** The inverse of `complex2vec`. */
export function vec2complex(x: MatrixLike): (Complex | null)[] {
  const matrix = realMatrix(x, "vec2complex");
  if (matrix.rows > 0 && matrix.columns !== 2)
    throw new ArgandError("data", `vec2complex takes two columns, not a ${shapeOf(matrix)} matrix.`);
  return matrix
    .toArray(({ re }) => re)
    .map(([re, im]) => (Number.isNaN(re) || Number.isNaN(im) ? null : complex(re, im)));
}

/** The rows of the real matrix in which each entry a + bi is the block [a −b; b a]. */
export const complex2mat = (x: MatrixLike): number[][] =>
  Matrix.from(x)
    .toArray()
    .flatMap((row) => [row.flatMap(({ re, im }) => [re, 0 - im]), row.flatMap(({ re, im }) => [im, re])]);

/** The inverse of `complex2mat`. */
export function mat2complex(x: MatrixLike): Matrix {
  const real = realMatrix(x, "mat2complex");
  if (real.rows % 2 || real.columns % 2)
    throw new ArgandError("data", `A ${shapeOf(real)} matrix does not divide into 2 × 2 blocks.`);
  const tolerance = BLOCK_TOLERANCE * largestPart(real.data);
  const result = Matrix.zeros(real.rows / 2, real.columns / 2);
  for (let j = 0; j < real.columns; j += 2) {
    for (let i = 0; i < real.rows; i += 2) {
      const [a, b, c, d] = [0, 1, 2, 3].map((k) => real.get(i + (k & 1), j + (k >> 1)).re);
      if (Math.abs(a - d) > tolerance || Math.abs(b + c) > tolerance)
        throw new ArgandError(
          "data",
          `The block at row ${i + 1}, column ${j + 1} is not of the form [a −b; b a].`,
        );
      result.data.set([a, b], i + j * result.rows);
    }
  }
  return result;
}
