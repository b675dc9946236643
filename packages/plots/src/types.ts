// The public types. They name nothing of Plot's or the DOM's, so they check where neither is installed.

/** A mark of Observable Plot. Its members are for Plot to call, and are typed only so that Plot accepts it. */
export interface PlotMark {
  render(...parameters: unknown[]): never;
  plot(...parameters: unknown[]): never;
}

export interface PlotAxis {
  type: "linear" | "log";
  label: string;
  labelAnchor: "center";
  labelArrow: "none";
  domain: [number, number];
  ticks?: number[];
  tickSpacing: number;
  tickFormat: (value: number) => string;
}

/** Options for Observable Plot's `plot`. Spread them into your own to restyle. */
export interface PlotSpec {
  title: string;
  /** How to read the plot, and what was left out of it. */
  caption: string;
  ariaLabel: string;
  style: { fontSize: string };
  height?: number;
  aspectRatio?: number;
  grid: boolean;
  x: PlotAxis;
  y: PlotAxis;
  fy?: { domain: string[]; label: null; axis: null; padding: number };
  color: { type: "categorical"; domain: string[]; range: string[]; legend: boolean };
  marks: PlotMark[];
}
