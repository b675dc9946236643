export * from "./band.ts";
export * from "./equilibrate.ts";
export * from "./estimate.ts";
export * from "./exchange.ts";
export * from "./extra-precise.ts";
export * from "./extra-precise-steps.ts";
export * from "./lu.ts";
export * from "./tridiagonal.ts";
