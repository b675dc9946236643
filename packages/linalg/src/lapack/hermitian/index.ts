export * from "./merge-steps.ts";
export * from "./pairs.ts";
export * from "./reduce.ts";
export * from "./robust-steps.ts";
export * from "./standard.ts";
export * from "./standardise.ts";
export * from "./tridiagonal.ts";
export * from "./two-by-two.ts";
