// What all plots share: the frame, the margins, the colours and the caption.
import * as Plot from "@observablehq/plot";
import { widestTick } from "./axes.ts";
import { FONT_SIZE } from "./labels.ts";
import type { PlotMark, PlotSpec } from "./types.ts";

// From Okabe and Ito (2008), whose colours stay apart in every common kind of colour blindness.
export const BLUE = "#0072b2";
export const RED = "#d55e00";
export const PALETTE = [BLUE, RED, "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
export const GREY = "#8c8c8c";

export const DASHED = { strokeDasharray: "5 4", strokeWidth: 1.25 };

/** A channel that takes its colour from the colour scale, where a user can change it. */
export const colorOf = <Row>(name: string | ((row: Row) => string)): Plot.ChannelValueSpec => ({
  value: typeof name === "string" ? () => name : name,
  scale: "color",
});

interface Figure extends Pick<PlotSpec, "title" | "x" | "y" | "aspectRatio"> {
  readonly notes: readonly (string | false | null)[];
  readonly colors: Iterable<readonly [name: string, color: string]>;
  /** Defaults to whether there are several colours. */
  readonly legend?: boolean;
  /** The names of stacked panels, which marks choose by `fy`. */
  readonly panels?: readonly string[];
  readonly marginRight?: number;
  readonly marks: readonly Plot.Markish[];
}

export function figure({ notes, colors, legend, panels, marginRight, marks, ...rest }: Figure): PlotSpec {
  const named = new Map(colors);
  // Plot keeps an aspect ratio only with margins that come from a mark.
  const frame = Plot.frame({
    strokeOpacity: 0.35,
    marginTop: 20,
    marginRight: marginRight ?? Math.max(24, widestTick(rest.x) / 2),
    marginBottom: 42,
    marginLeft: Math.max(48, widestTick(rest.y) + 32),
  });
  const headings =
    panels && Plot.text(panels, { fy: (name) => name, frameAnchor: "top-left", dy: -15, fontWeight: 600 });
  return {
    ...rest,
    ...(rest.aspectRatio ? {} : { height: (panels?.length ?? 1) > 1 ? 420 : 350 }),
    ...(panels && { fy: { domain: [...panels], label: null, axis: null, padding: 0.15 } }),
    caption: notes.filter(Boolean).join(" "),
    ariaLabel: rest.title,
    style: { fontSize: `${FONT_SIZE}px` },
    grid: true,
    color: {
      type: "categorical",
      domain: [...named.keys()],
      range: [...named.values()],
      legend: legend ?? named.size > 1,
    },
    marks: [frame, ...marks, headings].filter(Boolean) as PlotMark[],
  };
}
