import { abs, absSquared } from "@argand/linalg/views";
import type { ColumnInput } from "@argand/tables";
import { isRegression } from "../fit/state.ts";
import type { RegressionFit } from "../fit/types.ts";
import { residualValues } from "./fits.ts";
import { toSeries } from "./series.ts";
import { type TestResult, testResult } from "./test-result.ts";
import { present, readValues, sumOfProducts } from "./values.ts";

/** The result of `circularityTest`. */
export interface CircularityTest extends TestResult {
  /** |Σz²|/Σ|z|²: 0 for circular values, and 1 for values on a line. */
  readonly coefficient: number;
}

/** Tests that independent values, or a fit's errors, are circular: that their pseudo-variance is 0. */
export function circularityTest(x: ColumnInput | RegressionFit): CircularityTest {
  const values = isRegression(x) ? residualValues(x) : readValues(x);
  const { deviations: z, count } = toSeries(present(values), "circularityTest");
  const squares = sumOfProducts(z, z, "direct");
  // If z is circular, each part of Σz² has the variance ½Σ|z|⁴, whether or not z is normal.
  let fourthPowers = 0;
  for (let at = 0; at < z.length; at += 2) fourthPowers += (z[at] ** 2 + z[at + 1] ** 2) ** 2;
  const omitted = isRegression(x) ? 0 : values.length / 2 - count;
  return testResult({
    test: "circularity",
    statistic: (2 * absSquared(squares)) / fourthPowers,
    df: 2,
    dfResidual: null,
    nobs: count,
    coefficient: Math.min(1, abs(squares) / sumOfProducts(z, z, "conjugate").re),
    warnings: omitted > 0 ? [`Missing values were left out: ${omitted}.`] : [],
  });
}
