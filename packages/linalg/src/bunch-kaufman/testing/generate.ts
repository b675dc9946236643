import { adjoint, dense, diagonalOf, entry, multiply, scaled, sum, transpose } from "../../testing/dense.ts";
import { graded, random, unitary } from "../../testing/generate.ts";

export const mirrors = { hermitian: adjoint, symmetric: transpose };

const mirroredPart = (a, mirror) => scaled(sum(a, mirror(a)), 0.5);

/** A random Hermitian or symmetric matrix, with zeros wherever `isKept` says no. */
export function indefinite(n, mirror, isKept = () => true) {
  const a = mirroredPart(random(n, n), mirror);
  return dense(n, n, (i, j) => (isKept(i, j) ? entry(a, i, j) : 0));
}

/** Kinds of nonsingular matrix, each a function of (n, mirror). */
export const indefiniteKinds = {
  random: indefinite,
  hollow: (n, mirror) => indefinite(n, mirror, (i, j) => i !== j || n === 1),
  illConditioned: (n, mirror) => {
    const [q, values] = [unitary(n), graded(n, 1e12).map((value, i) => (i % 2 ? -value : value))];
    return mirroredPart(multiply(q, diagonalOf(values), mirror(q)), mirror);
  },
  nearUnderflow: (n, mirror) => scaled(indefinite(n, mirror), 1e-292),
  nearOverflow: (n, mirror) => scaled(indefinite(n, mirror), 1e295),
};

/** The whole matrix of which A holds the lower triangle. */
export function completed(a, mirror) {
  const image = mirror(a);
  return dense(a.rows, a.rows, (i, j) => entry(i >= j ? a : image, i, j));
}
