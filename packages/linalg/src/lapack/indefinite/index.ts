export * from "./bounds.ts";
export * from "./expert.ts";
export * from "./factor.ts";
export * from "./inverse.ts";
export * from "./products.ts";
export * from "./solve.ts";
