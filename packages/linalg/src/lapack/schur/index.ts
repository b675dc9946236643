export * from "./balance.ts";
export * from "./drivers.ts";
export * from "./eigenvectors.ts";
export * from "./hessenberg.ts";
export * from "./iterate.ts";
export * from "./triangular.ts";
