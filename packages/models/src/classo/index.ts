export type { ChosenFit } from "./chosen.ts";
export { classo } from "./classo.ts";
export { type IcClassoOptions, icClasso } from "./criteria.ts";
export { type CvClassoOptions, type CvClassoProgress, cvClasso } from "./cv.ts";
export type { CvClassoFit, CvClassoJson, CvRow } from "./cv-fit.ts";
export type { ClassoFit, ClassoJson, ClassoRow } from "./fit.ts";
export type { CriterionName, IcClassoFit, IcClassoJson, IcRow } from "./ic-fit.ts";
export type { ClassoCoefficients, OneOrSeveral, SparseCoefficients } from "./model.ts";
export type { ClassoOptions, ClassoProgress, ClassoSettings } from "./options.ts";
export { type PathFit, type RefitOptions, refitClasso } from "./refit.ts";

export type { SavedClasso, SavedCvClasso, SavedIcClasso } from "./saved.ts";
