export * from "./band.ts";
export * from "./full.ts";
export * from "./packed.ts";
