// Seeded problems, and the definition of the objective in plain loops.
import { absSquared, conjugate, minus, plus, times, timesReal, ZERO } from "@argand/linalg/views";
import { uniforms } from "../../../../linalg/src/testing/generate.ts";

export const matrixOf = (columns) => ({
  rows: columns[0].length,
  columns: columns.length,
  data: Float64Array.from(columns.flat().flatMap((z) => (typeof z === "number" ? [z, 0] : [z.re, z.im]))),
});

/** Columns of unequal size, off centre and sharing a factor, and a response that depends on the first three. */
export function simulate(n, p, seed = 1, shared = 0.5) {
  const next = uniforms(seed);
  const draw = () => ({ re: next(), im: next() });
  const factor = Array.from({ length: n }, draw);
  const columns = Array.from({ length: p }, (_, j) => {
    const centre = timesReal(draw(), 0.5);
    return factor.map((z) => timesReal(plus(plus(draw(), centre), timesReal(z, shared)), 1 + (j % 3)));
  });
  const effects = columns.slice(0, 3).map(draw);
  const y = factor.map((_, i) => effects.reduce((sum, b, j) => plus(sum, times(columns[j][i], b)), draw()));
  return {
    columns,
    x: matrixOf(columns),
    y,
    weights: factor.map((_, i) => (i % 7 === 3 ? 0 : 1.5 + next())),
  };
}

export const scaled = (values, factor) => values.map((z) => timesReal(z, factor));
export const distance = (a, b) => Math.hypot(a.re - b.re, a.im - b.im);

/**
 * The worst breach, over every λ and column, of the optimality conditions and of the definitions of `devRatio`,
 * `nulldev` and `df`. Each is free of units.
 */
export function worstBreach(fit, columns, y, weights = y.map(() => 1)) {
  const { alpha, penaltyFactor, intercept, standardize } = fit.options;
  const total = weights.reduce((a, b) => a + b);
  const mean = (values) => values.reduce((sum, z, i) => plus(sum, timesReal(z, weights[i] / total)), ZERO);
  const meanSquare = (values) => values.reduce((sum, z, i) => sum + (absSquared(z) * weights[i]) / total, 0);
  function centre(values) {
    const middle = intercept ? mean(values) : ZERO;
    return values.map((z) => minus(z, middle));
  }
  const centred = columns.map(centre);
  const spreads = centred.map((column) => Math.sqrt(meanSquare(column)));
  const yScale = Math.sqrt(meanSquare(centre(y)));

  function breachAt({ lambda, a0, beta }, k) {
    const r = y.map((z, i) =>
      beta.reduce((rest, b, j) => minus(rest, times(columns[j][i], b)), minus(z, a0)),
    );
    const conditions = beta.map((b, j) => {
      const s = standardize ? spreads[j] : 1;
      const g = mean(centred[j].map((z, i) => times(conjugate(z), r[i])));
      const [lasso, ridge] = [alpha * s, ((1 - alpha) * s * s) / yScale].map(
        (v) => v * lambda * penaltyFactor[j],
      );
      const size = distance(b, ZERO);
      const breach = size === 0 ? distance(g, ZERO) - lasso : distance(g, timesReal(b, lasso / size + ridge));
      return breach / (spreads[j] * yScale);
    });
    return Math.max(
      ...conditions,
      distance(intercept ? mean(r) : a0, ZERO) / yScale,
      Math.abs(1 - meanSquare(r) / yScale ** 2 - fit.devRatio[k]),
      Math.abs(fit.df[k] - beta.filter((b) => distance(b, ZERO) > 0).length),
    );
  }
  const { a0, beta } = fit.toJSON();
  return Math.max(
    ...fit.lambda.map((lambda, k) => breachAt({ lambda, a0: a0[k], beta: beta[k] }, k)),
    Math.abs(fit.nulldev / (total * yScale ** 2) - 1),
  );
}
