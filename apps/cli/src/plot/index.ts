// The flags that draw. What does the drawing is loaded only when one of them is given.
import { resolve } from "node:path";
import { ArgandError } from "@argand/linalg/errors";
import { quote } from "@argand/models/print/text";
import { type Command, Option } from "commander";
import { choiceOption } from "../flags.ts";
import { checkWritable, writeWhole } from "../write-file.ts";
import { KINDS, type PlotSubject } from "./subject.ts";

export type { PlotSubject } from "./subject.ts";

export interface PlotOptions {
  readonly plot?: string;
  readonly plotKind?: string;
  readonly report?: string;
}

async function checkFlags({ plot, plotKind, report }: PlotOptions, inputs: readonly string[]): Promise<void> {
  if (plotKind !== undefined && plot === undefined) {
    throw new ArgandError("option", "--plot-kind needs a file to draw in. Add --plot FILE.svg.");
  }
  for (const path of [plot, report]) if (path !== undefined) await checkWritable(path, inputs);
  if (plot !== undefined && /\.(png|jpe?g|gif|pdf|eps|html?)$/i.test(plot)) {
    throw new ArgandError(
      "option",
      `--plot writes SVG, so ${quote(plot)} would mislead. End the name in .svg.`,
    );
  }
  if (report !== undefined && /\.(pdf|docx?|md|svg)$/i.test(report)) {
    throw new ArgandError(
      "option",
      `--report writes HTML, so ${quote(report)} would mislead. End the name in .html.`,
    );
  }
  if (plot !== undefined && report !== undefined && resolve(plot) === resolve(report)) {
    throw new ArgandError("option", "--plot and --report name the same file. Give each its own.");
  }
}

/** For the commands clm, classo and acf, which has no report. The flags are checked before the command runs. */
export function addPlotOptions(command: Command): Command {
  const name = command.name() as keyof typeof KINDS;
  const options = [
    new Option("--plot <FILE.svg>", "draw the most useful plot"),
    choiceOption("--plot-kind <KIND>", "draw this plot instead", KINDS[name]),
  ];
  if (name !== "acf")
    options.push(new Option("--report <FILE.html>", "write one page with the summary and all plots"));
  for (const option of options) command.addOption(option.helpGroup("Output:"));
  return command.hook("preAction", () => checkFlags(command.opts(), command.args.slice(0, 1)));
}

/** Writes the files that the flags ask for, if any. */
export async function writePlots(
  subject: PlotSubject,
  { plot, plotKind, report }: PlotOptions,
): Promise<void> {
  if (plot !== undefined) {
    const [{ onePlot }, { drawSvg }] = await Promise.all([import("./catalogue.ts"), import("./svg.ts")]);
    await writeWhole(plot, drawSvg(onePlot(subject, plotKind)), subject.inputs);
  }
  if (report !== undefined && subject.command !== "acf") {
    const { drawReport } = await import("./report.ts");
    await writeWhole(report, drawReport(subject), subject.inputs);
  }
}
