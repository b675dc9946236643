import { covarianceName, type RegressionFit, regressionStateOf } from "@argand/models/internal";

/** Names the covariance behind a plot's intervals, unless it is the model's own. */
export function covarianceNote(fit: RegressionFit): string | false {
  const { chosen } = regressionStateOf(fit, "A plot").uncertainty();
  return chosen !== undefined && `Covariance: ${covarianceName(chosen)}.`;
}
