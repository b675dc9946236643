export * from "./any-rank.ts";
export * from "./full-rank.ts";
