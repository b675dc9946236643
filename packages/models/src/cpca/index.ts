export { cpca } from "./cpca.ts";
export type { Cpca, CpcaOptions } from "./types.ts";
