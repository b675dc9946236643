// Coefficients as a row each, for when their ellipses would cover one another.

import type { CoefficientRow } from "@argand/models";
import type { RegressionFit } from "@argand/models/internal";
import { formatCount, formatNumber, formatPercent, shorten } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { xAxis, yAxis } from "../axes.ts";
import { BLUE, colorOf, figure, RED } from "../figure.ts";
import { abbreviate } from "../labels.ts";
import type { PlotSpec } from "../types.ts";
import { covarianceNote } from "./covariance-note.ts";

const MOST_ROWS = 60;
/** In pixels: a term's row, and all that lies above and below the rows. */
const [ROW_HEIGHT, MARGINS] = [22, 70];
const PARTS = {
  re: { name: "Real part", color: BLUE, shift: -0.17 },
  im: { name: "Imaginary part", color: RED, shift: 0.17 },
};

const largest = (parts: readonly CoefficientRow[], key: "statistic" | "estimate"): number =>
  Math.max(...parts.map((part) => Math.abs(part[key] ?? 0)));

/** Those farthest from 0 in standard errors, or else in their own units, in the order that they had. */
function clearest(terms: readonly CoefficientRow[][]): CoefficientRow[][] {
  const ranked = terms.toSorted(
    (a, b) =>
      largest(b, "statistic") - largest(a, "statistic") || largest(b, "estimate") - largest(a, "estimate"),
  );
  const kept = new Set(ranked.slice(0, MOST_ROWS));
  return terms.filter((term) => kept.has(term));
}

const holdsZero = ({ lower, upper }: CoefficientRow): boolean =>
  lower !== null && upper !== null && lower <= 0 && upper >= 0;

/** `places` are the positions of the terms to draw. */
export function intervalPlot(
  fit: RegressionFit,
  places: readonly number[],
  { level, isReal, note }: { level: number; isReal: boolean; note: string | false },
): PlotSpec {
  const all = fit.tidy({ level });
  const terms = clearest(places.map((j) => all.slice(2 * j, 2 * j + (isReal ? 1 : 2))));
  const rows = terms.flatMap((parts, k) =>
    parts.map((row) => ({ ...row, y: k + (isReal ? 0 : PARTS[row.part].shift) })),
  );
  const bounded = rows.filter(({ lower }) => lower !== null);
  const x = xAxis("Coefficient", [
    0,
    ...rows.flatMap(({ estimate, lower, upper }) => [estimate, lower, upper]),
  ]);
  const isHidden = ({ lower, upper }: CoefficientRow) =>
    Number(upper) - Number(lower) < (x.domain[1] - x.domain[0]) / 75;
  const color = colorOf(({ part }: CoefficientRow) => PARTS[part].name);
  const dot: Plot.DotOptions = {
    x: "estimate",
    y: "y",
    r: 2.5,
    stroke: color,
    strokeWidth: 1.25,
    title: ({ term, part, estimate }) => `${shorten(term, 200)}, ${part}: ${formatNumber(estimate)}`,
  };
  const spec = figure({
    title: "Coefficients",
    notes: [
      bounded.length > 0
        ? `A line is a ${formatPercent(level)} confidence interval, and its dot is hollow if it holds 0.`
        : "The fit has no standard errors.",
      bounded.length > 0 && covarianceNote(fit),
      bounded.some(isHidden) && "Where none shows, it is shorter than its dot.",
      note,
      places.length > terms.length &&
        `Drawn: the ${MOST_ROWS} of ${formatCount(places.length)} terms that stand clearest of 0.`,
    ],
    x,
    y: {
      ...yAxis("", []),
      domain: [terms.length - 0.4, -0.6],
      ticks: [...terms.keys()],
      tickFormat: (k) => abbreviate(terms[k][0].term),
    },
    colors: (isReal ? [PARTS.re] : [PARTS.re, PARTS.im]).map(({ name, color }) => [name, color]),
    marks: [
      Plot.ruleX([0], { strokeOpacity: 0.5 }),
      Plot.ruleY(bounded, { y: "y", x1: "lower", x2: "upper", stroke: color, strokeWidth: 1.5 }),
      Plot.dot(rows.filter(holdsZero), { ...dot, fill: "var(--plot-background, white)" }),
      Plot.dot(
        rows.filter((row) => !holdsZero(row)),
        { ...dot, fill: color },
      ),
    ],
  });
  return { ...spec, height: MARGINS + ROW_HEIGHT * Math.max(4, terms.length) };
}
