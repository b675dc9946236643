import { expect, test } from "vitest";
import { cglasso } from "./cglasso.ts";
import { treeSample } from "./testing/graphs.ts";

function simulate({ rows, columns, options, count = 300, ...settings }) {
  const runs = Array.from({ length: count }, (_, seed) => {
    const { tests, test, warnings } = cglasso(treeSample(rows, columns, { seed, ...settings }), {
      lambda: 1,
      ...options,
    });
    const found = tests.filter(({ significant }) => significant);
    const right = found.filter(({ from, to }) => to.slice(1) - from.slice(1) === 1).length;
    return {
      test,
      warnings,
      wrong: (found.length - right) / (found.length || 1),
      power: right / (columns - 1),
    };
  });
  const mean = (value) => runs.reduce((sum, run) => sum + value(run), 0) / count;
  return { ...runs[0], rate: mean(({ wrong }) => wrong), power: mean(({ power }) => power) };
}

test.each([
  ["exact", { rows: 60, columns: 20, link: 0.5 }, 0.7],
  ["exact", { rows: 120, columns: 20, link: 0.5, isReal: true }, 0.85],
  ["exact", { rows: 256, columns: 20, link: 0.5, options: { frequency: 0.25, halfWidth: 30 } }, 0.7],
  ["debiased", { rows: 30, columns: 40, link: 0.7 }, 0.75],
  ["debiased", { rows: 30, columns: 40, link: 0.5 }, 0.2],
])("the %s tests hold their rate on the chain %j", (kind, chain, leastPower) => {
  const { test, rate, power } = simulate(chain);
  expect(test).toBe(kind);
  expect(rate).toBeLessThan(0.05);
  expect(power).toBeGreaterThan(leastPower);
});

test("where the debiased tests fail, they have warned of it", () => {
  const { rate, warnings } = simulate({ rows: 100, columns: 110, link: 0.97, count: 20 });
  expect(rate).toBeGreaterThan(0.05);
  expect(warnings.join()).toContain("may exceed their false discovery rate");
});
