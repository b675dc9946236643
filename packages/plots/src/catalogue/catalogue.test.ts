import { cacf, clm } from "@argand/models";
import { expect, test } from "vitest";
import { rowsOf, simulate } from "../testing/drawing.ts";
import { fitCatalogue, onePlot } from "./index.ts";

test("the residuals' autocorrelations keep the place of a missing row", () => {
  const data = simulate(50).map((row, i) => (i === 20 ? { ...row, a: null } : row));
  const weights = data.map((_, i) => 1 + (i % 3));
  const spec = onePlot(fitCatalogue(clm("y ~ .", data, { weights })), "acf");
  const { rows } = cacf(clm("y ~ .", data, { weights, naAction: "exclude" }));
  const direct = rowsOf(spec, "dot").filter(({ panel }) => panel === "Direct ACF");
  expect(direct.map(({ modulus }) => modulus)).toEqual(
    rows.map(({ modulus }) => expect.closeTo(modulus, 10)),
  );
});

test("a real response is drawn by row, and a complex one on the plane", () => {
  const titleFor = (formula) => onePlot(fitCatalogue(clm(formula, simulate(20)))).title;
  expect(titleFor("Re(y) ~ Re(a)")).toBe("Actual and fitted values by row");
  expect(titleFor("y ~ Re(a)")).toBe("Actual and fitted values");
});
