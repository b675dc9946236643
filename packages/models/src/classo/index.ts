export { classo } from "./classo.ts";
export {
  type CriterionName,
  type IcClassoFit,
  type IcClassoJson,
  type IcClassoOptions,
  type IcRow,
  icClasso,
} from "./criteria.ts";
export { type CvClassoOptions, type CvClassoProgress, cvClasso } from "./cv.ts";
export type { CvClassoFit, CvClassoJson, CvRow } from "./cv-fit.ts";
export type { ClassoFit, ClassoJson, ClassoRow } from "./fit.ts";
export type { ClassoCoefficients, SparseCoefficients } from "./model.ts";
export type { ClassoOptions, ClassoProgress, ClassoSettings } from "./options.ts";
export { type RefitOptions, refitClasso } from "./refit.ts";
