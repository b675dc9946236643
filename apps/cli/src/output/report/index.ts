// What --report says of each kind of result, and the page that says it. Loaded only for that flag.

export { cglassoReport } from "./cglasso.ts";
export { cpcaReport } from "./cpca.ts";
export { lassoReport } from "./lasso.ts";
export { drawReport } from "./page.ts";
export { regressionReport } from "./regression.ts";
export { spectrumReport } from "./spectrum.ts";
