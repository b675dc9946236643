import { clm, cnls } from "@argand/models";
import { expect, test } from "vitest";
import { ARC, arc, START } from "../../../models/src/cnls/testing/spectra.ts";
import { dotsOf, draw, rowsOf } from "../testing/drawing.ts";
import { bodePlot } from "./bode.ts";
import { curvePlot, nyquistPlot, relativeResidualPlot } from "./curves.ts";

const data = arc(12);
const fit = cnls(ARC, data, { start: START, starts: 1 });
const [R0, R1] = fit.coefficients.map(({ re }) => re);

test.each([1, -1])("the Nyquist plot of an arc is a smooth half circle, with the sign %d", (sign) => {
  const spec = nyquistPlot(fit, data, { flip: sign < 0 });
  const line = rowsOf(spec, "line");
  expect(line.length).toBeGreaterThan(500);
  for (const { re, im } of line) expect(Math.hypot(re - R0 - R1 / 2, im)).toBeCloseTo(R1 / 2, 8);
  expect(line.every(({ im }) => sign * im < 0)).toBe(true);
  expect(dotsOf(draw(spec))[6].im).toBeCloseTo(sign * data.Z[6].im, 3);
  expect(spec.y.label).toBe(sign < 0 ? "−Im Z" : "Im Z");
});

test("the Bode plot's dots lie where its ticks say", () => {
  const spec = bodePlot(fit, data);
  const ticks = spec.y.ticks.map((y) => [y, Number(spec.y.tickFormat(y).replace("−", "-"))]);
  const read = ([[a, from], [b, to]], y, scale = Number) =>
    scale(from) + ((y - a) / (b - a)) * (scale(to) - scale(from));
  const [modulus, phase] = rowsOf(spec, "dot").filter(({ x }) => x === data.w[7]);
  const { re, im } = data.Z[7];
  expect(
    read(
      ticks.filter(([y]) => y > 1),
      modulus.y,
      Math.log,
    ),
  ).toBeCloseTo(Math.log(Math.hypot(re, im)), 10);
  expect(
    read(
      ticks.filter(([y]) => y <= 1),
      phase.y,
    ),
  ).toBeCloseTo((Math.atan2(im, re) * 180) / Math.PI, 10);
  expect(draw(spec).scale("x").type).toBe("log");
});

test("the phase of a delay is unwrapped", () => {
  const f = Array.from({ length: 30 }, (_, i) => 29 - i);
  const delayed = { f, y: f.map((x) => ({ re: Math.cos(x), im: -Math.sin(x) })) };
  const spec = bodePlot(clm("y ~ 0 + exp(-1i * f)", delayed, { loss: "OLS" }), delayed);
  const phases = rowsOf(spec, "dot").filter(({ y }) => y <= 1);
  expect(phases).toHaveLength(30);
  expect(phases.every(({ y }, i) => i === 0 || y < phases[i - 1].y)).toBe(true);
});

test("relative residuals are percentages of the fitted modulus", () => {
  const [fitted, residual] = [fit.fitted[3], fit.residuals[3]];
  const shares = rowsOf(relativeResidualPlot(fit, data), "dot").filter(({ x }) => x === data.w[3]);
  expect(shares.map(({ y }) => (y / 100) * Math.hypot(fitted.re, fitted.im))).toEqual([
    expect.closeTo(residual.re, 10),
    expect.closeTo(residual.im, 10),
  ]);
});

test("a fit that follows more than the column is not drawn as its smooth curve", () => {
  const more = { ...data, g: data.w.map((_, i) => i % 3) };
  const lineOf = (formula) =>
    rowsOf(curvePlot(clm(formula, more), more, { against: "w", part: "re" }), "line");
  expect([lineOf("Z ~ log(w) + g").length, lineOf("Z ~ log(w) + trend:w").length]).toEqual([0, 12]);
  expect(() => bodePlot(clm("Z ~ w + g", more), more)).toThrow("needs against");
});

test.each([
  [() => bodePlot(fit), "and then the data"],
  [() => bodePlot(fit, arc(5)), "only 5 rows"],
  [() => bodePlot(fit, data, { against: "Z" }), '"Z" must be real'],
  [() => nyquistPlot({}, data), "nyquistPlot needs the result of"],
])("refusal %#", (call, message) => {
  expect(call).toThrow(message);
});
