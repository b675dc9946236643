export type { Complex } from "../scalar/complex.ts";
