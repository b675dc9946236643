export * from "./full-rank.ts";
