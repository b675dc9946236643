// Each coefficient along the path.

import type { Complex } from "@argand/linalg";
import { abs, ZERO } from "@argand/linalg/views";
import type { ClassoFit, PathFit } from "@argand/models";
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
const OTHERS = "Other terms";

interface Point extends Complex {
  readonly lambda: number;
  readonly modulus: number;
  readonly term: string;
  /** The term's place by greatest modulus, from 0. */
  readonly rank: number;
}

/** A trace for each term that ever enters, largest first. */
function tracesOf({ terms, lambda, beta }: ClassoFit) {
  if (lambda.length === 0) throw nothingToDraw("The path has no λ.");
  const peaks = new Map<number, number>();
  for (const { indices, re, im } of beta) {
    for (const [at, j] of indices.entries())
      peaks.set(j, Math.max(peaks.get(j) ?? 0, Math.hypot(re[at], im[at])));
  }
  const entered = [...peaks].sort((a, b) => b[1] - a[1]).map(([j]) => j);
  const traces = entered.slice(0, MOST_LINES).map((j, rank) =>
    beta.map(({ indices, re, im }, k): Point => {
      const at = indices.indexOf(j);
      const value = at < 0 ? ZERO : { re: re[at], im: im[at] };
      return { ...value, modulus: abs(value), lambda: lambda[k], term: printable(terms[j]), rank };
    }),
  );
  const colors = traces.slice(0, PALETTE.length).map(([{ term }], k) => [term, PALETTE[k]] as const);
  const drawn = entered.length > MOST_LINES ? `the ${MOST_LINES} largest are drawn and ` : "";
  return {
    traces,
    colors: [...colors, [OTHERS, GREY] as const],
    note:
      entered.length === 0
        ? "Every coefficient is 0."
        : entered.length > MOST_LABELS &&
          `Of the ${formatCount(entered.length)} terms that enter, ${drawn}the ${MOST_LABELS} largest are named.`,
  };
}

const termColor = () => colorOf(({ term, rank }: Point) => (rank < PALETTE.length ? term : OTHERS));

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

/** The modulus of each coefficient against λ. */
export function pathPlot(fit: PathFit): PlotSpec {
  const path = pathOf(fit, "pathPlot");
  const { rows, x, lines, notes } = alongLambda(
    fit,
    path.lambda.map((lambda) => ({ lambda })),
  );
  const { traces: whole, colors, note } = tracesOf(path);
  const traces = whole.map((trace) => trace.slice(0, rows.length));
  const ends = endsOf(traces);
  const labels = endLabels(
    ends
      .slice(0, MOST_LABELS)
      .map(({ lambda, modulus, term }) => ({ x: lambda, y: modulus, text: abbreviate(term) })),
  );
  const place = { x: "lambda", y: "modulus" };
  return figure({
    title: "Coefficients along the path",
    notes: [note, ...notes],
    x,
    y: yAxis("Modulus of the coefficient", [0, ...traces.flat().map(({ modulus }) => modulus)]),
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
}

/** The way of each coefficient across the complex plane as λ falls. */
export function pathPlanePlot(fit: PathFit): PlotSpec {
  const path = pathOf(fit, "pathPlanePlot");
  const { traces, colors, note } = tracesOf(path);
  const ends = endsOf(traces);
  const [choice] = choicesOf(fit);
  const chosen = traces
    .flat()
    .filter(({ lambda, modulus, rank }) => lambda === choice?.lambda && modulus > 0 && rank < PALETTE.length);
  const axes = planeAxes([ZERO, ...traces.flat()], "coefficient", 1.2);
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
          text: rank < MOST_LABELS ? abbreviate(term) : "",
        })),
      ),
    ],
  });
}
