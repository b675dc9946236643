export * from "./cholesky.ts";
