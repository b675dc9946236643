// The plots of spectra, graphs and components, which are plain data: a clone or parsed JSON will do.

import { ArgandError } from "@argand/linalg";
import { option, phrase } from "@argand/linalg/views";
import type { Cglasso, Cpca, Spectrum } from "@argand/models";
import { checkOptions, oneOf } from "@argand/tables/options";
import { ebicPlot, graphPlot, heatmapPlot } from "../spectra/cglasso.ts";
import { loadingsPlot, sharesPlot } from "../spectra/cpca.ts";
import { coherencePlot, gainPlot, phasePlot, powerPlot } from "../spectra/spectrum.ts";
import type { PlotSpec } from "../types.ts";
import type { Catalogue, Entry } from "./catalogue.ts";

export function spectrumCatalogue(result: Spectrum): Catalogue {
  const given = (fewest: number, plot: () => PlotSpec): Entry =>
    result.series.length >= fewest ? plot : { needs: `at least ${fewest} series` };
  return {
    mostUseful: "power",
    entries: {
      power: () => powerPlot(result),
      coherence: given(2, () => coherencePlot(result, false)),
      partial: given(3, () => coherencePlot(result, true)),
      gain: given(2, () => gainPlot(result)),
      phase: given(2, () => phasePlot(result)),
    },
  };
}

export const cglassoCatalogue = (result: Cglasso): Catalogue => ({
  mostUseful: "graph",
  entries: {
    graph: () => graphPlot(result),
    heatmap: () => heatmapPlot(result),
    criterion: result.lambda[1] > 0 ? () => ebicPlot(result) : { needs: "two positive values of λ" },
  },
});

export function cpcaCatalogue(result: Cpca): Catalogue {
  const loadings = (k: number): Entry =>
    k < result.loadings.length ? () => loadingsPlot(result, k) : { needs: `${k + 1} components` };
  return {
    mostUseful: "loadings",
    entries: {
      shares: () => sharesPlot(result),
      loadings: loadings(0),
      "loadings-2": loadings(1),
      "loadings-3": loadings(2),
    },
  };
}

function plotOf<Result extends { readonly kind: string }>(
  source: Result["kind"],
  catalogue: (result: Result) => Catalogue,
  result: Result,
  options: unknown,
): PlotSpec {
  if (result?.kind !== source)
    throw new ArgandError("option", `${source}Plot needs the result of ${source}.`);
  const { entries, mostUseful } = catalogue(result);
  const schema = { kind: oneOf(Object.keys(entries)) };
  const { kind = mostUseful } = checkOptions(schema, options, `${source}Plot`);
  const entry = entries[kind];
  if ("needs" in entry)
    throw new ArgandError("option", phrase`${option("kind", kind)} needs ${entry.needs}.`);
  return entry();
}

/** A result of `spectrum`: by default the power. The other kinds show the three most widely coherent pairs. */
export const spectrumPlot = (
  result: Spectrum,
  options?: { readonly kind?: "power" | "coherence" | "partial" | "gain" | "phase" | undefined },
): PlotSpec => plotOf("spectrum", spectrumCatalogue, result, options);

/** A result of `cglasso`: by default the graph at the chosen λ. */
export const cglassoPlot = (
  result: Cglasso,
  options?: { readonly kind?: "graph" | "heatmap" | "criterion" | undefined },
): PlotSpec => plotOf("cglasso", cglassoCatalogue, result, options);

/** A result of `cpca`: by default the loadings of the first component. */
export const cpcaPlot = (
  result: Cpca,
  options?: { readonly kind?: "shares" | "loadings" | "loadings-2" | "loadings-3" | undefined },
): PlotSpec => plotOf("cpca", cpcaCatalogue, result, options);
