// --save, --plot and --report. What makes each file is loaded only when its flag is given.

import { ArgandError } from "@argand/linalg";
import type { Catalogue } from "@argand/plots/catalogue";
import { quote } from "@argand/tables/print";
import { type Command, Option } from "commander";
import { addGroup, choiceOption } from "../flags.ts";
import { filesOf, type InputOptions } from "../input/options.ts";
import type { Report } from "./report/types.ts";
import { OUTPUT, type OutputOptions, printResult, type Result } from "./result.ts";
import { identityOf } from "./same-file.ts";
import type { Saving } from "./save.ts";
import { checkWritable, type OutputFile, writeWhole } from "./write-file.ts";

export interface FileOptions extends InputOptions {
  readonly save?: string;
  readonly plot?: string;
  readonly plotKind?: string;
  readonly report?: string;
}

const FORMATS = [
  { flag: "plot", format: "svg", others: /\.(png|jpe?g|gif|pdf|eps|html?)$/i },
  { flag: "report", format: "html", others: /\.(pdf|docx?|md|svg)$/i },
] as const;

async function checkFlags(file: string, options: FileOptions): Promise<void> {
  if (options.plotKind !== undefined && options.plot === undefined) {
    throw new ArgandError("option", "--plot-kind needs a file to draw in. Add --plot FILE.svg.");
  }
  const idle = ["against", "flip"].find((flag) => flag in options);
  if (idle && options.plot === undefined && options.report === undefined)
    throw new ArgandError("option", `--${idle} needs --plot or --report.`);
  const flagFor = new Map<string, string>();
  for (const flag of ["save", "plot", "report"] as const) {
    const path = options[flag];
    if (path === undefined) continue;
    await checkWritable(path, filesOf(file, options));
    const identity = await identityOf(path);
    const rival = flagFor.get(identity);
    if (rival)
      throw new ArgandError("option", `--${rival} and --${flag} name the same file. Give each its own.`);
    flagFor.set(identity, flag);
  }
  for (const { flag, format, others } of FORMATS) {
    const path = options[flag] ?? "";
    if (!others.test(path)) continue;
    throw new ArgandError(
      "option",
      `--${flag} writes ${format.toUpperCase()}, so ${quote(path)} would mislead. End the name in .${format}.`,
    );
  }
}

/** `plots` names the entries of the command's catalogue. The flags are checked before the command runs. */
export function addFileOptions(
  command: Command,
  plots: readonly string[],
  others: readonly ("report" | "save")[] = ["report", "save"],
): Command {
  const more = {
    report: new Option("--report <FILE.html>", "write one page with the findings, tables and plots"),
    save: new Option("--save <MODEL>", "write the model as JSON, for argand predict"),
  };
  return addGroup(command, OUTPUT, [
    new Option("--plot <FILE.svg>", "draw the most useful plot"),
    choiceOption("--plot-kind <KIND>", "draw this plot instead", plots),
    ...others.map((name) => more[name]),
  ]).hook("preAction", () => checkFlags(command.args[0], command.opts()));
}

type Catalogues = typeof import("@argand/plots/catalogue");
type Reports = typeof import("./report/index.ts");

/** A result that can also be drawn, and perhaps saved. */
export interface Presentation extends Result {
  /** Is given the catalogues once they are loaded. */
  plots(catalogues: Catalogues): Catalogue;
  /** Likewise. */
  report?(reports: Reports): Report;
  /** The files that the rows came from, if the command does not name them. */
  readonly inputs?: readonly string[];
  readonly saving?: Saving;
}

/** Makes every file that the flags ask for before writing any, so that a failure leaves none. Then prints. */
export async function present(
  result: Presentation,
  file: string,
  options: FileOptions & OutputOptions,
): Promise<void> {
  const { save, plot, plotKind, report } = options;
  const files: OutputFile[] = [];
  if (save !== undefined && result.saving) {
    const { savedText } = await import("./save.ts");
    files.push({ path: save, text: savedText(result.saving, options) });
  }
  if (plot !== undefined) {
    const [catalogues, { drawSvg }] = await Promise.all([
      import("@argand/plots/catalogue"),
      import("./svg.ts"),
    ]);
    files.push({ path: plot, text: drawSvg(catalogues.onePlot(result.plots(catalogues), plotKind)) });
  }
  if (report !== undefined && result.report) {
    const [catalogues, reports] = await Promise.all([
      import("@argand/plots/catalogue"),
      import("./report/index.ts"),
    ]);
    const run = { args: process.argv.slice(2), inputs: result.inputs ?? filesOf(file, options) };
    const text = reports.drawReport(result.report(reports), result, result.plots(catalogues), run);
    files.push({ path: report, text });
  }
  await writeWhole(files);
  printResult(result, options);
}
