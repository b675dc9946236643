export * from "./bidiagonal.ts";
export * from "./drivers.ts";
export * from "./jacobi.ts";
export * from "./least-squares.ts";
export * from "./reduce.ts";
export * from "./stored-merges.ts";
export * from "./unitary.ts";
