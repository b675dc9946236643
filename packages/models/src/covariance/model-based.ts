import { type CovarianceEstimator, noCovariance } from "./estimator.ts";
/** The closed form that holds if the errors are independent and of one spread. */
export const MODEL_BASED: CovarianceEstimator = {
  needsRows: false,
  applies: ({ modelRoot }) => modelRoot !== null,
  estimate: (estimate) => ({ ...noCovariance(estimate), root: estimate.modelRoot }),
};
