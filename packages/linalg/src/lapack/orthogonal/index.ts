export * from "./factor.ts";
export * from "./form.ts";
export * from "./multiply.ts";
