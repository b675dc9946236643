// One triangle of a matrix as LAPACK arguments, in each storage scheme, with NaN wherever nothing is stored.
import { expect } from "vitest";
import { argument } from "../../../testing/border.ts";
import { dense, entry } from "../../../testing/dense.ts";

/** `args` go in the call; `sizes` follow `n`; `read()` gives the whole matrix, mirrored, and checks the border. */
function stored({ rows: n }, uplo, array, place, args, sizes = []) {
  const read = (mirror) => {
    const held = array.read();
    const half = dense(n, n, (i, j) => (place(i, j) ? entry(held, ...place(i, j)) : 0));
    if (!mirror) return half;
    const image = mirror(half);
    return dense(n, n, (i, j) => entry(inTriangle(uplo)(i, j) ? half : image, i, j));
  };
  return { args, sizes, read };
}

const inTriangle = (uplo) => (i, j) => (uplo === "U" ? i <= j : i >= j);

/** A rows × columns array that holds each entry (i, j) of A at `place(i, j)`, if it has a place. */
function scattered(a, Type, rows, columns, place) {
  const held = new Map();
  for (let j = 0; j < a.rows; j++)
    for (let i = 0; i < a.rows; i++) if (place(i, j)) held.set(String(place(i, j)), entry(a, i, j));
  const values = dense(rows, columns, (i, j) => held.get(`${i},${j}`) ?? 0);
  return argument(values, Type, (i, j) => held.has(`${i},${j}`));
}

export function full(a, Type, uplo) {
  const array = argument(a, Type, inTriangle(uplo));
  return stored(a, uplo, array, (i, j) => inTriangle(uplo)(i, j) && [i, j], [array.data, array.ld]);
}

export function packed(a, Type, uplo) {
  const n = a.rows;
  const start = (j) => (j * (uplo === "U" ? j + 1 : 2 * n - j - 1)) / 2;
  const place = (i, j) => inTriangle(uplo)(i, j) && [start(j) + i, 0];
  const array = scattered(a, Type, (n * (n + 1)) / 2, 1, place);
  return stored(a, uplo, array, place, [array.data]);
}

export const BANDWIDTH = 3;

export function band(a, Type, uplo) {
  const place = (i, j) =>
    inTriangle(uplo)(i, j) && Math.abs(i - j) <= BANDWIDTH && [i - j + (uplo === "U" ? BANDWIDTH : 0), j];
  const array = scattered(a, Type, BANDWIDTH + 1, a.rows, place);
  return stored(a, uplo, array, place, [array.data, array.ld], [BANDWIDTH]);
}

/** The last arguments of a refiner or an expert driver, for a right-hand side B. */
export function solutions(b, Type) {
  const [given, x] = [argument(b, Type), argument(b, Type)];
  const [ferr, berr] = [new Type(b.columns), new Type(b.columns)];
  return { args: [given.data, given.ld, x.data, x.ld, ferr, berr], x, ferr, berr };
}

/** Expects backward errors of a few roundings, and forward bounds that are small but not zero. */
export function expectTightBounds({ ferr, berr }, epsilon) {
  expect(Math.max(...berr)).toBeLessThan(30 * epsilon);
  expect(Math.min(...ferr)).toBeGreaterThan(0);
  expect(Math.max(...ferr)).toBeLessThan(1e5 * epsilon);
}

/** A with one entry and its mirror image replaced. */
export const spoiled = (a, value) =>
  dense(a.rows, a.rows, (i, j) => (i + j === 3 && i * j === 2 ? value : entry(a, i, j)));
