// Each case has a usual size, the growth in operations at ten times that, and a contender for any size.
import { lassoExample } from "../../data/examples.mjs";
import { classo, clm, Matrix } from "../../dist/index.js";
import { zgbsv, zgtsv } from "../../dist/lapack.js";
import { solve } from "../../dist/linalg.js";
import { assertClose, timed } from "./measure.mjs";
import { apply, random } from "./problems.mjs";

/** Solves a band system with 1 beside the diagonal and 4·width on it, whose solution is all ones. */
function bandSystem(n, width, makeBands, run) {
  const rowSum = (i) => 4 * width + Math.min(i, width) + Math.min(n - 1 - i, width);
  const fresh = [...makeBands(), new Float64Array(2 * n).map((_, k) => (k % 2 ? 0 : rowSum(k / 2)))];
  const arrays = fresh.map((array) => array.slice());
  const prepare = () => {
    for (const [k, array] of arrays.entries()) array.set(fresh[k]);
  };
  const check = () =>
    assertClose(
      [0, n - 1].map((i) => arrays.at(-1)[2 * i]),
      [1, 1],
      1e-12,
    );
  return timed({ prepare, run: () => run(...arrays), check });
}

const reals = (length, entry) => new Float64Array(2 * length).map((_, k) => (k % 2 ? 0 : entry(k / 2)));

function regression(n, p, firstTwo) {
  const { x, y } = lassoExample(n, p);
  const check = (found) =>
    assertClose(
      found.flatMap((z) => [z.re, z.im]),
      [0.5, -0.5, 1, 2],
      0.2,
    );
  return timed({ run: () => firstTwo(Matrix.fromColumnMajor(n, p, x.data), y), check });
}

function solves(n, calls) {
  const [a, b] = [Matrix.fromColumnMajor(n, n, random(n, n)), Matrix.fromColumnMajor(n, 1, random(n, 1, 2))];
  const run = () => {
    for (let call = 1; call < calls; call++) solve(a, b);
    return solve(a, b);
  };
  return timed({ run, check: (x) => assertClose(apply(a.data, x.data), b.data, 1e-9) });
}

const lastOfPath = (x, y) => classo(x, y).coef(0).beta;

export const CASES = {
  "`zgbsv`, bandwidth 10: order": {
    size: 100_000,
    needs: 10,
    contender(n) {
      const pivots = new Int32Array(n).fill(1);
      const bands = () => [reals(31 * n, (k) => (k % 31 === 20 ? 40 : 1))];
      return bandSystem(n, 10, bands, (ab, b) => zgbsv(n, 10, 10, 1, ab, 31, pivots, b, n));
    },
  },
  "`zgtsv`: order": {
    size: 100_000,
    needs: 10,
    contender: (n) =>
      bandSystem(
        n,
        1,
        () => [1, 4, 1].map((value) => reals(n, () => value)),
        (dl, d, du, b) => zgtsv(n, 1, dl, d, du, b, n),
      ),
  },
  "`solve`: order": { size: 200, needs: 1000, contender: (n) => solves(n, 1) },
  "`solve` at order 8: calls": { size: 10_000, needs: 10, contender: (calls) => solves(8, calls) },
  "`clm`, 10 columns: rows": {
    size: 100_000,
    needs: 10,
    contender: (n) => regression(n, 10, (x, y) => clm(x, y).coefficients),
  },
  "`classo`, 200 columns: rows": { size: 5000, needs: 10, contender: (n) => regression(n, 200, lastOfPath) },
  "`classo`, 500 rows: columns": { size: 2000, needs: 10, contender: (p) => regression(500, p, lastOfPath) },
};
