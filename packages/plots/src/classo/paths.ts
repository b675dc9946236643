// Each coefficient along the path, standardised, so that terms in different units can be compared.

import type { Complex } from "@argand/linalg";
import { abs, hypot, timesReal, ZERO } from "@argand/linalg/views";
import type { OneOrSeveral, PathFit } from "@argand/models";
import { pathStateOf } from "@argand/models/internal";
import { formatCount, printable } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { planeAxes, yAxis } from "../axes.ts";
import { colorOf, figure, GREY, PALETTE } from "../figure.ts";
import { abbreviate, endLabels, pointLabels } from "../labels.ts";
import { ON_PLANE, zeroLines } from "../plane.ts";
import { nothingToDraw } from "../require.ts";
import type { PlotSpec } from "../types.ts";
import { alongLambda, choicesOf, pathOf } from "./lambda.ts";

const MOST_LINES = 200;
const MOST_LABELS = 12;
/** In pixels. */
const WIDE_MARGIN = 90;
const OTHERS = "Other terms";
const STANDARDISED = "Each coefficient is multiplied by its term's spread over the response's.";

interface Point extends Complex {
  readonly lambda: number;
  readonly modulus: number;
  readonly term: string;
  /** The term's place among the traces, from 0. */
  readonly rank: number;
}

/** The path of a term, or of its coefficient for one response. Of a whole term, only the modulus has a meaning. */
interface Source {
  readonly name: string;
  readonly values: (Complex & { readonly modulus: number })[];
  peak: number;
}

/** One for each term that ever enters or, if `apart`, for each of its coefficients. */
function sourcesOf(fit: PathFit<OneOrSeveral>, apart: boolean): Source[] {
  const { path, standardisers } = pathStateOf(fit, "A plot of a path");
  const { terms, responses, lambda, beta } = path;
  const sources = new Map<string, Source>();
  const absent = { ...ZERO, modulus: 0 };
  function record(key: string, name: string, k: number, value: Source["values"][number]): void {
    const source = sources.get(key) ?? { name, values: lambda.map(() => absent), peak: 0 };
    source.values[k] = value;
    source.peak = Math.max(source.peak, value.modulus);
    sources.set(key, source);
  }
  for (const [k, point] of beta.entries()) {
    for (const [at, j] of point.indices.entries()) {
      const [re, im] = [[point.re[at]].flat(), [point.im[at]].flat()];
      const values = re
        .map((_, l) => timesReal({ re: re[l], im: im[l] }, standardisers[j]))
        .map((value) => ({ ...value, modulus: abs(value) }));
      if (responses && apart)
        for (const [l, value] of values.entries())
          record(`${j} ${l}`, `${responses[l]}: ${terms[j]}`, k, value);
      else
        record(`${j}`, terms[j], k, {
          ...values[0],
          modulus: values.reduce((norm, { modulus }) => hypot(norm, modulus), 0),
        });
    }
  }
  return [...sources.values()];
}

/** A trace for each source: first the largest at any chosen λ, and then the largest anywhere. */
function tracesOf(fit: PathFit<OneOrSeveral>, apart: boolean) {
  const { lambda, responses } = fit;
  if (lambda.length === 0) throw nothingToDraw("The path has no λ.");
  const chosen = choicesOf(fit).map((choice) => lambda.indexOf(choice.lambda));
  const sizeOf = ({ values }: Source): number => Math.max(0, ...chosen.map((k) => values[k].modulus));
  const entered = sourcesOf(fit, apart).sort((a, b) => sizeOf(b) - sizeOf(a) || b.peak - a.peak);
  const traces = entered
    .slice(0, MOST_LINES)
    .map(({ name, values }, rank) =>
      values.map((value, k): Point => ({ ...value, lambda: lambda[k], term: printable(name), rank })),
    );
  const colors = traces.slice(0, PALETTE.length).map(([{ term }], k) => [term, PALETTE[k]] as const);
  const drawn = entered.length > MOST_LINES ? `the ${MOST_LINES} largest are drawn and ` : "";
  const kept = entered.filter((source) => sizeOf(source) > 0).length;
  const named = Math.min(MOST_LABELS, kept || entered.length);
  const those = new Set(chosen).size > 1 ? "those kept at either λ" : "those chosen";
  const which = named === kept ? `${those} are` : `the ${named} largest ${kept ? `of ${those} ` : ""}are`;
  return {
    traces,
    named,
    colors: [...colors, [OTHERS, GREY] as const],
    note:
      entered.length === 0
        ? "Every coefficient is 0."
        : entered.length > named &&
          `Of the ${formatCount(entered.length)} ${responses && apart ? "coefficients" : "terms"} that enter, ${drawn}${which} named.`,
  };
}

const termColor = () =>
  colorOf(({ term, rank }: Pick<Point, "term" | "rank">) => (rank < PALETTE.length ? term : OTHERS));

/** The largest are drawn last, on top. */
const traceLines = (traces: readonly Point[][], place: { x: string; y: string }): Plot.Markish =>
  Plot.line(traces.toReversed().flat(), {
    ...place,
    z: "rank",
    stroke: termColor(),
    strokeWidth: ({ rank }: Point) => (rank < PALETTE.length ? 1.75 : 0.75),
    title: "term",
  });

const endsOf = (traces: readonly Point[][]): Point[] => traces.map((trace) => trace[trace.length - 1]);

/** The modulus of each standardised coefficient against λ; with several responses, the norm of each term's. */
export function pathPlot(fit: PathFit<OneOrSeveral>): PlotSpec {
  const path = pathOf(fit, "pathPlot");
  const { rows, x, lines, notes } = alongLambda(
    fit,
    path.lambda.map((lambda) => ({ lambda })),
  );
  const { traces: whole, named, colors, note } = tracesOf(fit, false);
  const traces = whole.map((trace) => trace.slice(0, rows.length));
  const ends = endsOf(traces);
  const labels = endLabels(
    ends
      .slice(0, named)
      .map((end) => ({ ...end, x: end.lambda, y: end.modulus, text: abbreviate(end.term) })),
    termColor(),
  );
  const { ticks = [] } = x;
  const place = { x: "lambda", y: "modulus" };
  const spec = figure({
    title: "Coefficients along the path",
    notes: [STANDARDISED, note, ...notes],
    // Long names leave a narrow frame, with room for fewer ticks.
    x:
      labels.marginRight > WIDE_MARGIN && ticks.length > 3
        ? { ...x, ticks: ticks.filter((_, k) => k % 2) }
        : x,
    y: yAxis(
      path.responses ? "Norm of the standardised coefficients" : "Modulus of the standardised coefficient",
      [0, ...traces.flat().map(({ modulus }) => modulus)],
    ),
    colors,
    legend: false,
    marginRight: labels.marginRight,
    marks: [
      lines,
      traceLines(traces, place),
      Plot.dot(ends, { ...place, r: 1.75, fill: termColor() }),
      labels.marks,
    ],
  });
  // Taller than others, so that the labels have room at their lines.
  return { ...spec, height: 420 };
}

/** The way of each standardised coefficient across the complex plane as λ falls. */
export function pathPlanePlot(fit: PathFit<OneOrSeveral>): PlotSpec {
  pathOf(fit, "pathPlanePlot");
  const { traces, named, colors, note } = tracesOf(fit, true);
  const ends = endsOf(traces);
  const [choice] = choicesOf(fit);
  const chosen = traces
    .flat()
    .filter(({ lambda, modulus, rank }) => lambda === choice?.lambda && modulus > 0 && rank < PALETTE.length);
  const axes = planeAxes([ZERO, ...traces.flat()], "standardised coefficient", 1.2);
  return figure({
    title: "Paths on the complex plane",
    notes: [
      "Each coefficient moves to its dot as λ falls.",
      chosen.length > 0 && `Rings mark the largest at the λ chosen by ${choice.name}.`,
      note,
      ends.length > 4 && "Crowded points may go unlabelled.",
    ],
    ...axes,
    colors,
    legend: false,
    marks: [
      zeroLines(axes),
      traceLines(traces, ON_PLANE),
      Plot.dot(ends, { ...ON_PLANE, r: 2.5, fill: termColor() }),
      Plot.dot(chosen, { ...ON_PLANE, r: 4.5, strokeWidth: 1, stroke: termColor() }),
      pointLabels(
        ends.map(({ re, im, term, rank }) => ({
          x: re,
          y: im,
          text: rank < named ? abbreviate(term) : "",
        })),
      ),
    ],
  });
}
