// The checks of a regression's residuals, from its fitted rows.

import type { Finding } from "../covariance/checks/check.ts";
import { pickRanges, rowsIn, runsOf } from "../covariance/checks/judged.ts";
import { checkResiduals, type ResidualAdvice, type ResidualRows } from "../covariance/checks/residuals.ts";
import type { UncertaintyOptions } from "../covariance/estimator.ts";
import type { Estimate } from "../estimate/estimate.ts";
import { countedRows } from "../estimate/rows.ts";
import type { Sample } from "./diagnostics.ts";

function residualRows(sample: Sample): ResidualRows {
  const ranges = runsOf(sample.x);
  const judged = countedRows({ ...rowsIn(sample, ranges), actual: pickRanges(sample.means, ranges) });
  const { x, y, weights, actual: fitted = y } = judged;
  return { x, weights, fitted, residuals: y.map((part, at) => part - fitted[at]) };
}

export const checkSample = (
  sample: Sample,
  estimate: Estimate,
  options: UncertaintyOptions,
  advice?: ResidualAdvice,
): Finding[] => checkResiduals(estimate, options, () => residualRows(sample), advice);
