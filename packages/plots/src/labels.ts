// Labels that keep clear of each other. They are placed when the plot is drawn, so at whatever size it has.
import { shorten } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";

export const FONT_SIZE = 12;
const LINE = FONT_SIZE + 2;
const LONGEST = 22;
/** Between labels on one line, which would otherwise read as one. */
const GAP = 8;

export interface Label {
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

/** An estimate in pixels, generous enough for the widest common system font. */
export function textWidth(text: string): number {
  const ems = (letter: string) =>
    letter >= "\u2e80" || /[MWmw%@…]/.test(letter)
      ? 1
      : /[ijlt.,:() ]/.test(letter)
        ? 0.38
        : /[A-Z<>=+−]/.test(letter)
          ? 0.76
          : 0.63;
  return FONT_SIZE * [...text].reduce((sum, letter) => sum + ems(letter), 0);
}

/** A long name loses its middle, since names of one family differ at the end. */
export function abbreviate(name: string): string {
  const letters = [...shorten(name, 2000)];
  return letters.length <= LONGEST
    ? letters.join("")
    : [...letters.slice(0, LONGEST - 10), "…", ...letters.slice(-9)].join("");
}

/** From the labels at their points to where they stand, all in pixels. A label without room is null. */
type Layout = (labels: Label[], frame: Plot.Dimensions) => (Label | null)[];

function laidOut(labels: readonly Label[], layout: Layout, [x, y] = ["x", "y"]): Plot.InitializerFunction {
  return (_data, _facets, _channels, scales, frame) => {
    const inPixels = labels.map(({ x, y, text }) => ({ x: scales.x?.(x), y: scales.y?.(y), text }));
    const places = layout(inPixels, frame);
    const channel = (key: "x" | "y") => ({ value: places.map((place) => place?.[key] ?? Number.NaN) });
    return { channels: { [x]: channel("x"), [y]: channel("y") } };
  };
}

const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];

const besidePoints: Layout = (
  labels,
  { width, height, marginLeft, marginRight, marginTop, marginBottom },
) => {
  const taken = labels.map(({ x, y }) => ({ x, y, across: 3, up: 3 }));
  return labels.map(({ x, y, text }) => {
    if (text === "") return null;
    const [across, up] = [textWidth(text) / 2, LINE / 2];
    const box = SIDES.map(([dx, dy]) => ({
      x: x + dx * (across + 6),
      y: y + dy * (up + 4),
      across,
      up,
    })).find(
      ({ x, y }) =>
        x - across > marginLeft &&
        x + across < width - marginRight &&
        y - up > marginTop &&
        y + up < height - marginBottom &&
        taken.every(
          (other) => Math.abs(other.x - x) > other.across + across || Math.abs(other.y - y) > other.up + up,
        ),
    );
    if (!box) return null;
    taken.push({ ...box, across: across + GAP });
    return { x: box.x, y: box.y, text };
  });
};

const HALO = { fill: "currentColor", stroke: "var(--plot-background, white)", strokeWidth: 3 };

/** Each label beside its point. Earlier ones choose first, and one without room is left out. An empty one only keeps its point clear. */
export const pointLabels = (labels: readonly Label[]): Plot.Markish =>
  Plot.text(labels, { x: "x", y: "y", text: "text", ...HALO, initializer: laidOut(labels, besidePoints) });

const LEADER = 18;

const inMargin: Layout = (labels, { width, height, marginRight, marginTop, marginBottom }) => {
  const places = labels.map((label) => ({ ...label, x: width - marginRight + LEADER }));
  const downwards = places.toSorted((a, b) => a.y - b.y);
  let limit = marginTop - LINE;
  for (const place of downwards) limit = place.y = Math.max(place.y, limit + LINE);
  limit = height - marginBottom + LINE;
  for (const place of downwards.reverse()) limit = place.y = Math.min(place.y, limit - LINE);
  return places;
};

/** Labels in the right margin, each joined to the end of its line, whose colour it has. */
export function endLabels(
  labels: readonly Label[],
  color: Plot.ChannelValueSpec,
): { marginRight: number; marks: Plot.Markish } {
  const leaders = {
    x1: "x",
    y1: "y",
    x2: "x",
    y2: "y",
    stroke: color,
    strokeWidth: 1,
    strokeDasharray: "1.5 2",
  };
  return {
    marginRight: LEADER + 6 + Math.max(0, ...labels.map(({ text }) => textWidth(text))),
    marks: [
      Plot.link(labels, { ...leaders, initializer: laidOut(labels, inMargin, ["x2", "y2"]) }),
      Plot.text(labels, {
        x: "x",
        y: "y",
        text: "text",
        fill: color,
        fontWeight: 500,
        textAnchor: "start",
        dx: 2,
        initializer: laidOut(labels, inMargin),
      }),
    ],
  };
}
