import { lassoExample } from "../../data/examples.mjs";
import { clm } from "../../dist/index.js";
import { assertClose, timed } from "./measure.mjs";
import { inR } from "./r.mjs";

export const title = "Time series";

const [AR, MA] = [0.6, 0.3];

/** Two independent real ARIMA(1,1,1) series, as the parts of a complex one. */
function series(n) {
  const noise = lassoExample(n, 2).x.data;
  const [re, im] = [0, 1].map((part) => {
    const y = new Float64Array(n);
    for (let t = 2; t < n; t++)
      y[t] = y[t - 1] + AR * (y[t - 1] - y[t - 2]) + noise[2 * t + part] + MA * noise[2 * t - 2 + part];
    return y;
  });
  return { re, im };
}

const checkArma = (found) => assertClose(found, [AR, MA], 0.15);

function ours(n) {
  const y = series(n);
  const once = timed({
    run: () => clm("y ~ 1", { y }, { orders: [1, 1, 1] }),
    check: ({ coefficients }) => checkArma(coefficients.slice(1).map(({ re }) => re)),
  });
  return () => Math.min(once(), once(), once()); // the best of three, as R's time is
}

const [THETA, SEASONAL_THETA, PERIOD] = [-0.4, -0.6, 12];

/** Two independent real (0,1,1)(0,1,1) series, as the parts of a complex one. */
function seasonalSeries(n) {
  const noise = lassoExample(n, 2).x.data;
  const [re, im] = [0, 1].map((part) => {
    const e = (t) => noise[2 * t + part] ?? 0;
    const y = new Float64Array(n);
    for (let t = PERIOD + 1; t < n; t++) {
      const w = e(t) + THETA * e(t - 1) + SEASONAL_THETA * (e(t - PERIOD) + THETA * e(t - PERIOD - 1));
      y[t] = y[t - 1] + y[t - PERIOD] - y[t - PERIOD - 1] + w;
    }
    return y;
  });
  return { re, im };
}

const checkSeasonal = (found) => assertClose(found, [THETA, SEASONAL_THETA], 0.25);

function oursSeasonal(n) {
  const y = seasonalSeries(n);
  const once = timed({
    run: () => clm("y ~ 1", { y }, { errors: [0, 1, 1], seasonal: [0, 1, 1], period: PERIOD }),
    check: ({ coefficients }) => checkSeasonal(coefficients.map(({ re }) => re)),
  });
  return () => Math.min(once(), once(), once());
}

const seasonalPeer = "R's `arima` by ML, 400 real points";
const peer = "R's `arima` by CSS, 4000 real points";

export const jobs = [
  {
    name: "ARIMA(1,1,1) by likelihood, 2000 points",
    targets: { [peer]: 1 / 3 },
    contenders: () => ({
      Argand: ours(2000),
      [peer]: inR({
        arrays: { y: series(4000).re },
        setup: "",
        job: 'arima(y, c(1, 1, 1), method = "CSS")',
        report: "coef(result)",
        check: checkArma,
      }),
    }),
  },
  {
    name: "ARIMA(1,1,1) by likelihood, 20000 points",
    targets: { "our 2000 points": 1 / 12 },
    contenders: () => ({ Argand: ours(20_000), "our 2000 points": ours(2000) }),
  },
  {
    name: "Errors (0,1,1)(0,1,1) of period 12, 200 points",
    targets: { [seasonalPeer]: 1 / 5 },
    contenders: () => ({
      Argand: oursSeasonal(200),
      [seasonalPeer]: inR({
        arrays: { y: seasonalSeries(400).re },
        setup: "",
        job: 'arima(y, c(0, 1, 1), list(order = c(0, 1, 1), period = 12), method = "ML")',
        report: "coef(result)",
        check: checkSeasonal,
      }),
    }),
  },
  {
    name: "Errors (0,1,1)(0,1,1) of period 12, 20000 points",
    targets: { "our 2000 points": 1 / 12 },
    contenders: () => ({ Argand: oursSeasonal(20_000), "our 2000 points": oursSeasonal(2000) }),
  },
];
