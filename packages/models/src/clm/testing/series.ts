// Series by the defining equation, in plain loops that share nothing with the code under test.
import { type Complex, complex } from "@argand/linalg";
import { minus, plus, times, ZERO } from "@argand/linalg/views";
import type { Orders } from "../../arima/types.ts";
import { seededRandom } from "../../probability/random.ts";
import { sum } from "./reference.ts";

export interface Process {
  readonly constant: Complex;
  readonly ar: readonly Complex[];
  readonly d: number;
  readonly ma: readonly Complex[];
}

const constant = complex(0.4, -0.2);

export const PROCESSES = {
  "AR(2)": { constant, ar: [complex(0.5, 0.3), complex(-0.3, -0.2)], d: 0, ma: [] },
  "ARIMA(0,1,1)": { constant, ar: [], d: 1, ma: [complex(0.5, 0.3)] },
  "ARIMA(1,1,1)": { constant, ar: [complex(0.6, 0.2)], d: 1, ma: [complex(0.3, -0.3)] },
  "ARMA(1,2)": { constant, ar: [complex(0.5, 0.2)], d: 0, ma: [complex(0.4), complex(0.2, 0.2)] },
} satisfies Record<string, Process>;

export const ordersOf = ({ ar, d, ma }: Process): Orders => [ar.length, d, ma.length];

export const truthOf = ({ constant, ar, ma }: Process): Complex[] => [constant, ...ar, ...ma];

/** Σⱼ cⱼ·vₜ₋ⱼ at the time that follows `past`. */
const lagged = (c: readonly Complex[], past: readonly Complex[]): Complex =>
  sum(c.map((value, j) => times(value, past.at(-1 - j) ?? ZERO)));

/** n values whose errors have unequal, correlated parts. */
export function simulateSeries({ constant, ar, d, ma }: Process, n: number, seed: number): Complex[] {
  const { normal } = seededRandom(seed);
  const [w, e]: Complex[][] = [[], []];
  for (let t = -50; t < n; t++) {
    const u = normal();
    const error = complex(3 * u, 2 * u + 0.7 * normal());
    w.push(sum([constant, lagged(ar, w), lagged(ma, e), error]));
    e.push(error);
  }
  const y = w.slice(-n);
  for (let pass = 0; pass < d; pass++) for (let t = 1; t < n; t++) y[t] = plus(y[t], y[t - 1]);
  return y;
}

/** The errors of y ~ 1 at these coefficients, given the first p + d values. */
export function errorsAt(y: readonly Complex[], [p, d]: Orders, beta: readonly Complex[]): Complex[] {
  let w = y;
  for (let pass = 0; pass < d; pass++) w = w.slice(1).map((value, t) => minus(value, w[t]));
  const [ar, ma] = [beta.slice(1, 1 + p), beta.slice(1 + p)];
  const e: Complex[] = [];
  for (let t = p; t < w.length; t++)
    e.push(minus(w[t], sum([beta[0], lagged(ar, w.slice(t - p, t)), lagged(ma, e)])));
  return e;
}
