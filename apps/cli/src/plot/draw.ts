import { ArgandError } from "@argand/linalg/errors";
import { acfPlot } from "@argand/plots";
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { PlotSubject } from "./subject.ts";

export function drawPlot(subject: PlotSubject, kind?: string): string {
  if (subject.command !== "acf") throw new ArgandError("option", "Only acf has a plot.");
  const { document } = parseHTML("<html></html>");
  const svg = Plot.plot({ ...acfPlot(kind === "pacf" ? subject.pacf : subject.acf), document });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return svg.outerHTML;
}
