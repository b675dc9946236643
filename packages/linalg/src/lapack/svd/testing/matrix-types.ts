// The fifteen types of matrix that LAPACK's manual lists for its test programs DCHKBB and DCHKBD.
import {
  adjoint,
  bandOf,
  dense,
  diagonalOf,
  difference,
  entry,
  identity,
  multiply,
  scaled,
} from "../../../testing/dense.ts";
import { graded, uniforms } from "../../../testing/generate.ts";

export function randomIn({ isReal }, m, n, seed) {
  const next = uniforms(seed);
  return dense(m, n, () => ({ re: next(), im: isReal ? 0 : next() }));
}

/** H·A for the reflector H that clears the vector x below row `top`. */
function reflected(a, x, top) {
  const w = dense(x.rows, 1, (i) => (i >= top ? entry(x, i) : 0));
  const length = Math.hypot(...w.data);
  if (top >= x.rows - 1 || length === 0) return a;
  const angle = Math.atan2(w.data[2 * top + 1], w.data[2 * top]);
  w.data[2 * top] += length * Math.cos(angle);
  if (w.data[2 * top + 1] !== 0) w.data[2 * top + 1] += length * Math.sin(angle);
  const unit = scaled(w, 1 / Math.hypot(...w.data));
  return difference(a, multiply(scaled(unit, 2), multiply(adjoint(unit), a)));
}

const columnOf = (a, j) => dense(a.rows, 1, (i) => entry(a, i, j));

/** U·A for a random unitary U. */
function mixed(field, a, seed) {
  const directions = randomIn(field, a.rows, a.rows, seed);
  let result = a;
  for (let j = a.rows - 1; j >= 0; j--) result = reflected(result, columnOf(directions, j), j);
  return result;
}

/** U·D·V for random unitary U and V, then reflected from both sides until it fits the band. */
function rotated(field, d, below, above) {
  if (below + above === 0) return d;
  if (above === 0) return adjoint(rotated(field, adjoint(d), above, below));
  let a = mixed(field, adjoint(mixed(field, adjoint(d), 1)), 2);
  for (let j = 0; j < Math.min(a.rows, a.columns); j++) {
    a = adjoint(reflected(a, columnOf(a, j), j + below));
    a = adjoint(reflected(a, columnOf(a, j), j + above));
  }
  return bandOf(a, below, above);
}

const spectra = {
  even: (count, ulp) => Array.from({ length: count }, (_, i) => 1 - (i / Math.max(1, count - 1)) * (1 - ulp)),
  geometric: (count, ulp) => graded(count, 1 / ulp),
  clustered: (count, ulp) => Array.from({ length: count }, (_, i) => (i === 0 ? 1 : ulp)),
};

const diagonal = (spectrum) => (field, m, n) => {
  const next = uniforms(3);
  return diagonalOf(
    spectrum(Math.min(m, n), field.ulp).map((value) => value * Math.sign(next())),
    m,
    n,
  );
};
const full = (spectrum) => (field, m, n, below, above) =>
  rotated(field, diagonal(spectrum)(field, m, n), below, above);
const random = (field, m, n, below, above) => bandOf(randomIn(field, m, n, 4), below, above);
const timesRootOf =
  (threshold, type) =>
  (field, ...shape) =>
    scaled(type(field, ...shape), Math.sqrt(field[threshold]));

/** Each generates from a field, m, n, and the counts of diagonals below and above the main one. */
export const matrixTypes = Object.entries({
  zero: (_, m, n) => dense(m, n, () => 0),
  identity: (_, m, n) => identity(m, n),
  "evenly spaced diagonal": diagonal(spectra.even),
  "geometric diagonal": diagonal(spectra.geometric),
  "clustered diagonal": diagonal(spectra.clustered),
  "huge diagonal": timesRootOf("overflow", diagonal(spectra.even)),
  "tiny diagonal": timesRootOf("underflow", diagonal(spectra.even)),
  "evenly spaced U·D·V": full(spectra.even),
  "geometric U·D·V": full(spectra.geometric),
  "clustered U·D·V": full(spectra.clustered),
  "huge U·D·V": timesRootOf("overflow", full(spectra.even)),
  "tiny U·D·V": timesRootOf("underflow", full(spectra.even)),
  random,
  "huge random": timesRootOf("overflow", random),
  "tiny random": timesRootOf("underflow", random),
}).map(([name, generate], i) => ({ number: i + 1, name, generate }));
