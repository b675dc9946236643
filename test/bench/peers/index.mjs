export * as math from "mathjs";
export * as numpy from "numpy-ts";
export { WebR } from "webr";
