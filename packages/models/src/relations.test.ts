// Relations that must hold however features are combined.
import { times } from "@argand/linalg/views";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ClmAccumulator } from "./clm/accumulate/accumulator.ts";
import { clm } from "./clm/clm.ts";
import { expectClose } from "./clm/testing/reference.ts";
import {
  circularityTest,
  compareFits,
  complex,
  cvClasso,
  icClasso,
  loadModel,
  portmanteauTest,
  saveModel,
} from "./index.ts";
import { seededRandom } from "./probability/random.ts";

const samples = fc.record({ seed: fc.nat(1000), real: fc.boolean() });

/** Rows in which y has memory, and three more to predict. */
function draw({ seed, real }) {
  const { normal, below } = seededRandom(seed);
  const value = () => complex(1 + normal(), real ? 0 : 0.5 * normal());
  let y = value();
  const rows = Array.from({ length: 63 }, (_, i) => {
    const [a, b, e] = [value(), value(), value()];
    y = complex(0.5 * y.re + a.re + e.re, 0.5 * y.im + a.im + e.im);
    return { y, a, b, g: "pqr"[i % 3], w: 1 + below(4), inside: 1 };
  });
  return { rows: rows.slice(0, 60), future: rows.slice(60) };
}

const formulas = (...more) =>
  fc
    .tuple(fc.constantFrom("1", "0"), fc.subarray(["b", "g", "a:g", "I(2*a)", ...more], { minLength: 1 }))
    .map(([intercept, terms]) => `y ~ ${intercept} + a + ${terms.join(" + ")}`);

const WILD = { y: complex(1e15, -3e14), a: complex(1e20, 1), b: complex(1e20, 1) };
const IGNORED = [{ w: 0 }, { w: 0, g: "first" }, { w: null, g: "z" }, { y: null }, { inside: 0, g: "first" }];
const ROWS = { weights: "w", subset: "inside == 1" };

const intruders = fc.array(fc.tuple(fc.nat(60), fc.constantFrom(...IGNORED)), { minLength: 1, maxLength: 4 });
const intrude = (rows, extra) =>
  extra.reduce((all, [at, cells]) => all.toSpliced(at, 0, { ...rows[0], ...WILD, ...cells }), rows);

function expectAlike(actual, expected, tolerance = 1e-7) {
  for (const key of Object.keys(expected)) expectClose(actual[key], expected[key], tolerance);
}

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 30 });

test("rows that do not count leave a regression and its tests as they are", () => {
  const losses = fc.constantFrom("likelihood", "OLS");
  check(samples, formulas(), intruders, losses, (sample, formula, extra, loss) => {
    const { rows, future } = draw(sample);
    function results(data) {
      const [small, fit] = ["y ~ 0 + a", `${formula} + I(a*b)`].map((model) =>
        clm(model, data, { ...ROWS, loss }),
      );
      const { statistic, df } = compareFits(small, fit);
      const next = fit.predict(future, { interval: "prediction" });
      return { statistic, df, next, dfResidual: fit.dfResidual, circularity: circularityTest(fit).statistic };
    }
    expectAlike(results(intrude(rows, extra)), results(rows));
  });
});

test("rows that do not count leave a lasso and its choice as they are", () => {
  const settings = fc.record({
    alpha: fc.constantFrom(1, 0.5),
    intercept: fc.boolean(),
    standardize: fc.boolean(),
  });
  check(samples, formulas(), intruders, settings, (sample, formula, extra, given) => {
    const { rows, future } = draw(sample);
    const options = { ...ROWS, ...given, nlambda: 4, lambdaMinRatio: 0.1 };
    function results(data) {
      const cv = cvClasso(formula, data, { ...options, nfolds: 3 });
      const { edf, values } = icClasso(formula, data, { ...options, criterion: "EBIC" });
      return { lambda: cv.lambda, cvm: cv.cvm, cvsd: cv.cvsd, next: cv.predict(future), edf, values };
    }
    expectAlike(results(intrude(rows, extra)), results(rows));
  });
});

test("rows added in batches give the fit in memory", () => {
  check(
    samples,
    formulas("trend", "lag(g)", "lag(y, 2)"),
    fc.integer({ min: 1, max: 25 }),
    (sample, formula, size) => {
      const { rows, future } = draw(sample);
      const data = rows.map((row, i) => ({ ...row, ...[{ w: 0 }, { g: null }, { inside: 0 }][i % 17] }));
      const accumulator = new ClmAccumulator(formula, ROWS);
      for (let start = 0; start < data.length; start += size)
        accumulator.add(data.slice(start, start + size));
      const results = (fit) => ({
        beta: fit.coefficients,
        vcov: fit.vcov("matrix"),
        next: fit.forecast(future)[2],
      });
      expectAlike(
        results(ClmAccumulator.fromJSON(JSON.stringify(accumulator)).fit()),
        results(clm(formula, data, ROWS)),
      );
    },
  );
});

test("a series is the same in any units and phase of y, with weights of any scale, and once saved", () => {
  const orders = fc.constantFrom([2, 0, 0], [1, 1, 0], [0, 0, 1]);
  const factor = complex(6e5, 8e5);
  check(samples, formulas("trend", "lag(b)", "lag(y, 2)"), orders, (sample, formula, orders) => {
    const { rows, future } = draw(sample);
    const data = rows.with(20, { ...rows[20], y: null }).with(40, { ...rows[40], w: 0 });
    const changed = (row) => ({ ...row, y: row.y && times(factor, row.y), w: 1e-6 * row.w });
    function results(data, future, unit) {
      const fit = clm(formula, data, { orders, weights: "w" });
      fc.pre(fit.converged);
      const steps = fit.forecast(future, { weights: "w" });
      expect(loadModel(saveModel(fit)).forecast(future, { weights: "w" })).toEqual(steps);
      const { statistic, df } = portmanteauTest(fit);
      return {
        statistic,
        df,
        joint: fit.summary().jointTests.map(({ pValue }) => pValue),
        means: steps.map(({ mean }) => times(unit, mean)),
        spreads: steps.map(
          ({ stdError }) => Math.hypot(stdError.re, stdError.im) * Math.hypot(unit.re, unit.im),
        ),
      };
    }
    expectAlike(
      results(data.map(changed), future.map(changed), complex(1)),
      results(data, future, factor),
      1e-5,
    );
  });
});
