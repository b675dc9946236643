import { expect, test } from "vitest";
import { clm, complex } from "../index.ts";
import { coefficientsOf, optionsOf, simulate } from "./testing/series.ts";

const AIRLINE = { ma: [complex(-0.4, 0.2)], sma: [complex(-0.6, -0.1)], d: 1, D: 1, period: 12 };
const [ROWS, RUNS] = [144, 500];

test("95% intervals of a seasonal model hold 92–98% of its coefficients, and of its values 1 and 12 steps ahead", () => {
  const truth = [complex(2, -1), ...coefficientsOf(AIRLINE)];
  const held = Array.from({ length: RUNS }, (_, seed) => {
    const { x, y } = simulate(AIRLINE, ROWS + 12, seed + 1);
    const fit = clm("y ~ x", { x: x.slice(0, ROWS), y: y.slice(0, ROWS) }, optionsOf(AIRLINE));
    const steps = fit.forecast({ x: x.slice(ROWS) });
    const values = [y[ROWS], y[ROWS + 11], ...truth];
    return [steps[0], steps[11], ...fit.confint()].flatMap(({ lower, upper }, k) =>
      ["re", "im"].map((part) => lower[part] <= values[k][part] && values[k][part] <= upper[part]),
    );
  });
  const shares = held[0].map((_, k) => held.filter((run) => run[k]).length / RUNS);
  expect(shares.filter((share) => share < 0.92 || share > 0.98)).toEqual([]);
});
