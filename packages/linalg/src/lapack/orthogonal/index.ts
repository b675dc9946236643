export * from "./block-reflector.ts";
export * from "./compact.ts";
export * from "./factor.ts";
export * from "./form.ts";
export * from "./multiply.ts";
export * from "./pivoted.ts";
export * from "./reflector.ts";
export * from "./trapezoid.ts";
