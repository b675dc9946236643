export * from "./bounds.ts";
export * from "./cholesky.ts";
export * from "./equilibrate.ts";
export * from "./expert.ts";
export * from "./inverse.ts";
export * from "./tridiagonal.ts";
