// One page that needs nothing else: no script, no font, no request.

import { basename } from "node:path";
import type { PlotSpec } from "@argand/plots";
import { allPlots, type Catalogue } from "@argand/plots/catalogue";
import { printable } from "@argand/tables/print";
import manifest from "../../../../package.json" with { type: "json" };
import { sourceName } from "../input/bytes.ts";
import type { Result } from "./result.ts";
import { drawBare, escapeText, legendOf } from "./svg.ts";

/** Narrow enough that a plot's text stays legible when it shrinks to a phone. */
const PLOT_WIDTH = 440;

const STYLE = `
body { max-width: 62rem; margin: 0 auto; padding: 1rem; font: 1rem/1.45 system-ui, sans-serif; color: #111; background: white; overflow-wrap: anywhere; }
h1 { font-size: 1.4rem; margin-bottom: 0.25rem; }
h2 { font-size: 1.15rem; margin-top: 2rem; border-bottom: 1px solid #ccc; break-after: avoid; }
h3 { font-size: 1rem; margin: 0; }
pre { font: 0.82rem/1.4 ui-monospace, Menlo, Consolas, monospace; overflow: auto; max-height: 72rem; margin: 0.3rem 0; }
#summary div { margin: 1rem 0; }
#summary p { margin: 0; font-size: 0.9rem; white-space: pre-line; }
header p, figcaption { color: #555; font-size: 0.85rem; margin: 0; }
#warnings ul { border-left: 4px solid #d55e00; background: #fdf3ec; padding: 0.6rem 0.6rem 0.6rem 1.8rem; }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 22rem), 1fr)); gap: 2rem; }
figure { margin: 0; break-inside: avoid; }
figure > svg { display: block; width: 100%; height: auto; margin-bottom: 0.4rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0 1rem; min-height: 1.3rem; font-size: 0.85rem; }
@media (max-width: 30rem) { pre { font-size: 0.72rem; background: #f6f6f6; padding: 0.3rem; } }
@media print {
  body { max-width: none; padding: 0; font-size: 10pt; }
  pre { font-size: 8pt; max-height: none; overflow: visible; white-space: pre-wrap; }
  figcaption, .legend { font-size: 8pt; }
  .plots { grid-template-columns: 1fr 1fr; gap: 1rem; }
}`;

const tagged = (tag: string, text: string): string => `<${tag}>${escapeText(printable(text))}</${tag}>`;
const list = (items: readonly string[]): string =>
  `<ul>${items.map((item) => tagged("li", item)).join("")}</ul>`;
const section = (name: string, content: string): string =>
  `<section id="${name.toLowerCase()}">\n<h2>${name}</h2>\n${content}\n</section>`;

/** Runs of lines with columns become tables that scroll on a narrow screen; other lines are prose, which wraps. */
function summary(text: string): string {
  const paragraphs = text.split("\n\n").map((paragraph) =>
    paragraph
      .split(/((?:^.* {2}.*\n?)+)/m)
      .map((run, k) => (k % 2 ? `<pre>${escapeText(run)}</pre>` : run && `<p>${escapeText(run.trim())}</p>`))
      .join("\n"),
  );
  return paragraphs.map((content) => `<div>${content}</div>`).join("\n");
}

function figure(spec: PlotSpec): string {
  const legend = legendOf(spec).map(
    ({ name, color }) =>
      `<span><svg width="11" height="11"><rect width="11" height="11" fill="${color}"/></svg> ${escapeText(name)}</span>`,
  );
  return `<figure>${tagged("h3", spec.title)}<div class="legend">${legend.join("")}</div>${drawBare(spec, PLOT_WIDTH).svg}${tagged("figcaption", spec.caption)}</figure>`;
}

export function drawReport(result: Result, catalogue: Catalogue, inputs: readonly string[]): string {
  const warnings = result.warnings();
  const text = result.text();
  const [title] = text.split("\n");
  const sources = inputs.map((file) => sourceName(basename(file))).join(", ");
  const { specs, omissions } = allPlots(catalogue);
  const undrawn = omissions.length > 0 ? `<p>Not drawn:</p>${list(omissions)}` : "";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
${tagged("title", title)}
<style>${STYLE}</style>
</head>
<body>
<header>${tagged("h1", title)}${tagged("p", `Fitted to ${sources} by Argand ${manifest.version}.`)}</header>
<main>
${warnings.length > 0 ? section("Warnings", list(warnings)) : ""}
${section("Summary", summary(text))}
${section("Plots", `<div class="plots">\n${specs.map(figure).join("\n")}\n</div>${undrawn}`)}
</main>
</body>
</html>
`;
}
