import {
  checkCorrelogramOptions,
  columnValues,
  correlogram,
  formatCorrelograms,
  toSeries,
} from "@argand/models/internal";
import { ColumnNames } from "@argand/tables";
import { quote } from "@argand/tables/print";
import type { Command } from "commander";
import { addExamples, parseNumber } from "../flags.ts";
import { readTable } from "../input/input.ts";
import { addInputOptions } from "../input/options.ts";
import { correlogramColumns } from "../output/columns.ts";
import { addFileOptions, type FileOptions, present } from "../output/present.ts";
import { addTableOptions, type OutputOptions } from "../output/result.ts";

interface Options extends FileOptions, OutputOptions {
  readonly lagMax?: number;
  readonly level?: number;
}

async function run(file: string, column: string, options: Options): Promise<void> {
  const settings = checkCorrelogramOptions({ lagMax: options.lagMax, level: options.level }, "acf");
  const table = await readTable(file, options);
  const name = new ColumnNames(table.names).require(column);
  const series = toSeries(
    columnValues(table.column(name), `Column ${quote(name)}`, (row) => table.locate(row)),
    "acf",
  );
  const [acf, pacf] = (["correlation", "partial"] as const).map((type) =>
    (["conjugate", "direct"] as const).map((method) => correlogram(series, type, { ...settings, method })),
  );
  const { nobs, level, warnings } = acf[0];
  const byMethod = (results: typeof acf) =>
    Object.fromEntries(results.map(({ method, rows }) => [method, rows]));
  await present(
    {
      text: () => [acf, pacf].map(formatCorrelograms).join("\n\n"),
      csv: () => correlogramColumns([...acf, ...pacf]),
      json: () => ({ column: name, nobs, level, acf: byMethod(acf), pacf: byMethod(pacf), warnings }),
      warnings: () => warnings,
      plots: ({ correlogramCatalogue }) => correlogramCatalogue(name, acf, pacf),
    },
    file,
    options,
  );
}

export function addAcfCommand(program: Command): void {
  const command = program
    .command("acf")
    .description("show a series' autocorrelations and partial autocorrelations")
    .argument("<file>", "the table, or - for standard input")
    .argument("<column>", "the series, in the order of its rows")
    .option("--lag-max <N>", "the last lag (default: 10·log10 of the length)", parseNumber)
    .option("--level <P>", "the level of the significance bounds (default: 0.95)", parseNumber)
    .action(run);
  addInputOptions(addFileOptions(addTableOptions(command), ["acf", "pacf"], []));
  addExamples(command, [
    "acf data/seatbelts.csv casualties --lag-max 12",
    "acf data/seatbelts.csv d --define 'd = casualties - lag(casualties)'",
  ]);
}
