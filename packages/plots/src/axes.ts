// Axes whose ticks are readable in any units.
import type { Complex } from "@argand/linalg";
import { textWidth } from "./labels.ts";
import type { PlotAxis, PlotSpec } from "./types.ts";

type Interval = [low: number, high: number];

/** The height of the complex plane's frame over its width. */
const PLANE_SHAPE = 0.75;
/** Values closer than this, relative to their size, differ only by rounding. */
export const RESOLUTION = 1e-12;

/** Of the finite values; [0, 0] if there are none. */
export function extent(values: Iterable<number | null>): Interval {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of values) {
    if (value === null || !Number.isFinite(value)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return low <= high ? [low, high] : [0, 0];
}

const size = ([low, high]: Interval): number => Math.max(Math.abs(low), Math.abs(high));
const half = ([low, high]: Interval): number => high / 2 - low / 2;
const around = ([low, high]: Interval, reach: number): Interval => [
  low / 2 + high / 2 - reach,
  low / 2 + high / 2 + reach,
];
const visible = (reach: number, size: number): number => (reach > RESOLUTION * size ? reach : size / 10 || 1);

function formatTick(value: number, scientific: boolean): string {
  const rounded = Number(value.toPrecision(14));
  const text = scientific && rounded !== 0 ? rounded.toExponential().replace("e+", "e") : String(rounded);
  return text.replaceAll("-", "−");
}

function axisOver(label: string, domain: Interval, tickSpacing: number): PlotAxis {
  const largest = size(domain);
  // An exponent saves nothing where the ticks differ only in their last digits.
  const scientific = largest < 2e-3 || largest >= (half(domain) < largest / 1000 ? 1e12 : 1e6);
  const tickFormat = (value: number) => formatTick(value, scientific);
  return {
    type: "linear",
    label,
    labelAnchor: "center",
    labelArrow: "none",
    domain,
    tickSpacing,
    tickFormat,
  };
}

/** About the width in pixels of the axis's longest tick label. */
export function widestTick({ type, domain, ticks, tickFormat }: PlotAxis): number {
  const step = 10 ** Math.floor(Math.log10(half(domain) / 4));
  const nearEnds = () => domain.flatMap((end) => [0, 1].map((k) => (Math.round(end / step) + k) * step));
  const samples = ticks ?? (type === "log" ? domain.map((end) => Number(end.toPrecision(2))) : nearEnds());
  return Math.max(...samples.map((value) => textWidth(tickFormat(value))));
}

function padded(values: Iterable<number | null>): Interval {
  const range = extent(values);
  return around(range, 1.08 * visible(half(range), size(range)));
}

const roomFor = (axis: PlotAxis): PlotAxis => ({
  ...axis,
  tickSpacing: Math.max(70, 1.6 * widestTick(axis) + 10),
});

export const xAxis = (label: string, values: Iterable<number | null>): PlotAxis =>
  roomFor(axisOver(label, padded(values), 0));

export const yAxis = (label: string, values: Iterable<number | null>): PlotAxis =>
  axisOver(label, padded(values), 40);

/** For rows and lags, which have ticks only at whole numbers. */
export function countAxis(label: string, values: Iterable<number>): PlotAxis {
  const [low, high] = extent(values);
  if (high - low > 10) return xAxis(label, [low, high]);
  const ticks = Array.from({ length: high - low + 1 }, (_, k) => low + k);
  return { ...xAxis(label, [low - 0.4, high + 0.4]), ticks };
}

/** A log scale over positive values. */
export function logAxis(label: string, values: readonly number[]): PlotAxis {
  const [low, high] = extent(values.map(Math.log10));
  const margin = 0.02 * (high - low) || 0.4;
  const [from, to] = [low - margin, high + margin];
  const stride = Math.ceil((to - from) / 6);
  const mantissas = to - from > 2.5 ? [1] : to - from > 0.8 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const ticks: number[] = [];
  for (let power = Math.floor(from); power <= to; power += stride)
    ticks.push(...mantissas.map((mantissa) => Number(`${mantissa}e${power}`)));
  const inside = ticks.filter((tick) => tick >= 10 ** from && tick <= 10 ** to);
  return {
    ...axisOver(label, [10 ** from, 10 ** to], 70),
    type: "log",
    ticks:
      inside.length > 1 ? inside : [...new Set([high, low].map((end) => Number((10 ** end).toPrecision(4))))],
    tickFormat: (value) => formatTick(value, from < -4.5 || to > 5.5),
  };
}

/** A log scale that falls from left to right, so that terms enter in reading order. */
export function lambdaAxis(lambdas: readonly number[]): PlotAxis {
  const axis = logAxis("λ (log scale, falling)", lambdas);
  return { ...axis, domain: [axis.domain[1], axis.domain[0]] };
}

/**
 * Axes that hold the points, with a unit as long on one as on the other. `room` is a multiple of their extent. The frame
 * follows wide points down to the shape `flattest`.
 */
export function planeAxes(
  points: readonly Complex[],
  name: string,
  room = 1.08,
  flattest = PLANE_SHAPE,
): Pick<PlotSpec, "x" | "y" | "aspectRatio"> {
  const [re, im] = [extent(points.map((z) => z.re)), extent(points.map((z) => z.im))];
  const shape = Math.min(PLANE_SHAPE, Math.max(flattest, half(im) / half(re) || PLANE_SHAPE));
  const reach = room * visible(Math.max(half(re), half(im) / shape), Math.max(size(re), size(im)));
  const [across, up] = [around(re, reach), around(im, shape * reach)];
  const x = roomFor(axisOver(`Re ${name}`, across, 0));
  return { x, y: axisOver(`Im ${name}`, up, Math.min(90, x.tickSpacing)), aspectRatio: 1 };
}
