// The plots of each kind of result, by name, and what the command needs to draw them. Not public.

import type { Correlogram, Fit } from "@argand/models";
import { acfPlot } from "../acf.ts";
import { criterionPlot, cvPlot } from "../classo/curves.ts";
import { type Catalogue, type PlotRequest, retitled } from "./catalogue.ts";
import { pathCatalogue } from "./classo.ts";
import { cnlsCatalogue } from "./cnls.ts";
import { clmCatalogue } from "./regression.ts";

export { FONT_SIZE, textWidth } from "../labels.ts";
export { allPlots, type Catalogue, onePlot } from "./catalogue.ts";
export { cglassoCatalogue, cpcaCatalogue, spectrumCatalogue } from "./spectra.ts";

const CATALOGUES: { [Result in Fit as Result["kind"]]: (fit: Result, request: PlotRequest) => Catalogue } = {
  clm: clmCatalogue,
  cnls: cnlsCatalogue,
  classo: (fit) => pathCatalogue(fit),
  cvClasso: (fit) => pathCatalogue(fit, { cv: () => cvPlot(fit) }),
  icClasso: (fit) => pathCatalogue(fit, { criterion: () => criterionPlot(fit) }),
};

export const fitCatalogue = (fit: Fit, request: PlotRequest = {}): Catalogue =>
  CATALOGUES[fit.kind](fit as never, request);

/** Each list has a correlogram for each method. */
export const correlogramCatalogue = (
  column: string,
  acf: readonly Correlogram[],
  pacf: readonly Correlogram[],
): Catalogue => ({
  mostUseful: "acf",
  entries: { acf: () => retitled(acfPlot(acf), column), pacf: () => retitled(acfPlot(pacf), column) },
});
