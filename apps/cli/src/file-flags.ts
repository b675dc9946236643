// --save, --plot and --report. What makes each file is loaded only when its flag is given.
import { ArgandError } from "@argand/linalg";
import type { Fit } from "@argand/models";
import { quote } from "@argand/tables/print";
import { type Command, Option } from "commander";
import type { DefinedTable } from "./defined.ts";
import { addGroup, choiceOption } from "./flags.ts";
import { filesOf, type InputOptions } from "./input/options.ts";
import { OUTPUT } from "./output.ts";
import { KINDS, type PlotSubject } from "./plot/subject.ts";
import { identityOf } from "./same-file.ts";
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

/** For clm, classo and acf, which only plots. The flags are checked before the command runs. */
export function addFileOptions(command: Command): Command {
  const name = command.name() as keyof typeof KINDS;
  const ofFits = [
    new Option("--report <FILE.html>", "write one page with the summary and all plots"),
    new Option("--save <MODEL>", "write the model as JSON, for argand predict"),
  ];
  return addGroup(command, OUTPUT, [
    new Option("--plot <FILE.svg>", "draw the most useful plot"),
    choiceOption("--plot-kind <KIND>", "draw this plot instead", KINDS[name]),
    ...(name === "acf" ? [] : ofFits),
  ]).hook("preAction", () => checkFlags(command.args[0], command.opts()));
}

/** Makes every file that the flags ask for before writing any, so that a failure leaves none. */
export async function writeFiles(
  subject: PlotSubject,
  options: FileOptions,
  model?: { readonly fit: Fit; readonly data: DefinedTable },
): Promise<void> {
  const { save, plot, plotKind, report } = options;
  const files: OutputFile[] = [];
  if (save !== undefined && model) {
    const { savedText } = await import("./save.ts");
    files.push({ path: save, text: savedText(model.fit, model.data, options) });
  }
  if (plot !== undefined) {
    const [{ onePlot }, { drawSvg }] = await Promise.all([
      import("./plot/catalogue.ts"),
      import("./plot/svg.ts"),
    ]);
    files.push({ path: plot, text: drawSvg(onePlot(subject, plotKind)) });
  }
  if (report !== undefined && subject.command !== "acf") {
    const { drawReport } = await import("./plot/report.ts");
    files.push({ path: report, text: drawReport(subject) });
  }
  await writeWhole(files);
}
