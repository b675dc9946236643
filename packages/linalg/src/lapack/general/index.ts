export * from "./lu.ts";
