// One page that needs nothing else: no script, no font, no request. The same command gives the same bytes.

import { basename } from "node:path";
import type { PlotSpec } from "@argand/plots";
import { allPlots, type Catalogue } from "@argand/plots/catalogue";
import { formatCount, printable, shorten } from "@argand/tables/print";
import manifest from "../../../../../package.json" with { type: "json" };
import { sourceName } from "../../input/bytes.ts";
import type { Result } from "../result.ts";
import { shellLine } from "../shell.ts";
import { drawBare, escapeText, legendOf } from "../svg.ts";
import { STYLE } from "./style.ts";
import { drawTable, given, tagged } from "./table.ts";
import type { Report } from "./types.ts";

/** Narrow enough that a plot's text stays legible when it shrinks to a phone. */
const PLOT_WIDTH = 440;
const LONGEST_SUBJECT = 400;
const MOST_INPUTS = 4;

/** The plots that judge a result, where the rest show it. */
const DIAGNOSTIC = /^(relative|roots|residuals.*|qq|leverage|p?acf|cv|deviance|criterion)$/;

/** How the result came about. */
export interface Run {
  /** As the shell passed them. */
  readonly args: readonly string[];
  readonly inputs: readonly string[];
}

const block = (name: string, parts: readonly string[]): string =>
  parts.length > 0 ? `<div class="${name}">\n${parts.join("\n")}\n</div>` : "";

const section = (name: string, ...parts: string[]): string =>
  parts.some(Boolean)
    ? `<section id="${name.toLowerCase()}">\n<h2>${name}</h2>\n${given(parts).join("\n")}\n</section>`
    : "";

/** A flag is kept on one line. */
const prose = (text: string): string =>
  escapeText(printable(text)).replace(/(?<= )--[a-z][a-z-]{1,20}/g, '<span class="flag">$&</span>');

function figure(spec: PlotSpec): string {
  const legend = legendOf(spec).map(
    ({ name, color }) =>
      `<span><svg width="11" height="11"><rect width="11" height="11" fill="${color}"/></svg> ${escapeText(name)}</span>`,
  );
  return `<figure>${tagged("h3", spec.title)}<div class="legend">${legend.join("")}</div>${drawBare(spec, PLOT_WIDTH).svg}${tagged("figcaption", spec.caption)}</figure>`;
}

/** The leading plot, the others by their section, and why any is missing. */
function figuresOf(catalogue: Catalogue, { idlePlots, lead = catalogue.mostUseful }: Report) {
  const { specs, omissions } = allPlots(catalogue, idlePlots);
  const where = (test: (name: string) => boolean) =>
    [...specs].filter(([name]) => test(name)).map(([, spec]) => figure(spec));
  return {
    lead: where((name) => name === lead).join(""),
    results: where((name) => name !== lead && !DIAGNOSTIC.test(name)),
    diagnostics: where((name) => name !== lead && DIAGNOSTIC.test(name)),
    undrawn: omissions.map((reason) => tagged("p", `Not drawn, ${reason}`)),
  };
}

/** The warning of a failed check is headed by the check's name. */
function warningBox(warnings: readonly string[], { failures = new Map() }: Report): string {
  if (warnings.length === 0) return "";
  const items = warnings.map((warning) => {
    const check = failures.get(warning);
    return `<li>${check ? `${tagged("strong", `Failed: ${check}.`)} ` : ""}${prose(warning)}</li>`;
  });
  return `<aside id="warnings"><h3>Warnings</h3><ul>${items.join("\n")}</ul></aside>`;
}

/** Without their folders, which are no business of the reader's. */
function inputNames(inputs: readonly string[]): string {
  const names = [...new Set(inputs)].map((file) => sourceName(basename(file)));
  const more = names.length - MOST_INPUTS;
  return names.slice(0, MOST_INPUTS).join(", ") + (more > 0 ? ` and ${formatCount(more)} more` : "");
}

const record = ({ args }: Run, inputs: string, { seed }: Report): string => `<dl>
<dt>Command</dt><dd><code>${escapeText(shellLine(["argand", ...args]))}</code></dd>
<dt>Input</dt>${tagged("dd", inputs)}
<dt>Version</dt><dd>Argand ${manifest.version}</dd>
<dt>Seed</dt><dd>${seed ?? "None: nothing was drawn at random"}</dd>
</dl>`;

export function drawReport(report: Report, result: Result, catalogue: Catalogue, run: Run): string {
  // The printed result opens with the method's name.
  const [title] = result.text().split(/: |\n/, 1);
  const subject = shorten(report.subject ?? "", LONGEST_SUBJECT);
  const inputs = inputNames(run.inputs);
  const figures = figuresOf(catalogue, report);
  const flow = (tables: Report["results"], plots: readonly string[]) =>
    block("flow", [...given(tables).map(drawTable), ...plots]);
  const paragraphs = given(report.findings).map((text) => `<p>${prose(text)}</p>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
${tagged("title", `${title}: ${shorten(subject)}`)}
<style>${STYLE}</style>
</head>
<body>
<header>${tagged("h1", title)}<p>${tagged("code", subject)}</p>${tagged("p", `Data: ${inputs}`, ' class="source"')}</header>
<main>
<section id="findings">
${block("sentences", paragraphs)}
${figures.lead}
${warningBox(result.warnings(), report)}
</section>
${section("Results", flow(report.results, figures.results))}
${section("Diagnostics", flow(report.diagnostics ?? [], figures.diagnostics), block("undrawn", figures.undrawn))}
${section("Record", record(run, inputs, report))}
</main>
</body>
</html>
`;
}
