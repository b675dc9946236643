import { complex } from "@argand/linalg";
import {
  abs,
  absSquared,
  conjugate,
  minus,
  ONE,
  overReal,
  plus,
  times,
  timesReal,
} from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import { clm } from "../../clm/clm.ts";
import { cosine, expectClose, sum } from "../../clm/testing/reference.ts";
import { simulate, TRUTH } from "../../clm/testing/simulate.ts";
import { seededRandom } from "../../probability/random.ts";
import { chunkRows } from "../rows.ts";

const total = (values) => values.reduce((a, b) => a + b, 0);
const absolute = ({ actual, fitted, weights }) =>
  total(actual.map((y, i) => weights[i] * abs(minus(y, fitted[i])))) / total(weights);

describe.each([12, chunkRows(2) - 1, chunkRows(2), chunkRows(2) + 1, 2 * chunkRows(2) + 5])(
  "on %d weighted rows",
  (n) => {
    const data = simulate(n, n);
    const weights = data.x.map((_, i) => 0.5 + (i % 3));
    const fit = (loss) => clm("y ~ x", data, { loss, weights });
    const weighted = (values) => values.map((value, i) => timesReal(value, weights[i]));
    const misfit = (u, x = data.x) =>
      Math.max(
        cosine(x, weighted(u)),
        cosine(
          x.map(() => ONE),
          weighted(u),
        ),
      );

    test("OLS and MSE solve the normal equations", () => {
      const { residuals, lossValue, rSquared, coefficients } = fit("OLS");
      expect(misfit(residuals)).toBeLessThan(1e-12);
      expectClose(lossValue, total(residuals.map((e, i) => weights[i] * absSquared(e))));
      const mean = overReal(sum(weighted(data.y)), total(weights));
      expectClose(
        rSquared,
        1 - lossValue / total(data.y.map((y, i) => weights[i] * absSquared(minus(y, mean)))),
      );
      expect(fit("MSE").coefficients).toEqual(coefficients);
      expectClose(fit("MSE").lossValue, lossValue / n);
    });

    test("CLS solves Xᵀe = 0", () => {
      const { residuals, lossValue } = fit("CLS");
      expect(misfit(residuals, data.x.map(conjugate))).toBeLessThan(1e-12);
      expectClose(lossValue, sum(weighted(residuals.map((e) => times(e, e)))));
    });

    test("the likelihood's gradient vanishes, and logLik sums the normal log density", () => {
      const { residuals, scale, logLik } = fit("likelihood");
      const [[a, b], [, c]] = scale;
      const det = a * c - b * b;
      const scores = residuals.map(({ re, im }) => complex((c * re - b * im) / det, (a * im - b * re) / det));
      expect(misfit(scores)).toBeLessThan(1e-9);
      const densities = residuals.map(
        (e, i) =>
          Math.log(weights[i] / (2 * Math.PI * Math.sqrt(det))) -
          (weights[i] * (e.re * scores[i].re + e.im * scores[i].im)) / 2,
      );
      expectClose(logLik, total(densities));
    });

    test("no small step lowers MAE", () => {
      const { coefficients, lossValue, fitted } = fit("MAE");
      expectClose(lossValue, absolute({ actual: data.y, fitted, weights }));
      const { normal } = seededRandom(1);
      for (let trial = 0; trial < 20; trial++) {
        const parameters = coefficients.map((beta) => plus(beta, complex(1e-5 * normal(), 1e-5 * normal())));
        expect(clm("y ~ x", data, { loss: "MAE", weights, parameters }).lossValue).toBeGreaterThan(lossValue);
      }
    });

    test("HAM lies below the MAE fit, at a fixed point of reweighting", () => {
      const { lossValue, residuals, coefficients, converged } = fit("HAM");
      expect(converged).toBe(true);
      expectClose(lossValue, total(residuals.map((e, i) => weights[i] * Math.sqrt(abs(e)))) / total(weights));
      const parameters = fit("MAE").coefficients;
      expect(lossValue).toBeLessThan(clm("y ~ x", data, { loss: "HAM", weights, parameters }).lossValue);
      const reweights = residuals.map((e, i) => weights[i] * Math.max(abs(e), 1e-8) ** -1.5);
      expectClose(clm("y ~ x", data, { loss: "OLS", weights: reweights }).coefficients, coefficients, 1e-8);
    });
  },
);

describe("MAE where residuals vanish", () => {
  test("a vertex of more than 120° is the geometric median, with a subgradient to prove it", () => {
    const y = [complex(1, 1), complex(6, 1), complex(-2, 2.5)];
    const { coefficients, residuals } = clm("y ~ 1", { y }, { loss: "MAE" });
    expectClose(coefficients, [y[0]], 1e-8);
    expect(abs(sum(residuals.slice(1).map((e) => overReal(e, abs(e)))))).toBeLessThan(1);
  });

  test("on real data it finds the best line through two points", () => {
    const { x, y } = simulate(25, 4);
    const [t, v] = [x, y].map((values) => values.map(({ re }) => re));
    const through = (i, j) =>
      total(t.map((s, k) => Math.abs(v[k] - v[i] - ((v[j] - v[i]) * (s - t[i])) / (t[j] - t[i]))));
    const least = Math.min(...t.flatMap((_, i) => t.slice(0, i).map((_, j) => through(i, j))));
    expectClose(clm("v ~ t", { t, v }, { loss: "MAE" }).lossValue, least / 25, 1e-9);
  });

  test.each([10, 1e12])("an exact fit is recovered through outliers of size %d", (size) => {
    const { x } = simulate(60, 5);
    const y = x.map((value, i) => sum([TRUTH[0], times(TRUTH[1], value), complex(i % 7 ? 0 : size)]));
    for (const loss of ["MAE", "HAM"]) {
      const fit = clm("y ~ x", { x, y }, { loss });
      expect(fit.converged).toBe(true);
      expectClose(fit.coefficients, TRUTH, 1e-10);
    }
  });
});

describe("the likelihood of a model that lacks its conjugate term", () => {
  test.each([1, 2, 63])("reaches the highest maximum in few steps (seed %d)", (seed) => {
    const { normal } = seededRandom(seed);
    const x = Array.from({ length: 100 }, () => complex(normal(), normal()));
    const y = x.map(({ re, im }) => complex(re + 0.05 * normal(), -im + 0.05 * normal()));
    const fit = clm("y ~ x", { x, y }, { maxEvaluations: 100 });
    expect(fit.converged).toBe(true);
    for (let angle = 0; angle < 6; angle++) {
      const start = [0, complex(Math.cos(angle), Math.sin(angle))];
      expect(clm("y ~ x", { x, y }, { start }).logLik).toBeLessThan(fit.logLik + 1e-7);
    }
  });

  test.each([1, 2, 3])("follows a very narrow ridge to its top (seed %d)", (seed) => {
    const { normal } = seededRandom(seed);
    const x = Array.from({ length: 100 }, () => complex(normal(), normal()));
    const y = x.map(({ re, im }) => complex(re + 1e-6 * normal(), -im + 1e-6 * normal()));
    const fit = clm("y ~ 0 + x", { x, y });
    expect(fit.converged).toBe(true);
    for (let angle = 0; angle < 6.3; angle += 0.1) {
      const parameters = [complex(Math.cos(angle), Math.sin(angle))];
      expect(clm("y ~ 0 + x", { x, y }, { parameters }).logLik).toBeLessThan(fit.logLik + 1e-7);
    }
  });

  test.each([16, 17, 20].flatMap((p) => [1, 1e-4].map((noise) => [p, noise])))(
    "with %d coefficients and noise %d, no other start finds a higher maximum",
    (p, noise) => {
      const { normal } = seededRandom(p);
      const draw = () => Array.from({ length: 45 }, () => complex(normal(), 0.3 * normal()));
      const data = Object.fromEntries(Array.from({ length: p }, (_, j) => [`x${j}`, draw()]));
      data.y = data.x0.map(({ re, im }) => complex(re + noise * normal(), -im + noise * normal()));
      const fit = clm("y ~ 0 + .", data);
      expect(fit.converged).toBe(true);
      for (const first of [1, complex(0, 1), -1, complex(0, -1)]) {
        const start = Array(p).fill(0).with(0, first);
        expect(clm("y ~ 0 + .", data, { start }).logLik).toBeLessThan(fit.logLik + 1e-6);
      }
    },
  );

  test("leaves a stationary point that is no maximum", () => {
    const x = Array.from({ length: 16 }, (_, k) =>
      complex(Math.cos((k * Math.PI) / 8), Math.sin((k * Math.PI) / 8)),
    );
    const y = x.map((value, k) => timesReal(conjugate(value), k % 2 ? 1.2 : 0.8));
    const fit = clm("y ~ 0 + x", { x, y }, { start: [0] });
    expect(fit.converged).toBe(true);
    expect(fit.logLik).toBeGreaterThan(clm("y ~ 0 + x", { x, y }, { parameters: [0] }).logLik + 1);
  });
});

describe("a custom loss", () => {
  const data = simulate(14, 6);

  test("reaches a minimum that lies on creases", () => {
    const formula = "y ~ x + conj(x) + I(x^2) + trend";
    const [custom, builtIn] = [absolute, "MAE"].map((loss) => clm(formula, data, { loss }));
    expect(builtIn.residuals.some((e) => abs(e) < 1e-7)).toBe(true);
    expect(custom).toMatchObject({ loss: "custom", lossFunction: absolute, converged: true });
    expectClose(custom.lossValue, builtIn.lossValue, 1e-9);
  });

  test("sees the coefficients and the design, and may fit models itself", () => {
    const loss = ({ actual, fitted, coefficients: [beta], design }) => {
      expect(clm(design, actual, { loss: "OLS" }).nobs).toBe(14);
      return total(actual.map((y, i) => absSquared(minus(y, fitted[i])))) + 6 * absSquared(beta);
    };
    expectClose(clm("y ~ 1", data, { loss }).coefficients, [overReal(sum(data.y), 20)], 1e-6);
  });

  test("may rule coefficients out", () => {
    const loss = ({ coefficients: [beta] }) =>
      beta.re > 1 ? Infinity : absSquared(minus(beta, complex(2, 3)));
    expectClose(clm("y ~ 1", data, { loss, start: [0] }).coefficients, [complex(1, 3)], 1e-4);
    expect(() => clm("y ~ 1", data, { loss })).toThrow("not finite at the starting coefficients");
  });

  const redescending = ({ actual, fitted }) =>
    total(actual.map((y, i) => 1 - Math.exp(-absSquared(minus(y, fitted[i])))));

  test.each([1e3, 1e6, 1e13])("finds a narrow valley beside an outlier of %d", (outlier) => {
    for (let seed = 1; seed <= 10; seed++) {
      const y = [0.9, 1, 1.1, 1.2, 0.8, outlier];
      const fit = clm("y ~ 1", { y }, { loss: redescending, start: [1.5], seed });
      expect(fit.converged).toBe(true);
      expectClose(fit.coefficients, [ONE], 1e-6);
    }
  });

  test("says so if it starts on a plateau", () => {
    const fit = clm("y ~ 1", { y: [0.9, 1, 1.1, 1e6] }, { loss: redescending });
    expect(fit.converged).toBe(false);
    expect(fit.warnings[0]).toMatch("same value all round");
  });

  test("must give a number, and have a minimum", () => {
    expect(() => clm("y ~ x", data, { loss: () => ONE })).toThrow("must return a real number");
    expect(clm("y ~ 1", data, { loss: ({ coefficients }) => coefficients[0].re }).converged).toBe(false);
  });
});

test.each(["likelihood", "MAE", "HAM", absolute])("a search that is cut short says so (%#)", (loss) => {
  const fit = clm("y ~ x", simulate(50, 7), { loss, maxEvaluations: 1 });
  expect(fit).toMatchObject({ converged: false, warnings: [expect.stringContaining("did not converge")] });
});
