// Condition numbers of a pair near underflow follow from those of the same pair near 1.
import * as lapack from "@argand/linalg/lapack";
import { expect, test } from "vitest";

const n = 5;

function conditions(prefix, Real, unit) {
  const pair = () =>
    [1, 2].flatMap((k) => [new Real(2 * n * n).map((_, i) => unit * Math.sin(k + i * i)), n]);
  const reals = (length) => new Real(length);
  const outputs = () => [reals(2 * n), reals(2 * n), reals(0), 1, reals(0), 1];
  const [projections, subspaces, values, vectors] = [2, 2, n, n].map(reals);
  const upperHalf = (alpha) => alpha.im > 0;
  const { sdim } = lapack[`${prefix}ggesx`](
    "N",
    "N",
    "S",
    upperHalf,
    "B",
    n,
    ...pair(),
    ...outputs(),
    projections,
    subspaces,
  );
  expect(sdim % n).not.toBe(0);
  lapack[`${prefix}ggevx`](
    "N",
    "N",
    "N",
    "B",
    n,
    ...pair(),
    ...outputs(),
    reals(n),
    reals(n),
    values,
    vectors,
  );
  return [...projections, ...[...subspaces, ...values, ...vectors].map((size) => size / unit)];
}

test.each([
  ["z", Float64Array, 2 ** -1000, 10],
  ["c", Float32Array, 2 ** -112, 4],
])("%sggesx and ggevx judge a tiny pair as they judge its multiple", (prefix, Real, unit, digits) => {
  const expected = conditions(prefix, Real, 1).map((size) => expect.closeTo(size, digits));
  expect(conditions(prefix, Real, unit)).toEqual(expected);
});
