// Errors by their defining equation, and their likelihood by dense algebra. Neither shares anything with the filter.
import { complex } from "@argand/linalg";
import { minus, ONE, plus, times, timesReal, ZERO } from "@argand/linalg/views";

import { seededRandom } from "../../probability/random.ts";

const sum = (values) => values.reduce(plus, ZERO);

/** c(B)·(1 + sign·Σ termsⱼ·B^(lag·j)) */
const timesFactor = (c, [terms, lag, sign]) =>
  Array.from({ length: c.length + lag * terms.length }, (_, k) =>
    sum([
      c[k] ?? ZERO,
      ...terms.map((term, j) => times(timesReal(term, sign), c[k - lag * (j + 1)] ?? ZERO)),
    ]),
  );

export function polynomialsOf({ ar = [], ma = [], sar = [], sma = [], d = 0, D = 0, period = 1 }) {
  const differences = [...Array(d).fill([[ONE], 1, -1]), ...Array(D).fill([[ONE], period, -1])];
  const product = (...factors) => factors.reduce(timesFactor, [ONE]);
  return {
    ar: product([ar, 1, -1], [sar, period, -1]),
    ma: product([ma, 1, 1], [sma, period, 1]),
    differences: product(...differences),
  };
}

export const optionsOf = ({ ar = [], ma = [], sar = [], sma = [], d = 0, D = 0, period }) => ({
  errors: [ar.length, d, ma.length],
  ...(period && { seasonal: [sar.length, D, sma.length], period }),
});

export const coefficientsOf = ({ ar = [], ma = [], sar = [], sma = [] }) => [...ar, ...ma, ...sar, ...sma];

/** top(B)·v/bottom(B), from a start of zeros. */
function passed(v, top, bottom) {
  const u = [];
  const lagged = (c, values, t) => sum(c.map((value, j) => times(value, values[t - j] ?? ZERO)));
  for (let t = 0; t < v.length; t++) u.push(minus(lagged(top, v, t), lagged(bottom, u, t)));
  return u;
}

/** y = (2 − i)·x + u, where the innovations of u have unequal, correlated parts. */
export function simulate(model, n, seed) {
  const { normal } = seededRandom(seed);
  const { ar, ma, differences } = polynomialsOf(model);
  const e = Array.from({ length: n + 200 }, () => normal()).map((u) =>
    complex(3 * u, 2 * u + 0.7 * normal()),
  );
  const u = passed(passed(e, ma, ar).slice(-n), [ONE], differences);
  const x = u.map(() => complex(normal(), normal()));
  return { x, y: u.map((value, t) => plus(value, times(complex(2, -1), x[t]))) };
}

/**
 * The log-likelihood of the errors u, which may hold null, and the mean and covariance of a further value at `ahead`.
 * The unknown start of the differences is eliminated, which conditions on the first values that fix it.
 */
export function denseGaussian(model, sigma, u, ahead) {
  const { ar, ma, differences } = polynomialsOf(model);
  const [lost, burnIn, n] = [differences.length - 1, 150, u.length + ahead];
  const impulse = (length, at) => Array.from({ length }, (_, t) => (t === at ? ONE : ZERO));
  const psi = passed(impulse(n + burnIn, 0), ma, ar);
  const a = Math.sqrt(sigma[0][0]);
  const roots = [complex(a, sigma[0][1] / a), complex(0, Math.sqrt(sigma[1][1] - (sigma[0][1] / a) ** 2))];
  const starts = Array.from({ length: lost }, (_, j) => passed(impulse(n, j), [ONE], differences));
  const shocks = psi.flatMap((_, k) => {
    const stationary = Array.from({ length: n }, (_, t) => psi[t + burnIn - k] ?? ZERO);
    const path = passed(stationary, [ONE], differences);
    return roots.map((root) => path.map((value) => times(value, root)));
  });
  const dot = (p, q) => p.loads.reduce((total, load, k) => total + load * q.loads[k], 0);
  const takeAway = (row, share, other) => {
    for (const key of ["start", "loads"])
      row[key] = row[key].map((value, k) => value - share * other[key][k]);
    row.value -= share * other.value;
  };
  const rows = [...[...u.keys()].filter((t) => u[t]), n - 1].flatMap((t) =>
    ["re", "im"].map((part) => ({
      value: u[t]?.[part] ?? 0,
      start: starts.flatMap((path) => (part === "re" ? [path[t].re, 0] : [0, path[t].re])),
      loads: shocks.map((path) => path[t][part]),
    })),
  );
  let logLik = 0;
  for (const [i, row] of rows.slice(0, -2).entries()) {
    const [pivot, variance] = [row.start.findIndex((value) => Math.abs(value) > 1e-9), dot(row, row)];
    if (pivot < 0) logLik -= (Math.log(2 * Math.PI * variance) + row.value ** 2 / variance) / 2;
    for (const later of rows.slice(i + 1))
      takeAway(later, pivot < 0 ? dot(later, row) / variance : later.start[pivot] / row.start[pivot], row);
  }
  const last = rows.slice(-2);
  return {
    logLik,
    mean: complex(-last[0].value, -last[1].value),
    covariance: last.map((p) => last.map((q) => dot(p, q))),
  };
}
