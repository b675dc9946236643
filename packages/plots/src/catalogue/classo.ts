import { option } from "@argand/linalg/views";
import type { PathFit } from "@argand/models";
import { deviancePlot } from "../classo/curves.ts";
import { pathPlanePlot, pathPlot } from "../classo/paths.ts";
import type { Catalogue } from "./catalogue.ts";
/** `curve` is the plot that shows how λ was chosen. */
export const pathCatalogue = (fit: PathFit, curve: Catalogue["entries"] = {}): Catalogue => ({
  mostUseful: Object.keys(curve)[0] ?? "path",
  entries: {
    cv: { needs: [option("cv")] },
    criterion: { needs: [option("criterion")] },
    ...curve,
    path: () => pathPlot(fit),
    "path-plane": () => pathPlanePlot(fit),
    deviance: () => deviancePlot(fit),
  },
});
