import { option, phrase } from "@argand/linalg/views";
import { type ClmFit, cacf, cpacf } from "@argand/models";
import type { RegressionFit } from "@argand/models/internal";
import { ColumnNames, type Table } from "@argand/tables";
import { acfPlot } from "../acf.ts";
import { planePlot } from "../plane.ts";
import { coefficientPlot, rootPlot } from "../regression/coefficients.ts";
import { fittedPlot, seriesPlot } from "../regression/fitted.ts";
import { forecastPlanePlot, forecastPlot } from "../regression/forecasts.ts";
import { responseName } from "../regression/parts.ts";
import { leveragePlot, qqPlot, residualFittedPlot, residualPlot } from "../regression/residuals.ts";
import { rowsOf } from "../regression/rows.ts";
import { bodePlot } from "../sweep/bode.ts";
import { curvePlot, relativeResidualPlot } from "../sweep/curves.ts";
import { type Catalogue, type PlotRequest, retitled } from "./catalogue.ts";
/** What the errors of any regression show. */
export function residualEntries(fit: RegressionFit, { level }: PlotRequest): Catalogue["entries"] {
  const correlograms = (compute: typeof cacf) => () => {
    const both = (["conjugate", "direct"] as const).map((method) => compute(fit, { method, level }));
    return retitled(acfPlot(both), "the residuals");
  };
  return {
    residuals: () => residualPlot(fit, { level }),
    "residuals-fitted": () => residualFittedPlot(fit),
    qq: () => qqPlot(fit),
    leverage: () => leveragePlot(fit),
    acf: correlograms(cacf),
    pacf: correlograms(cpacf),
  };
}

/** The plots of any regression against a column. */
export function sweepEntries(fit: RegressionFit, { data, against }: PlotRequest): Catalogue["entries"] {
  const along = (plot: typeof bodePlot) =>
    data && against !== undefined ? () => plot(fit, data, { against }) : { needs: [option("against")] };
  return { bode: along(bodePlot), curve: along(curvePlot), relative: along(relativeResidualPlot) };
}

/** The data with its column of times alone in view. */
function timeColumn({ data, time }: PlotRequest): Table | undefined {
  if (!data || time === undefined) return undefined;
  const names = [new ColumnNames(data.names).require(time)];
  return {
    rows: data.rows,
    names,
    variables: names,
    column: (name) => data.column(name),
    locate: (row) => data.locate(row),
  };
}

export function clmCatalogue(fit: ClmFit, request: PlotRequest): Catalogue {
  const { level, horizon, against } = request;
  const isSeries =
    fit.errors !== undefined || fit.orders.some((order) => order > 0) || request.time !== undefined;
  const time = timeColumn(request);
  const noHorizon = { needs: [option("horizon")] };
  // On the plane, real values would all lie on one line.
  const isReal = (): boolean => rowsOf(fit).actual.im.every((im) => im === 0);
  return {
    // Only when asked, since a fit may hold no rows.
    get mostUseful() {
      if (horizon) return "forecast";
      if (against !== undefined) return isReal() ? "curve" : "bode";
      return isSeries || isReal() ? "series" : "fitted";
    },
    entries: {
      forecast: horizon ? () => forecastPlot(fit, horizon, { level, time }) : noHorizon,
      "forecast-plane": horizon ? () => forecastPlanePlot(fit, horizon, { level }) : noHorizon,
      coefficients: () => coefficientPlot(fit, { level }),
      fitted: () => fittedPlot(fit),
      series: () => seriesPlot(fit, { time }),
      ...sweepEntries(fit, request),
      roots:
        fit.roots.ar.length + fit.roots.ma.length > 0
          ? () => rootPlot(fit)
          : { needs: phrase`AR or MA terms, from ${option("orders")} or ${option("errors")}` },
      ...residualEntries(fit, { level }),
      data: () => planePlot(rowsOf(fit).actual, { name: responseName(fit) }),
    },
  };
}
