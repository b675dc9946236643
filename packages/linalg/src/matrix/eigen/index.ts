export { det, logDet } from "./determinant.ts";
export { type Eig, eig, eigenvalues } from "./eig.ts";
export { expm } from "./expm.ts";
export { roots } from "./roots.ts";
export { type Schur, type SchurOptions, schur } from "./schur.ts";
export { sylvester } from "./sylvester.ts";
