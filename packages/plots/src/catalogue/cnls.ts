import type { CnlsFit } from "@argand/models";
import { fittedPlot, seriesPlot } from "../regression/fitted.ts";
import { rowsOf } from "../regression/rows.ts";
import { nyquistPlot } from "../sweep/curves.ts";
import { columnsOf, soleColumn } from "../sweep/sweep.ts";
import type { Catalogue, PlotRequest } from "./catalogue.ts";
import { residualEntries, sweepEntries } from "./regression.ts";

export function cnlsCatalogue(fit: CnlsFit, request: PlotRequest): Catalogue {
  const { data, flip, sources = columnsOf(fit) } = request;
  // A column that was defined, as s = 2πif, gives way to the one that it came from.
  const against =
    request.against ?? (data && (soleColumn(sources, data) ?? soleColumn(columnsOf(fit), data)));
  const isReal = rowsOf(fit).actual.im.every((im) => im === 0);
  return {
    mostUseful: isReal ? (against === undefined ? "series" : "curve") : "nyquist",
    entries: {
      nyquist: () => (data ? nyquistPlot(fit, data, { against, flip }) : fittedPlot(fit)),
      ...sweepEntries(fit, { ...request, against }),
      series: () => seriesPlot(fit),
      ...residualEntries(fit, request),
    },
  };
}
