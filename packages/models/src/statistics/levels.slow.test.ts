import { complex } from "@argand/linalg";
import { plus, timesReal } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import { clm } from "../clm/clm.ts";
import { cacf, circularityTest, compareFits, cpacf, portmanteauTest } from "./index.ts";
import { arma, noise, SHAPES } from "./testing/series.ts";

const [RUNS, N] = [1500, 200];

function expectLevel(runs, rejects) {
  const verdicts = Array.from({ length: runs }, (_, seed) => rejects(seed)).flat();
  const rate = verdicts.filter(Boolean).length / verdicts.length;
  expect(rate).toBeGreaterThanOrEqual(0.03);
  expect(rate).toBeLessThanOrEqual(0.07);
}

const expectTestLevel = (run) => expectLevel(RUNS, (seed) => run(seed).pValue < 0.05);
const withGaps = (y) => y.map((value, t) => (t % 7 === 3 ? null : value));
const [x, u, v] = [-1, -2, -3].map((seed) => noise(N, seed));

describe.each(Object.entries(SHAPES))(
  "with %s errors, 3–7 in 100 true nulls are rejected",
  (_name, shape) => {
    const errors = (seed) => noise(N, seed, shape);

    test.each(["direct", "conjugate"] as const)("by the %s bounds", (method) => {
      for (const [run, prepare] of [
        [cacf, (y) => y],
        [cpacf, (y) => y],
        [cacf, withGaps],
      ] as const)
        expectLevel(RUNS / 5, (seed) =>
          run(prepare(errors(seed)), { method, lagMax: 8 }).rows.map((row) => row.significant),
        );
    });

    test("by the portmanteau test of a series", () => {
      expectTestLevel((seed) => portmanteauTest(errors(seed)));
      expectTestLevel((seed) => portmanteauTest(withGaps(errors(seed))));
    });

    describe.each(["likelihood", "OLS"] as const)("after a fit by %s", (loss) => {
      test("by the portmanteau test", () => {
        const fit = (y) => clm("y ~ lag(y, 1)", { y }, { loss, naAction: "exclude" });
        expectTestLevel((seed) => portmanteauTest(fit(arma(errors(seed), complex(0.5, 0.4)))));
      });

      test("by the comparison", () => {
        expectTestLevel((seed) => {
          const data = { x, u, v, y: errors(seed).map((e, t) => plus(e, x[t])) };
          return compareFits(clm("y ~ x", data, { loss }), clm("y ~ x + u + v", data, { loss }));
        });
      });
    });
  },
);

test("the test of circularity holds its level, with heavy tails and on residuals too", () => {
  const circular = (seed) => noise(N, seed, SHAPES.circular);
  expectTestLevel((seed) => circularityTest(circular(seed)));
  expectTestLevel((seed) => circularityTest(circular(seed).map((z, t) => timesReal(z, t % 4 ? 1 : 3))));
  expectTestLevel((seed) => circularityTest(clm("y ~ x", { x, y: circular(seed) })));
});

test.each(["likelihood", "OLS"] as const)("the tests hold their levels after an ARMA fit by %s", (loss) => {
  const fit = (y, orders) => clm("y ~ 1", { y }, { loss, orders });
  const [phi, theta] = [complex(0.5, 0.4), complex(0.3, 0.4)];
  expectLevel(
    RUNS / 3,
    (seed) => portmanteauTest(fit(arma(noise(N, seed), phi, theta), [1, 0, 1])).pValue < 0.05,
  );
  expectLevel(RUNS / 3, (seed) => {
    const y = arma(noise(N, seed), phi);
    return compareFits(fit(y, [1, 0, 0]), fit(y, [1, 0, 1])).pValue < 0.05;
  });
});
