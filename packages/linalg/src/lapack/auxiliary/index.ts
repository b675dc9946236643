export * from "./arithmetic.ts";
export * from "./entries.ts";
export * from "./norms.ts";
export * from "./random.ts";
export * from "./rotations.ts";
