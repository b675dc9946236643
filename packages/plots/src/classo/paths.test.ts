import { classo } from "@argand/models";
import { expect, test } from "vitest";
import { pathPlanePlot, pathPlot } from "./paths.ts";

const lineOf = ({ marks }) => marks.flat(9).find((mark) => mark?.ariaLabel === "line").data;

test("with several responses the path has each term's norm, and the plane each coefficient", () => {
  const fit = classo("cbind(a, b) ~ one", { a: [3, 3], b: ["4i", "4i"], one: [1, 1] }, { lambda: [5, 1] });
  expect(lineOf(pathPlot(fit))).toMatchObject([
    { modulus: 0 },
    { term: "one", modulus: expect.closeTo(4, 9) },
  ]);
  expect(lineOf(pathPlanePlot(fit)).filter(({ lambda }) => lambda === 1)).toMatchObject([
    { term: "a: one", re: expect.closeTo(2.4, 9) },
    { term: "b: one", im: expect.closeTo(3.2, 9) },
  ]);
});
