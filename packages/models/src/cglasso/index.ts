export { cglasso } from "./cglasso.ts";
export type { Cglasso, CglassoEdge, CglassoOptions, EdgeTest } from "./types.ts";
