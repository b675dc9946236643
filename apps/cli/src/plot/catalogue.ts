// Which plot each --plot-kind names, for each command.
import { ArgandError } from "@argand/linalg";
import { type ClmFit, cacf, cpacf, type DiagnosticRow } from "@argand/models";
import { largestPart, requireErrors } from "@argand/models/internal";
import * as plots from "@argand/plots";
import { abbreviate, countedRows, type Parts, responseName, rowsOf } from "@argand/plots/catalogue";
import type { AcfSubject, ClassoSubject, ClmSubject, KINDS, PlotSubject } from "./subject.ts";

/** How to make a plot, or what the command lacks for it. */
type Entry = (() => plots.PlotSpec) | { readonly needs: string };

interface Catalogue<Command extends keyof typeof KINDS> {
  /** In the report's order. */
  readonly entries: Record<(typeof KINDS)[Command][number], Entry>;
  readonly mostUseful: (typeof KINDS)[Command][number];
}

function retitled(spec: plots.PlotSpec, of: string): plots.PlotSpec {
  const title = `${spec.title} of ${of}`;
  return { ...spec, title, ariaLabel: title };
}

/** The residuals at one variance, each in its row of the file, so that a lag counts the rows that were left out. */
function residualSeries(fit: ClmFit): Parts {
  const { row, actual, fitted, weighted } = countedRows(fit);
  const largest = (part: (key: keyof Parts) => Float64Array) => ({
    re: largestPart(part("re")),
    im: largestPart(part("im")),
  });
  // Only the largest residual and fitted value count, so one row stands for all.
  const residual = largest((key) => actual[key].map((value, i) => value - fitted[key][i]));
  requireErrors(fit, [{ residual, fitted: largest((key) => fitted[key]) } as DiagnosticRow]);
  function spaced(values: Float64Array): Float64Array {
    const series = new Float64Array(row[row.length - 1] - row[0] + 1).fill(Number.NaN);
    for (let i = 0; i < row.length; i++) series[row[i] - row[0]] = values[i];
    return series;
  }
  return { re: spaced(weighted.re), im: spaced(weighted.im) };
}

function clmPlots({ fit, level, horizon }: ClmSubject): Catalogue<"clm"> {
  const [p, d, q] = fit.orders;
  const noHorizon = { needs: "--horizon" };
  const correlograms = (compute: typeof cacf) => () => {
    const series = residualSeries(fit);
    const both = (["conjugate", "direct"] as const).map((method) => compute(series, { method, level }));
    return retitled(plots.acfPlot(both), "the residuals");
  };
  // On the plane, real values would all lie on one line.
  const isReal = (): boolean => rowsOf(fit).actual.im.every((im) => im === 0);
  return {
    mostUseful: horizon ? "forecast" : p + d + q > 0 || isReal() ? "series" : "fitted",
    entries: {
      forecast: horizon ? () => plots.forecastPlot(fit, horizon, { level }) : noHorizon,
      "forecast-plane": horizon ? () => plots.forecastPlanePlot(fit, horizon, { level }) : noHorizon,
      fitted: () => plots.fittedPlot(fit),
      series: () => plots.seriesPlot(fit),
      coefficients: () => plots.coefficientPlot(fit, { level }),
      roots: p + q > 0 ? () => plots.rootPlot(fit) : { needs: "AR or MA terms, from --orders" },
      residuals: () => plots.residualPlot(fit, { level }),
      "residuals-fitted": () => plots.residualFittedPlot(fit),
      qq: () => plots.qqPlot(fit),
      leverage: () => plots.leveragePlot(fit),
      acf: correlograms(cacf),
      pacf: correlograms(cpacf),
      data: () => plots.planePlot(rowsOf(fit).actual, { name: responseName(fit) }),
    },
  };
}

const classoPlots = ({ fit }: ClassoSubject): Catalogue<"classo"> => ({
  mostUseful: "cvm" in fit ? "cv" : "criterion" in fit ? "criterion" : "path",
  entries: {
    cv: "cvm" in fit ? () => plots.cvPlot(fit) : { needs: "--cv" },
    criterion: "criterion" in fit ? () => plots.criterionPlot(fit) : { needs: "--criterion" },
    path: () => plots.pathPlot(fit),
    "path-plane": () => plots.pathPlanePlot(fit),
    deviance: () => plots.deviancePlot(fit),
  },
});

const acfPlots = ({ column, acf, pacf }: AcfSubject): Catalogue<"acf"> => ({
  mostUseful: "acf",
  entries: {
    acf: () => retitled(plots.acfPlot(acf), abbreviate(column)),
    pacf: () => retitled(plots.acfPlot(pacf), abbreviate(column)),
  },
});

function catalogueOf(subject: PlotSubject): { entries: Record<string, Entry>; mostUseful: string } {
  if (subject.command === "clm") return clmPlots(subject);
  return subject.command === "classo" ? classoPlots(subject) : acfPlots(subject);
}

export function onePlot(subject: PlotSubject, kind?: string): plots.PlotSpec {
  const { entries, mostUseful } = catalogueOf(subject);
  const entry = entries[kind ?? mostUseful];
  if ("needs" in entry) throw new ArgandError("option", `--plot-kind ${kind} needs ${entry.needs}.`);
  return entry();
}

/** Every plot that applies, and why any of those cannot be drawn. */
export function allPlots(subject: PlotSubject): { specs: plots.PlotSpec[]; omissions: string[] } {
  const [specs, omissions]: [plots.PlotSpec[], string[]] = [[], []];
  for (const [kind, entry] of Object.entries(catalogueOf(subject).entries)) {
    if ("needs" in entry) continue;
    try {
      specs.push(entry());
    } catch (error) {
      if (!(error instanceof ArgandError)) throw error;
      omissions.push(`${kind}: ${error.message}`);
    }
  }
  return { specs, omissions };
}
