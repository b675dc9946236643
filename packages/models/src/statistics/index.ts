export { type CircularityTest, circularityTest } from "./circularity.ts";
export { compareFits } from "./compare.ts";
export {
  type Correlogram,
  type CorrelogramOptions,
  type CorrelogramRow,
  cacf,
  cpacf,
} from "./correlogram.ts";
export { type CorrelationOptions, type CovarianceOptions, ccor, ccov, covar, cvar } from "./moments.ts";
export {
  type DensityOptions,
  type DrawOptions,
  dcnorm,
  type NormalOptions,
  pcnorm,
  rcnorm,
} from "./normal.ts";
export { type PortmanteauOptions, type PortmanteauTest, portmanteauTest } from "./portmanteau.ts";
export { complex2mat, complex2vec, mat2complex, vec2complex } from "./real-forms.ts";
export type { TestResult } from "./test-result.ts";
export { type BaseOptions, cdescale, cexp, clog, cscale, type ScaleOptions } from "./transforms.ts";
export type { Method as MomentMethod } from "./values.ts";
