import { formatNumber, formatPValue, printsAs, warningLines } from "@argand/tables/print";
import betainc from "@stdlib/math-base-special-betainc";
import gammainc from "@stdlib/math-base-special-gammainc";

/** One tidy row, which prints as a sentence. */
export interface TestResult {
  readonly test: "likelihood ratio" | "F" | "circularity" | "portmanteau";
  readonly statistic: number;
  readonly df: number;
  /** The denominator's degrees of freedom if the statistic is an F, and null if it is a χ². */
  readonly dfResidual: number | null;
  /** The covariance behind an F, if the fit chose one. */
  readonly covariance?: string;
  readonly pValue: number;
  readonly nobs: number;
  readonly warnings: readonly string[];
  toString(): string;
}

const TITLES = {
  "likelihood ratio": "Likelihood ratio test that the smaller model is enough",
  F: "F test that the smaller model is enough",
  circularity: "Test of circularity",
  portmanteau: "Portmanteau test of no autocorrelation",
};

/** Adds the p-value, which is computed as an upper tail so that a small one keeps its digits. */
export function testResult<Fields extends Omit<TestResult, "pValue" | "toString">>(
  fields: Fields,
): Fields & TestResult {
  const { test, statistic, df, dfResidual } = fields;
  const pValue =
    dfResidual === null
      ? gammainc(statistic / 2, df / 2, true, true)
      : betainc(dfResidual / (dfResidual + df * statistic), dfResidual / 2, df / 2);
  const distribution = dfResidual === null ? `χ²(${df})` : `F(${df}, ${dfResidual})`;
  const line = `${TITLES[test]}${fields.covariance ? ` (covariance: ${fields.covariance})` : ""}: ${distribution} = ${formatNumber(statistic)}, p-value ${formatPValue(pValue)}`;
  return printsAs({ ...fields, pValue }, () => [line, ...warningLines(fields)].join("\n"));
}
