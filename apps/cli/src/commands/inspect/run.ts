import { type ListedTable, SeveralTablesError } from "@argand/tables/read";
import { type Input, withInput } from "../../input/input.ts";
import type { InputOptions } from "../../input/options.ts";
import { type OutputOptions, printResult } from "../../output/result.ts";
import { examine, type Inspection } from "./examine.ts";
import { formatInspection, formatTables } from "./print.ts";

interface Report {
  text(): string;
  json(): Inspection;
}

async function report(input: Input, file: string, options: InputOptions): Promise<Report> {
  const inspection = await examine(input, file, options);
  input.printsNotes = false;
  const facts = input.sources.map(({ reading }) => reading.describe());
  return { text: () => formatInspection(inspection, facts), json: () => inspection };
}

/** All that can be said of a file until one of its tables is chosen. */
function listing(file: string, tables: readonly ListedTable[]): Report {
  const files = [{ file, format: { tables, columns: [], unnamed: [], pairs: [] }, notes: [] }];
  return {
    text: () => formatTables(file, tables),
    json: () => ({
      files,
      rows: 0,
      columns: [],
      likelyJoins: [],
      likelyMissingCodes: [],
      suggestion: null,
      alternative: null,
    }),
  };
}

export async function inspect(file: string, options: InputOptions & OutputOptions): Promise<void> {
  const result = await withInput(file, options, (input) => report(input, file, options)).catch((error) => {
    if (error instanceof SeveralTablesError && error.kind === "data" && !options.with)
      return listing(file, error.tables);
    throw error;
  });
  printResult({ ...result, warnings: () => [] }, options);
}
