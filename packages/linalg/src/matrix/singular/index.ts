export { cond, type NormKind, norm } from "./norm.ts";
export { nullSpace, pinv, rank } from "./rank.ts";
export { type Svd, type SvdOptions, singularValues, svd } from "./svd.ts";
