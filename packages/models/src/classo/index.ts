export { classo } from "./classo.ts";
export type { ClassoFit, ClassoJson, ClassoRow } from "./fit.ts";
export type { ClassoCoefficients, SparseCoefficients } from "./model.ts";
export type { ClassoOptions, ClassoProgress, ClassoSettings } from "./options.ts";
