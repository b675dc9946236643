export * from "./bidiagonal.ts";
export * from "./jacobi.ts";
export * from "./reduce.ts";
export * from "./unitary.ts";
