import { classo } from "@argand/models";
import { expect, test } from "vitest";
import { pathPlanePlot, pathPlot } from "./paths.ts";

const lineOf = ({ marks }) => marks.flat(9).find((mark) => mark?.ariaLabel === "line").data;

test("with several responses the path has each term's norm, and the plane each coefficient", () => {
  const fit = classo("cbind(a, b) ~ one", { a: [3, 3], b: ["4i", "4i"], one: [1, 1] }, { lambda: [5, 1] });
  expect(lineOf(pathPlot(fit))).toMatchObject([
    { modulus: 0 },
    { term: "one", modulus: expect.closeTo(4 / 5, 9) },
  ]);
  expect(lineOf(pathPlanePlot(fit)).filter(({ lambda }) => lambda === 1)).toMatchObject([
    { term: "a: one", re: expect.closeTo(2.4 / 5, 9) },
    { term: "b: one", im: expect.closeTo(3.2 / 5, 9) },
  ]);
});

test("a path is the same in any units", () => {
  // The columns are orthogonal, with spreads of 1 and 1e-6, and that of y is 5.
  const data = { y: ["3+4i", "3-4i"], volts: [1, 1], amps: [1e-6, -1e-6] };
  expect(lineOf(pathPlot(classo("y ~ .", data, { lambda: [1] })))).toMatchObject([
    { term: "volts", modulus: expect.closeTo(2 / 5, 9) },
    { term: "amps", modulus: expect.closeTo(3 / 5, 9) },
  ]);
});
