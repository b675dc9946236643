// The graph that the graphical lasso chose, and how it chose.
import type { Cglasso } from "@argand/models";
import { testedPairs } from "@argand/models/internal";
import { counted, formatNumber } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { countAxis, lambdaAxis, xAxis, yAxis } from "../axes.ts";
import { BLUE, colorOf, DASHED, figure, GREY, RED } from "../figure.ts";
import { abbreviate, textWidth } from "../labels.ts";
import type { PlotAxis, PlotSpec } from "../types.ts";

/** Past these, names and lines would cover each other. */
const MOST_NAMES = { graph: 60, heatmap: 40 };
const MOST_LINES = 1000;
const MOST_CELLS = 5000;
/** The pixels across a plot's frame in a report, where it is narrowest. */
const NARROWEST = 370;

const atChoice = ({ chosen }: Cglasso): string =>
  `${counted(chosen.edges.length, "edge")} at λ = ${formatNumber(chosen.lambda, 3)}.`;

export function graphPlot(result: Cglasso): PlotSpec {
  const { names, fdr } = result;
  const [BOTH, EDGE, TEST] = ["Significant edge", "Other edge", "Significant only"];
  const nodes = names.map((name, a) => {
    const turn = a / names.length;
    return { text: abbreviate(name), turn, x: Math.sin(2 * Math.PI * turn), y: Math.cos(2 * Math.PI * turn) };
  });
  const nodeOf = new Map(names.map((name, a) => [name, nodes[a]]));
  const pairs = testedPairs(result).filter((pair) => pair.partialCoherency || pair.significant);
  const links = pairs.slice(0, MOST_LINES).map(({ from, to, partialCoherence, significant }) => ({
    x1: nodeOf.get(from)?.x,
    y1: nodeOf.get(from)?.y,
    x2: nodeOf.get(to)?.x,
    y2: nodeOf.get(to)?.y,
    width: 1 + 6 * Math.sqrt(partialCoherence ?? 0),
    status: partialCoherence === undefined ? TEST : significant ? BOTH : EDGE,
  }));
  const named = names.length <= MOST_NAMES.graph ? nodes : [];
  const longest = Math.max(0, ...named.map(({ text }) => textWidth(text)));
  const reach = 1.1 / Math.max(0.35, 1 - (2 * longest) / NARROWEST);
  const bare: PlotAxis = { ...xAxis("", []), domain: [-reach, reach], ticks: [] };
  const labels = (side: 1 | -1) =>
    Plot.text(
      named.filter(({ turn }) => turn < 0.5 === side > 0),
      {
        x: ({ x }) => 1.07 * x,
        y: ({ y }) => 1.07 * y,
        text: "text",
        textAnchor: side > 0 ? "start" : "end",
        rotate: ({ turn }) => 360 * turn - 90 * side,
      },
    );
  return figure({
    title: "Graph of partial coherence",
    notes: [
      atChoice(result),
      `A wider line is a greater partial coherency. Significance is at a false discovery rate of ${fdr}.`,
      pairs.length > links.length && `Drawn: the strongest ${counted(links.length, "pair")}.`,
      named.length === 0 && "The series run clockwise from the top.",
    ],
    x: bare,
    y: bare,
    aspectRatio: 1,
    colors: [
      [BOTH, BLUE],
      [EDGE, GREY],
      [TEST, RED],
    ],
    marks: [
      Plot.link(links.reverse(), {
        x1: "x1",
        y1: "y1",
        x2: "x2",
        y2: "y2",
        stroke: "status",
        strokeWidth: "width",
        strokeOpacity: 0.7,
      }),
      Plot.dot(nodes, { x: "x", y: "y", fill: "currentColor", r: named.length > 0 ? 3.5 : 1.5 }),
      labels(1),
      labels(-1),
    ],
  });
}

const SHADES = ["#cfe3f0", "#8fc0dd", "#4094c5", "#00629b", "#002f4b"];

export function heatmapPlot(result: Cglasso): PlotSpec {
  const { names, chosen } = result;
  const place = new Map(names.map((name, a) => [name, a + 1]));
  const strongest = Math.sqrt(chosen.edges[0]?.partialCoherence ?? 1);
  const step = [0.002, 0.01, 0.02, 0.05, 0.1].find((size) => size * SHADES.length >= strongest) ?? 0.2;
  const classes = SHADES.map((_, k) => `≤ ${formatNumber((k + 1) * step)}`);
  const cells = chosen.edges.slice(0, MOST_CELLS).flatMap(({ from, to, partialCoherence }) => {
    const [a, b] = [from, to].map((name) => place.get(name) ?? 0);
    const shade = classes[Math.min(Math.floor(Math.sqrt(partialCoherence) / step), SHADES.length - 1)];
    return [
      [a, b],
      [b, a],
    ].map(([x, y]) => ({ x1: x - 0.5, x2: x + 0.5, y1: y - 0.5, y2: y + 0.5, shade }));
  });
  const [places, end] = [[...place.values()], names.length + 0.5];
  const numbered = countAxis("Series", places);
  const named = { label: "", ticks: places, tickFormat: (a: number) => `${abbreviate(names[a - 1])} ${a}` };
  const hasNames = names.length <= MOST_NAMES.heatmap;
  const spec = figure({
    title: "Partial coherency",
    notes: [
      atChoice(result),
      "Shades are moduli, and a blank is no edge.",
      chosen.edges.length > MOST_CELLS && `Drawn: the strongest ${counted(MOST_CELLS, "edge")}.`,
    ],
    x: { ...numbered, domain: [0.5, end] },
    y: { ...numbered, ...(hasNames && named), domain: [end, 0.5] },
    colors: classes.map((name, k) => [name, SHADES[k]]),
    marks: [
      Plot.line(
        [
          [0.5, 0.5],
          [end, end],
        ],
        { strokeOpacity: 0.2, strokeWidth: 1 },
      ),
      Plot.rect(cells, { x1: "x1", x2: "x2", y1: "y1", y2: "y2", fill: "shade" }),
    ],
  });
  return { ...spec, grid: false, height: Math.max(420, hasNames ? 14 * names.length + 62 : 0) };
}

export function ebicPlot({ lambda, ebic, chosen }: Cglasso): PlotSpec {
  const rows = lambda.map((x, k) => ({ x, y: ebic[k] })).filter(({ x }) => x > 0);
  return figure({
    title: "EBIC along the path",
    notes: [`The dashed line is the least, with ${counted(chosen.edges.length, "edge")}.`],
    x: lambdaAxis(rows.map(({ x }) => x)),
    y: yAxis(
      "EBIC",
      rows.map(({ y }) => y),
    ),
    colors: [
      ["EBIC", BLUE],
      ["Chosen", RED],
    ],
    marks: [
      Plot.line(rows, { x: "x", y: "y", stroke: colorOf("EBIC") }),
      Plot.ruleX(chosen.lambda > 0 ? [chosen.lambda] : [], { stroke: colorOf("Chosen"), ...DASHED }),
    ],
  });
}
