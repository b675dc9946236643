// A small fit of each kind, and new rows for it.
import { complex } from "@argand/linalg";
import { classo, cvClasso, icClasso } from "../../classo/index.ts";
import { clm } from "../../clm/clm.ts";
import { noise } from "../../statistics/testing/series.ts";

export function sample(rows: number, seed: number) {
  const [x, u, e] = [0, 1, 2].map((k) => noise(rows, 3 * seed + k));
  const g = x.map((_, t) => "abc"[t % 3]);
  const y = x.map(({ re, im }, t) => complex(2 * re + im + e[t].re + (t % 3), 2 * im - re + e[t].im));
  return { y, x, u, g };
}

export const DATA = sample(60, 1);

export const FITS = {
  clm: () => clm("y ~ x * g + trend + I(2 * x)", DATA, { scaling: "standardisation" }),
  arima: () => clm("y ~ x + lag(x, 2) + lag(g)", DATA, { orders: [1, 1, 1] }),
  classo: () => classo("y ~ .", DATA, { nlambda: 5 }),
  cvClasso: () => cvClasso("y ~ x + u + g", DATA, { nlambda: 8, nfolds: 3, intercept: true }),
  icClasso: () => icClasso("y ~ x * u", DATA, { nlambda: 6, alpha: 0.5 }),
};

/** What a fit, or a loaded model, predicts for new rows. */
export function predictions(model, rows) {
  if ("forecast" in model) return model.predict(rows, { interval: "prediction" });
  return ("lambdaMin" in model ? [undefined, "min", 0.3] : [0.3]).map((lambda) =>
    model.predict(rows, lambda),
  );
}
